import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, root, unmarshalIn, withDefault, withReact } from '../test/project.ts';

const ESM = { 'package.json': '{ "type": "module" }' };
const DOCS = ['--columns', 'default'];
const printed = (value) => ({ status: 0, stdout: `| default value |\n| --- |\n| \`${value}\` |\n`, stderr: '' });
const defining = (name) => `export default { define: { NAME: '"${name}"' } };`;
const PRINTS_NAME = withDefault(`typeof NAME === 'string' ? NAME : 'none'`);
const listFiles = (dir) => [readdirSync(dir), readdirSync(join(dir, 'node_modules'))];

test("uses the config's aliases and plugins from any working directory, and leaves no file", () => {
  const { dir, at } = project({
    ...ESM,
    'vite.config.ts': `import { resolve } from 'node:path';
      export default ({ command }) => ({
        resolve: { alias: { '~': resolve('src') } },
        plugins: [
          { name: 'text', transform: (code, id) => (id.endsWith('.up') ? \`export default "\${code.toUpperCase()}"\` : null) },
          { name: 'alias', config: () => ({ resolve: { alias: { word: resolve('src/b.up') } }, define: { COMMAND: \`"\${command}"\` } }) },
        ],
      });`,
    'src/deep/a.ts': `import a from '~/a.up'; import b from 'word'; ${withDefault('a + b + COMMAND')}`,
    'src/a.up': 'a',
    'src/b.up': 'b',
  });
  const before = listFiles(dir);
  expect(unmarshalIn(root, 'docs', at('src/deep/a.ts'), ...DOCS)).toEqual(printed('ABbuild'));
  expect(listFiles(dir)).toEqual(before);
});

test('--vite-config names a config or none, and the search stops at the package', () => {
  const { run } = project({
    'a.ts': PRINTS_NAME,
    'vite.config.js': defining('found'),
    'config/other.mjs': defining('named'),
    'inner/package.json': '{}',
    'inner/a.ts': PRINTS_NAME,
  });
  expect(run('docs', 'a.ts', ...DOCS)).toEqual(printed('found'));
  expect(run('docs', 'a.ts', ...DOCS, '--vite-config', 'config/other.mjs')).toEqual(printed('named'));
  expect(run('docs', 'a.ts', ...DOCS, '--vite-config', 'none')).toEqual(printed('none'));
  expect(run('docs', 'inner/a.ts', ...DOCS)).toEqual(printed('none'));
  expect(run('docs', 'a.ts', '--vite-config', 'no.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no.js does not exist'),
  });
});

const COMPONENT = `export const schema = { a: { name: 'a', type: 'string' } }; export default function Tag() { return <p>{TEXT}</p>; }`;
const oneLine = (text) => expect.stringMatching(new RegExp(`^unmarshal: .*${text}.*--vite-config none\\.\\n$`));

test.each([
  ['an uninstalled plugin', `import 'missing-plugin'; export default {};`, 'missing-plugin'],
  ['a syntax error', '\nexport default {,};', 'vite.config.js:2'],
  ['an exit', 'process.exit(1); export default {};', 'process.exit'],
  [
    'a failing plugin',
    `export default { plugins: [{ name: 'a', load() {}, buildStart() { throw new Error('no token'); } }] };`,
    'no token',
  ],
])('a config with %s is a warning if it was found, and an error if it was named or needed', (_, config, cause) => {
  const { run } = withReact({
    ...ESM,
    'vite.config.js': config,
    'a.ts': PRINTS_NAME,
    'aliased.ts': `import '~/a';`,
    'tag.jsx': COMPONENT,
  });
  const stderr = oneLine(`vite.config.js \\(.*${cause}`);
  expect(run('docs', 'a.ts', ...DOCS)).toEqual({ ...printed('none'), stderr });
  expect(run('site', 'tag.jsx', '--out', 'out')).toMatchObject({ status: 0, stderr });
  expect(run('docs', 'a.ts', '--vite-config', 'vite.config.js')).toEqual({ status: 2, stdout: '', stderr });
  expect(run('docs', 'aliased.ts')).toEqual({ status: 2, stdout: '', stderr });
});

test("does not blame a working config for the module's error", () => {
  const { run } = project({ 'vite.config.js': defining('found'), 'a.ts': '\nconst = 1;' });
  expect(run('docs', 'a.ts').stderr).toBe('unmarshal: Could not load a.ts: a.ts:2: Unexpected token\n');
});

test("leaves out frameworks, plugins that rework the output, and the app's own build options", () => {
  const { dir, at, run } = withReact({
    ...ESM,
    'tag.jsx': COMPONENT,
    'vite.config.js': `const fail = () => { throw new Error('This hook must not run.'); };
      let text;
      export default {
        base: '/app/',
        build: { outDir: 'app', lib: { entry: 'missing.js' }, rollupOptions: { external: ['react'] } },
        builder: { buildApp: fail },
        environments: { edge: {} },
        plugins: [
          [{ name: 'one', config: () => ({ appType: 'custom' }) }, { name: 'its-helper', transform: fail }],
          { name: 'two:config', config: () => ({ environments: { client: { build: { rollupOptions: { input: 'x' } } } } }) },
          { name: 'two:routes', transform: fail },
          Promise.resolve([{ name: 'three', buildApp: fail, load: fail }]),
          { name: 'vite-plugin-checker', load: fail },
          { name: 'compress', configResolved: fail, generateBundle: fail, closeBundle: fail },
          { name: 'dev-only', apply: 'serve', config: fail },
          {
            name: 'compiler',
            config(config) { (config.build ??= {}).rollupOptions = { external: [/./] }; },
            options() { text = '"Compiled text"'; },
            transform: (code, id) => (id.endsWith('tag.jsx') ? code.replace('TEXT', text) : null),
            writeBundle: fail,
          },
        ],
      };`,
  });
  const [files, modules] = listFiles(dir);
  expect(run('site', 'tag.jsx', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(at('out/embed.js'), 'utf8')).toContain('Compiled text');
  expect(listFiles(dir)).toEqual([[...files, 'out'].sort(), modules]);
});

test.each([
  `{ define: { 'process.env': env, 'import.meta.env': JSON.stringify(env), SETTINGS: { env } } }`,
  `{ define: Object.fromEntries(Object.keys(env).filter((name) => /^\\w+$/.test(name)).map((name) => ['process.env.' + name, JSON.stringify(env[name])])) }`,
  `{ envPrefix: ['DB_', 'VITE_'] }`,
  `{ plugins: [{ name: 'env', load() {}, config: () => ({ envPrefix: 'D', define: { SETTINGS: JSON.stringify(env) } }) }] }`,
])('only public variables reach a site with the config %s', (config) => {
  const { at, run } = withReact({
    ...ESM,
    '.env': 'DB_PASSWORD=hunter2\nVITE_TITLE=Public title',
    'vite.config.js': `const env = { ...process.env, DB_PASSWORD: 'hunter2' }; export default ${config};`,
    'tag.jsx': COMPONENT.replace(
      'TEXT',
      'JSON.stringify([process.env.DB_PASSWORD, process.env.PATH, import.meta.env, import.meta.env.VITE_TITLE, SETTINGS])',
    ),
  });
  expect(run('site', 'tag.jsx', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  const script = readFileSync(at('out/embed.js'), 'utf8');
  expect(['Public title', 'hunter2', process.env.PATH].map((text) => script.includes(text))).toEqual([
    true,
    false,
    false,
  ]);
});

test("the module keeps Node's globals, and the command's NODE_ENV", () => {
  const { run } = project({
    'vite.config.js': `export default { define: { global: 'window', 'process.env': {} } };`,
    'a.ts': withDefault('[typeof global, typeof process.env.PATH, process.env.NODE_ENV]'),
  });
  expect(run('docs', 'a.ts', ...DOCS)).toEqual(printed(`object,string,${process.env.NODE_ENV}`));
});

test('a config may run the command', () => {
  const { run } = project({
    ...ESM,
    'a.ts': PRINTS_NAME,
    'vite.config.js': `import { execFileSync } from 'node:child_process';
      if (process.env.NESTED) throw new Error('The config was loaded again.');
      const table = execFileSync(process.execPath, process.argv.slice(1), { env: { ...process.env, NESTED: '1' } });
      export default { define: { NAME: JSON.stringify('after ' + String(table).split('\`')[1]) } };`,
  });
  expect(run('docs', 'a.ts', ...DOCS)).toEqual(printed('after none'));
});

test("imports a CommonJS default export as the project's older Vite does", () => {
  const { run } = project({
    ...ESM,
    'a.ts': `import icon from 'icon'; ${withDefault('icon')}`,
    'vite.config.js': 'export default {};',
    'node_modules/vite/package.json': '{ "version": "5.4.0" }',
    'node_modules/icon/index.js': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 'icon';`,
  });
  expect(run('docs', 'a.ts', ...DOCS)).toEqual(printed('icon'));
});
