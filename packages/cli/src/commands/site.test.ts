import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project, root, withReact } from '../../test/project.ts';

const GENERATOR = '<meta name="generator" content="unmarshal site">';
const START = "import { builder as b, defineSchema, records } from '@unmarshal/core';";
const moduleOf = (schema, component = 'export default function PriceTag({ text }) { return <p>{text}</p>; }') =>
  `${START} export const schema = ${schema};\n${component}`;
const PLAIN = "{ text: b.string('text'), token: b.string('token', { secret: true }) }";

test('writes a site with the CSS and its images inside, and no variable of the machine', () => {
  vi.stubEnv('SITE_TEST_KEY', 'hunter2');
  onTestFinished(() => vi.unstubAllEnvs());
  const { run, at } = withReact({
    'tag.jsx': `import './tag.css'; globalThis.key = [process.env.SITE_TEST_KEY, import.meta.env, import.meta.url]; ${moduleOf(PLAIN)}`,
    'tag.css': '.tag { background: url(./dot.svg) }',
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'out/CNAME': '',
  });
  for (const _ of ['first', 'again'])
    expect(run('site', 'tag.jsx', '--out', 'out')).toEqual({
      status: 0,
      stdout: 'Wrote index.html and 7 other files to out. Upload the whole folder.\n',
      stderr: '',
    });
  const read = (name) => readFileSync(at(`out/${name}`), 'utf8');
  expect(readdirSync(at('out')).join(' ')).toBe(
    'CNAME element.js embed.css embed.html embed.js frame.js index.html site.css site.js',
  );
  for (const name of ['element.js', 'embed.css']) expect(read(name)).toContain('data:image/svg+xml');
  expect(read('site.css')).not.toContain('.tag');
  expect(read('element.js')).toMatch(/[`"]price-tag[`"]/);
  expect(
    readdirSync(at('out')).filter((name) => read(name).includes('hunter2') || read(name).includes(at(''))),
  ).toEqual([]);
});

const secret = (options = '') => `b.string('token', { secret: true, ${options} })`;
const theme = "theme: b.string('theme', { of: ['a', 'b'] })";

test.each([
  ['token', `{ token: ${secret("defaultValue: 'hunter2'")} }`],
  ['token', `{ token: ${secret("of: ['hunter2']")} }`],
  ['token', `{ token: ${secret("exampleValue: 'hunter2'")} }`],
  ['token', `{ token: ${secret("aliases: { live: 'hunter2' }")} }`],
  ['token', `defineSchema({ ${theme}, token: ${secret()} }, { presets: { token: { hunter2: { theme: 'b' } } } })`],
  ['token', `{ token: b.or(b.string('new'), ${secret("defaultValue: 'hunter2'")}) }`],
  ['token', `defineSchema({ ${theme}, token: ${secret()} }, { presets: { theme: { b: { token: 'hunter2' } } } })`],
  ['rows.N.token', `{ rows: records('rows', { token: ${secret()} }, { defaultValue: [{}, { token: 'hunter2' }] }) }`],
  [
    'rows.N.token',
    `defineSchema({ ${theme}, rows: records('rows', { token: ${secret()} }) }, { presets: { theme: { b: { rows: [{ token: 'hunter2' }] } } } })`,
  ],
])("refuses a schema that holds a secret's value in %s", (path, schema) => {
  const { run, at } = withReact({ 'tag.jsx': moduleOf(schema) });
  const { status, stderr } = run('site', 'tag.jsx', '--out', 'out');
  expect([status, existsSync(at('out'))]).toEqual([2, false]);
  expect(stderr).toBe(
    `unmarshal: ${path} is a secret with a value in the schema, which the site would publish. Remove the value.\n`,
  );
});

test.each([
  [moduleOf(PLAIN, ''), [], 'tag.jsx exports no component as default. Export one beside the schema.'],
  [moduleOf(PLAIN, 'export const A = () => 1, B = () => 2;'), [], '--component can name: A, B.'],
  [moduleOf(PLAIN), ['--tag', 'Tag'], "--tag Tag is not a custom element's name."],
  [moduleOf(PLAIN, 'export default () => <p>;'), [], 'Could not load tag.jsx: tag.jsx:2:'],
  [`import 'node:fs'; ${moduleOf(PLAIN)}`, [], 'tag.jsx imports node:fs, which a browser does not have.'],
  [moduleOf(PLAIN), ['--out', '.'], 'index.html was not written by this command.'],
])('says in one line what is wrong (%#)', (code, args, message) => {
  const { status, stderr } = withReact({ 'tag.jsx': code, 'index.html': 'Mine' }).run(
    'site',
    'tag.jsx',
    '--out',
    'out',
    ...args,
  );
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringContaining(message), '']]);
});

test('names the packages that are missing', () => {
  const { stderr } = project({ 'tag.js': moduleOf(PLAIN, 'export default () => null;') }).run('site', 'tag.js');
  expect(stderr).toBe('unmarshal: Could not build the site of Tag: install @unmarshal/react, react, react-dom\n');
});

test("refuses a secret's value in sampleProps", () => {
  const { run } = withReact({ 'tag.jsx': `${moduleOf(PLAIN)} export const sampleProps = { token: 'hunter2' };` });
  expect(run('site', 'tag.jsx', '--out', 'out').stderr).toContain('token is a secret with a value in sampleProps');
});

const WRAPPED = (name) => `import { builder as b } from '@unmarshal/core';
  import { configurable } from '@unmarshal/react';
  export const ${name} = configurable(({ text }) => <p>{text}</p>, { text: b.string('text') });`;

test('makes one site of several modules, pairing each component with its schema', () => {
  const { run, at } = withReact({
    'banner.jsx': WRAPPED('SaleBanner'),
    'library.jsx': `${START} export const buttonSchema = ${PLAIN}, Button = () => <p>→ \`ボタン\`</p>, Icon = () => null;
      export const Card = Object.assign(() => null, { schema: ${PLAIN} });
      export const sampleProps = { Button: { children: 'Buy' } };`,
  });
  expect(run('site', 'banner.jsx', 'library.jsx', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  const pages = readdirSync(at('out'), { recursive: true }).filter((name) => name.endsWith('embed.html'));
  expect(pages.map(dirname).sort()).toEqual(['.', 'button', 'card', 'sale-banner']);
  const script = readFileSync(at('out/element.js'), 'utf8');
  expect(script.match(/\b(sale-banner|\w+-widget)(?=\W+isConfigurable)/g)).toEqual([
    'sale-banner',
    'button-widget',
    'card-widget',
  ]);
  expect(script).toMatch(/^[\0-~]+$/);
});

test.each([
  [['a.jsx', 'b.jsx', '--tag', 'my-tag'], '--tag names one element, but the site has 2 components.'],
  [['a.jsx', 'twin.jsx'], 'would both be <a-widget>. Export one under another name.'],
  [['mixed.jsx'], "mixed.jsx lists sampleProps by component, but Bee is not a component's props."],
])('says what is wrong with %j', (args, message) => {
  const { run } = withReact({
    'a.jsx': WRAPPED('A'),
    'b.jsx': WRAPPED('B'),
    'twin.jsx': WRAPPED('A'),
    'mixed.jsx': `${WRAPPED('A')} export const sampleProps = { A: {}, Bee: {} };`,
  });
  expect(run('site', ...args, '--out', 'out')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("uses the app's own CSS for a configurable component, unless its module imports a style sheet", () => {
  const { run, at } = withReact({
    'package.json': '{}',
    'index.html': '<link rel="stylesheet" href="/src/reset.css"><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': "import './app.css';\n// import './old.css';",
    'src/reset.css': '.from-reset { color: red }',
    'src/app.css': '.from-app { color: blue }',
    'src/own.css': '.from-own { color: green }',
    'src/a.jsx': WRAPPED('A'),
    'src/b.jsx': `import './own.css';\n${WRAPPED('B')}`,
  });
  const classes = (folder) => readFileSync(at(`${folder}/embed.css`), 'utf8').match(/from-\w+/g);
  expect(run('site', 'src/a.jsx', '--out', 'a').stdout).toContain("The site uses the app's own CSS");
  expect(run('site', 'src/b.jsx', '--out', 'b').stdout).not.toContain("The site uses the app's own CSS");
  expect([classes('a'), classes('b')]).toEqual([['from-reset', 'from-app'], ['from-own']]);
});

test
  .skipIf(process.platform === 'win32')
  .each([
    [['site', 'tag.jsx', '--out', 'out']],
    [['site', 'tag.jsx', '--out', 'new/out']],
    [['env-example', 'tag.jsx', '--out', 'out/site.css']],
  ])('%j changes nothing if a file does not fit on the disk', (args) => {
  const schema = `{ text: b.string('text', { description: 'word '.repeat(9000) }) }`;
  const old = { 'out/index.html': GENERATOR, 'out/site.css': 'old', 'out/embed.html': GENERATOR };
  const { dir, at } = withReact({ 'tag.jsx': moduleOf(schema), ...old });
  const command = [process.execPath, join(root, 'packages/cli/bin/unmarshal.js'), ...args];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 40; exec "$@"', 'sh', ...command], { cwd: dir });
  expect([status, `${stderr}`]).toEqual([2, expect.stringContaining('Could not write')]);
  const files = readdirSync(at('out')).map((name) => [`out/${name}`, readFileSync(at(`out/${name}`), 'utf8')]);
  expect([Object.fromEntries(files), existsSync(at('new'))]).toEqual([old, false]);
});

test("builds with a PostCSS config in Next.js's form, in the project's folder, and into its public folder twice", () => {
  const { run, at } = withReact({
    'app/package.json': '{}',
    'app/postcss.config.mjs': "export default { plugins: [['brand', { file: 'brand.txt' }]] };",
    'app/node_modules/brand/index.js': `module.exports = ({ file }) => ({ postcssPlugin: 'brand',
      Once: (root) => root.replaceValues('brand', require('fs').readFileSync(file, 'utf8')) });`,
    'app/brand.txt': '#123456',
    'app/public/logo.svg': '<svg/>',
    'app/tag.css': 'p { color: brand }',
    'app/tag.jsx': `import './tag.css'; ${moduleOf(PLAIN)}`,
  });
  for (const _ of ['first', 'again'])
    expect(run('site', 'app/tag.jsx', '--out', 'app/public/site').stdout).toContain('index.html and 8 other files');
  expect(readFileSync(at('app/public/site/embed.css'), 'utf8')).toContain('color:#123456');
});
