// Each page is a folder of one project, which holds that page's examples as files.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import kit from '../package.json' with { type: 'json' };
import { type Block, blocks, blockWith, pages } from './docs-pages.ts';
import { createProject, node, root, tsc, write } from './project.ts';

const BABEL = 'packages/babel-plugin/README.md';
const PUBLISHING = 'docs/publishing.md';

/** Pages that need packages from the registry, and the test that installs those and follows the whole page. */
const FOLLOWED_IN_COMPAT = { 'docs/nest.md': 'compat/nest.test.ts', [PUBLISHING]: 'compat/publishing.test.ts' };

/** Blocks that are neither code nor its output. */
const ILLUSTRATIONS = [blockWith('docs/architecture.md', 'resolver/')];

/** Fragments, each with the example that it continues. */
const CONTINUES = new Map([
  [blockWith('docs/remote-settings.md', 'server: {'), blockWith('docs/remote-settings.md', 'InMemoryProvider')],
]);

/** Shell lines that install, serve or run a whole suite, which is too slow for here. */
const TOO_SLOW =
  /^(npm install|pnpm add|mkdir -p vendor|(COMPAT_KEEP=1 )?npx vitest|curl|(\w+=\w+ )?node apps\/server\/)/;

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const guideFiles = blocks.filter(({ page, file }) => page === 'docs/guide.md' && file);
const isTypeScript = ({ page, language }: Block) => /^tsx?$/.test(language) && page !== 'docs/nest.md';
const folderOf = (page: string) => join(project, page.replace(/\W/g, '-'));
const fileOf = ({ file, line, language }: Block) => file ?? `line-${line}.${language}`;

let project: string;

/** The git install is the same code under other names, which the root package must export. */
function withWorkspaceNames(code: string): string {
  return code.replace(/'unmarshal-kit\/(.*?)'/g, (name, entry) =>
    `./${entry}` in kit.exports ? `'@unmarshal/${entry}'` : name,
  );
}

/** What the commands of a page take the reader's project to hold. */
function readersFiles(): Record<string, string> {
  return {
    'README.md': blockWith('docs/cli.md', 'unmarshal:start').code,
    'src/schema.ts': blockWith('packages/core/README.md', 'const card')
      .code.replace('const card', 'export const schema')
      .replace(/^console.*/gm, ''),
    'src/Chart.tsx': blockWith('README.md', '// src/Meter.tsx').code,
    'src/configurable/badge.tsx': `import { builder } from '@unmarshal/core';
      import { configurable } from '@unmarshal/react';
      export const Badge = configurable(({ text }: { text?: string }) => text, { text: builder.string('text') });`,
    'src/card/schema.tsx': read(root, 'apps/demo/src/card/schema.tsx'),
  };
}

beforeAll(() => {
  project = createProject({
    'example-ui': 'apps/library',
    'firebase/remote-config': 'packages/core/node_modules/@firebase/remote-config',
    tsup: 'apps/library/node_modules/tsup',
    vite: 'node_modules/vite',
    vitest: 'node_modules/vitest',
  });
  mkdirSync(join(project, 'bin'));
  symlinkSync(join(root, 'packages/cli/bin/unmarshal.js'), join(project, 'bin/unmarshal'));
  write(project, 'styles.d.ts', "declare module '*.css';");

  for (const { page, blocks } of pages) {
    for (const [file, code] of Object.entries(readersFiles())) write(folderOf(page), file, code);
    for (const block of [...guideFiles, ...blocks]) {
      const code = (CONTINUES.get(block)?.code ?? '') + block.code;
      write(folderOf(page), fileOf(block), withWorkspaceNames(code));
    }
  }
});
afterAll(() => rmSync(project, { recursive: true }));

/** Runs a shell line in a page's folder, where `unmarshal` is the workspace's command. */
async function shell(page: string, line: string): Promise<{ status: number; stdout: string; stderr: string }> {
  const env = { PATH: [join(project, 'bin'), dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter) };
  const running = promisify(execFile)('sh', ['-c', line.replace(/^npx /, '')], { cwd: folderOf(page), env });
  const { code = 0, stdout, stderr } = await running.catch((failure) => failure);
  return { status: code, stdout, stderr };
}

/** Runs a module in a page's folder, on a web page at the link if there is one, and gives what it prints. */
async function run(page: string, code: string, link?: string): Promise<string> {
  const cwd = folderOf(page);
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: cwd, loader: 'tsx' },
    bundle: true,
    packages: 'external',
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });
  const { text } = outputFiles[0];
  const dom = link === undefined ? [] : ['--import', join(import.meta.dirname, 'released/dom.js')];
  const visit = link === undefined ? '' : `history.replaceState(null, '', ${JSON.stringify(link)});`;
  const { status, stdout, stderr } = await node(cwd, ...dom, '--input-type=module', '-e', visit + text);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The value of an expression that stands at the end of an example, with core as `core`. */
async function valueAfter({ page, code }: Block, expression: string, link?: string): Promise<unknown> {
  const printed = await run(
    page,
    `${code}\nimport * as core from '@unmarshal/core';\nconsole.log(JSON.stringify(${expression}));`,
    link,
  );
  return JSON.parse(printed);
}

async function htmlOf(block: Block, element: string, link: string): Promise<unknown> {
  const code = `${block.code}\nimport { render } from '@testing-library/react';`;
  return valueAfter({ ...block, code }, `render(${element}).container.innerHTML`, link);
}

const linkIn = ({ code }: Block) => /\/\/ \/?(\?\S+)/.exec(code)?.[1] ?? '';

const checked = new Set<Block>();

/** A test of blocks, which then count as checked. */
function check(name: string, subjects: Block[], body: (...subjects: Block[]) => Promise<void>): void {
  for (const block of subjects) checked.add(block);
  test.concurrent(`${subjects[0].page}: ${name}`, () => body(...subjects));
}

test('every TypeScript example compiles', async () => {
  expect(await shell(PUBLISHING, 'node scripts/generate.js')).toMatchObject({ status: 0 });
  const files = blocks.filter(isTypeScript).map((block) => join(folderOf(block.page), fileOf(block)));
  const flags = '--noEmit --strict --skipLibCheck --module preserve --jsx react-jsx --types node'.split(' ');
  expect(await tsc(project, ...flags, 'styles.d.ts', ...files)).toEqual({ status: 0, stdout: '', stderr: '' });
});

describe('an example does what its page says', () => {
  check('a link beats a prop', [blockWith('README.md', 'export const app')], async (app) => {
    expect(await htmlOf(app, 'app', `${linkIn(app)}&meter_value=1`)).toBe(
      '<progress value="0.8" style="accent-color: tomato; width: 300px;"></progress>',
    );
  });

  const wrapping = [blockWith('docs/configurable.md', 'PricingTable'), blockWith('docs/configurable.md', 'throw (')];
  check('a link changes a price by its id, and a throw is worded as quoted', wrapping, async (example, output) => {
    expect(await htmlOf(example, 'page', linkIn(example))).toContain('<li>39</li>');
    const code = `${example.code}
      import { render } from '@testing-library/react';
      const format = ({ currency = 'USD' }) => new Intl.NumberFormat('en', { style: 'currency', currency }).format(1);
      const Price = configurable(format, { currency: builder.string('currency') }, { namespace: 'pricing' });
      render(<ConfigProvider overrides={urlLookup()} onIssue={(issue) => console.log(issue.message)}><Price /></ConfigProvider>);`;
    expect(await run(example.page, code, '?pricing.currency=euros')).toBe(output.code);
  });

  check('the card is red', [blockWith('packages/react/README.md', 'App')], async (app) => {
    expect(await htmlOf(app, '<App />', linkIn(app))).toBe('<h1 style="background: rgb(255, 0, 0);">Grace</h1>');
  });

  check('a scope reaches one banner', [blockWith('docs/guide.md', 'scope="top"')], async (page) => {
    expect(await htmlOf(page, 'page', '?top.title=Hi')).toMatch(/^<p .*radius: 0.*>Hi<\/p><p .*>Sale<\/p>$/);
  });

  check('the issue is worded as quoted', [blockWith('docs/guide.md', 'useExplain')], async (why) => {
    const code = `${why.code}\nimport { ConfigProvider, urlLookup } from '@unmarshal/react';`;
    const [, link, message] = /With `(.*?)` the message is `(.*?)`/.exec(read(root, why.page));
    const element = '<ConfigProvider overrides={urlLookup()}><Why /></ConfigProvider>';
    expect(await htmlOf({ ...why, code }, element, link)).toContain(`<li>${message}</li>`);
  });

  check('the link is the one in the comment', [blockWith('docs/guide.md', 'toUrl')], async (example) => {
    expect(example.code).toContain(`// ${await valueAfter(example, 'link')}\n`);
  });

  check('the preset lights the text and the grid', [blockWith('docs/define-schema.md', 'presets')], async (example) => {
    const colors = await valueAfter(example, `core.unmarshal(core.queryLookup('${linkIn(example)}'), chart).colors`);
    expect(colors).toEqual({ text: '#eeeeee', grid: '#eeeeee' });
  });

  check('the links in the comments are read', [blockWith('docs/types.md', 'cssLength')], async (example) => {
    const link = example.code.match(/(?<=\/\/ \?)[^\s,]+/g).join('&');
    const config = await valueAfter(example, `core.unmarshal(core.queryLookup('${link}'), banner)`);
    expect(config).toEqual({
      width: '12rem',
      fade: 300,
      ends: '2026-12-21',
      logo: 'https://example.com/logo.png',
      text: 'One\nTwo',
    });
  });

  check("the link fits the demo's chart", [blockWith('docs/links.md', 'https://')], async ({ page, code }) => {
    const schema = join(root, 'apps/demo/src/chart/schema/index.ts');
    const { stdout } = await shell(page, `unmarshal explain '${schema}' '${code.trim()}' --json`);
    expect(JSON.parse(stdout)).toMatchObject({
      values: { 'title.text': 'Sales are up', kind: 'line', 'colors.series': '#ff8800' },
      issues: [],
    });
  });

  const core = 'packages/core/README.md';
  check('the output', [blockWith(core, 'console.log'), blockWith(core, 'left unset')], async (example, output) => {
    expect(await run(core, example.code)).toBe(output.code);
  });

  check('the table', [blockWith('packages/markdown/README.md', 'toMarkdown')], async ({ page, code }) => {
    expect(read(root, page)).toContain(`\`\`\`\n\n${(await run(page, code)).trim()}\n\n`);
  });

  const service = [blockWith('docs/node.md', 'await loadConfig'), blockWith('docs/node.md', 'is not valid')];
  check('the error', service, async ({ page, code }, output) => {
    write(folderOf(page), 'config/default.yaml', '# The shop\nport: eighty\n');
    write(
      folderOf(page),
      'shop.js',
      buildSync({ stdin: { contents: code, loader: 'ts' }, write: false }).outputFiles[0].text,
    );
    expect(await node(folderOf(page), 'shop.js')).toEqual({ status: 1, stdout: '', stderr: output.code });
  });

  check('the new import has the same names', [blockWith('docs/migration.md', '+ import')], async (diff) => {
    const code = diff.code.replace(/^-.*|^\+/gm, '');
    expect(await valueAfter({ ...diff, code }, "unmarshal(() => '3', { a: builder.number('a') })")).toEqual({ a: 3 });
  });

  check('the named markers get the table', [blockWith('docs/cli.md', 'unmarshal:start')], async ({ page }) => {
    await shell(page, 'unmarshal docs src/schema.ts --inject README.md --marker chart');
    expect(read(folderOf(page), 'README.md')).toMatch(/^(<!--.*\n+){3}(\|.*\n){4}\n<!-- unmarshal:end chart/);
  });

  check('the transcript', [blockWith('docs/cli.md', '$ npx')], async ({ page, code }) => {
    const [, line, stdout] = /^\$ (.*?)\n(.*)/s.exec(code);
    expect(await shell(page, line)).toEqual({ status: 1, stdout, stderr: '' });
  });

  const written = [blockWith('docs/jsx.md', 'npx unmarshal'), blockWith('docs/jsx.md', '// src/card-types.ts')];
  check('the command writes those types', written, async ({ page, code }, types) => {
    rmSync(join(folderOf(page), fileOf(types)));
    expect(await shell(page, code)).toMatchObject({ status: 0 });
    expect(read(folderOf(page), fileOf(types))).toBe(types.code.replace(/.*\n/, ''));
  });

  const tree = blockWith(BABEL, '<number');
  const transformed = (options: string) =>
    `(await import('@babel/core')).transformSync(${JSON.stringify(tree.code)}, { ...${options}, parserOpts: { plugins: ['jsx'] }, comments: false }).code`;
  const bare = (code: unknown) => String(code).replace(/[\s'"]/g, '');

  check(
    'webpack names a plugin that gives the literal',
    [blockWith(BABEL, 'babel-loader'), blockWith(BABEL, "type: 'number'")],
    async (config, literal) => {
      const code = `const { default: config } = await import(${JSON.stringify(`file://${join(folderOf(BABEL), fileOf(config))}`)});
      const { plugins } = config({}, { mode: 'production' }).module.rules[0].options;`;
      expect(bare(await valueAfter({ ...config, code }, transformed('{ plugins }')))).toBe(bare(literal.code));
    },
  );

  check('Vite builds the literal', [blockWith(BABEL, '// vite.config.js')], async ({ page }) => {
    write(folderOf(page), 'src/tree.tsx', tree.code.replace('min=', 'description="In years" min='));
    const options = { logLevel: 'silent', build: { write: false, lib: { entry: 'src/tree.tsx', formats: ['es'] } } };
    const built = await run(
      page,
      `import { build } from 'vite';\nconsole.log((await build(${JSON.stringify(options)}))[0].output[0].code);`,
    );
    expect(bare(built)).toContain('{age:{name:person_age,type:number,min:0}}');
  });
});

describe('a shell line', () => {
  const lines = blocks
    .filter((block) => block.language === 'sh' && !checked.has(block) && block.page !== PUBLISHING)
    .flatMap(({ page, code }) => code.split('\n').map((line) => ({ page, line: line.replace(/(^| +)#.*/, '') })))
    .filter(({ line }) => line !== '' && !TOO_SLOW.test(line));
  const scripts = lines.filter(({ line }) => line.startsWith('npm '));
  const commands = lines.filter(({ line }) => line.startsWith('npx unmarshal '));
  const generators = lines.filter(({ line }) => line.startsWith('node packages/cli/'));

  test('is of a kind that is known here', () => {
    expect(lines.filter((line) => ![...scripts, ...commands, ...generators].includes(line))).toEqual([]);
  });

  test.each(scripts)('names a script: $line', ({ line }) => {
    expect(kit.scripts).toHaveProperty(line.replace(/^npm (run )?/, ''));
  });

  // One that would serve a site for ever writes it instead. A line that several pages have runs once.
  const ending = (line: string) => (line.includes(' site ') && !line.includes('--out') ? `${line} --out site` : line);
  const pageByCommand = new Map(commands.map(({ page, line }) => [ending(line), page]));

  test.concurrent.each([...pageByCommand])('runs: %s', async (line, page) => {
    const { status, stderr } = await shell(page, line);
    const explainsAMistake = line.includes(' explain ');
    expect(status, stderr).toBe(explainsAMistake ? 1 : 0);
  });

  test.concurrent.each(generators)('writes what the repository has: $line', async ({ line }) => {
    const args = `${line.replace(' > ', ' --out ')} --check`.split(' ').slice(1);
    expect(await node(root, ...args)).toMatchObject({ status: 0 });
  });
});

test('no block is left unchecked', () => {
  const isChecked = (block: Block) =>
    isTypeScript(block) || block.language === 'sh' || checked.has(block) || ILLUSTRATIONS.includes(block);
  const isFollowed = ({ page, file, language }: Block) =>
    page in FOLLOWED_IN_COMPAT &&
    (file !== undefined || language === 'sh') &&
    read(root, FOLLOWED_IN_COMPAT[page]).includes(`'${page}'`);
  const left = blocks.filter((block) => !isChecked(block) && !isFollowed(block));
  expect(left.map(({ page, line }) => `${page}:${line}`)).toEqual([]);
});
