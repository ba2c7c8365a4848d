// Each way to install in docs/install.md, in a blank project.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../apps/demo/test/browser.ts';
import kit from '../package.json' with { type: 'json' };
import { packages } from '../scripts/packages.mjs';
import { Project, root, tarball } from './project.ts';
import { react } from './versions.ts';

const tools = [
  ...Object.entries(react[19]).map((entry) => entry.join('@')),
  '@babel/core@7',
  `typescript@${kit.devDependencies.typescript}`,
  `vite@${kit.dependencies.vite}`,
];
// storybook.test.ts installs that one, with its large peers.
const tarballs = () => packages.filter(({ name }) => name !== 'storybook').map(({ name }) => tarball(name));
// One major behind the newest, which npm takes for any peer that the command does not name.
const storybook10 = ['storybook@10', '@storybook/react-vite@10'];
const npmInstall = (project, specs) =>
  project.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs, ...tools]);

/** Installs from a new repository of the tracked files as they are now, whatever the checkout's history. */
async function installFromGit(project) {
  const repository = await Project.create();
  try {
    const tracked = execFileSync('git', ['ls-files', '-z'], { cwd: root, encoding: 'utf8' }).split('\0');
    for (const file of tracked.filter((file) => file && existsSync(join(root, file)))) {
      cpSync(join(root, file), join(repository.folder, file));
    }
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Snapshot']]) {
      await repository.run('git', [...settings.flatMap((setting) => ['-c', setting]), ...args]);
    }
    await npmInstall(project, [`git+${pathToFileURL(repository.folder)}`, ...storybook10]);
  } finally {
    await repository.remove();
  }
}

const installWithPnpm = (project) => project.run('npx', ['--yes', kit.packageManager, 'add', ...tarballs(), ...tools]);

const sources = (prefix) => ({
  'package.json': JSON.stringify({ private: true, type: 'module' }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, jsx: 'react-jsx', module: 'preserve', target: 'es2022' },
    include: ['*.tsx'],
  }),
  'index.html': '<div id="root"></div><script type="module" src="/main.tsx"></script>',
  'schema.tsx': `/** @jsxImportSource ${prefix}core */
    export default <unmarshaller><string prop="title" name="page_title" defaultValue="Hello" /></unmarshaller>;`,
  'main.tsx': `
    import { createRoot } from 'react-dom/client';
    import { builder, type Props } from '${prefix}core';
    import { ConfigProvider, propsLookup, urlLookup, useUnmarshal } from '${prefix}react';
    import { ConfigPanel } from '${prefix}react/panel';

    const card = { name: builder.string('person_name'), age: builder.number('person_age', { defaultValue: 0 }) };
    function Card(props: Props<typeof card>) {
      const { name, age } = useUnmarshal(card, propsLookup(props));
      return <h1>{name} turns {(age satisfies number) + 1}</h1>;
    }
    // @ts-expect-error The age is a number.
    export const wrong = <Card age="old" />;

    createRoot(document.getElementById('root')!).render(
      <ConfigProvider overrides={urlLookup()}><Card name="Grace" /><ConfigPanel schema={card} /></ConfigProvider>,
    );`,
  'widget.tsx': `
    import { builder } from '${prefix}core';
    export const schema = { name: builder.string('person_name', { defaultValue: 'Ada' }) };
    export const HelloCard = ({ name }: { name: string }) => <h2>Hello {name}</h2>;`,
  'settings.yaml': 'port: 8080',
  'server.js': `
    import { builder, unmarshal } from '${prefix}core';
    import { toMarkdown } from '${prefix}markdown';
    import { fileLookup } from '${prefix}node';
    const schema = { port: builder.number('port') };
    console.log(JSON.stringify(unmarshal(fileLookup('settings.yaml'), schema)), toMarkdown(schema));`,
  'compile.js': `
    import { transformSync } from '@babel/core';
    const source = "import { builder } from '${prefix}core'; export default builder.number('port');";
    console.log(transformSync(source, { plugins: ['module:${prefix}babel-plugin'], compact: true }).code);`,
});

test.each([[storybook10], [storybook10.slice(0, 1)]])('npm resolves the tarballs beside %j', async (specs) => {
  const project = await Project.create();
  onTestFinished(() => project.remove());
  await project.write('package.json', '{}');
  const flags = ['--package-lock-only', '--prefer-offline', '--no-audit', '--no-fund'];
  await project.run('npm', ['install', ...flags, ...specs, tarball('core'), tarball('storybook')]);
  const lock = JSON.parse(readFileSync(join(project.folder, 'package-lock.json'), 'utf8'));
  const theirs = Object.keys(lock.packages).filter((path) => /node_modules\/(storybook|@storybook\/react)$/.test(path));
  expect(theirs.map((path) => Number.parseInt(lock.packages[path].version, 10))).toEqual(specs.map(() => 10));
});

describe.each([
  ['tarballs under npm', '@unmarshal/', (project) => npmInstall(project, tarballs())],
  ['tarballs under pnpm', '@unmarshal/', installWithPnpm],
  ['git under npm', 'unmarshal-kit/', installFromGit],
])('%s', (_, prefix, install) => {
  let project: Project;
  beforeAll(async () => {
    project = await Project.create();
    for (const [path, text] of Object.entries(sources(prefix))) await project.write(path, text);
    await install(project);
  });
  afterAll(() => project.remove());

  test('renders a component from a link', async () => {
    await project.run('vite', ['build']);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${await project.serve('dist')}?person_age=36`);
    expect(await page.textContent('h1')).toBe('Grace turns 37');
  });

  test('has types', async () => {
    expect(await project.run('tsc')).toBe('');
  });

  test('keeps its own tsc, and compiles what init writes', async () => {
    expect(await project.run('tsc', ['--version'])).toMatch(/^Version 7\./);
    await project.run('unmarshal', ['init', 'widget.tsx']);
    expect(readFileSync(join(project.folder, 'hello-card.configurable.tsx'), 'utf8')).toContain(`'${prefix}react'`);
    expect(await project.run('tsc')).toBe('');
  });

  test('runs the command on a JSX schema', async () => {
    expect(await project.run('unmarshal', ['--version'])).toBe(`${kit.version}\n`);
    expect(await project.run('unmarshal', ['docs', 'schema.tsx'])).toMatch(/`page_title`.*Hello/);
  });

  test('makes a site, whose element snippet works on a blank page', async () => {
    await project.run('unmarshal', ['site', 'widget.tsx', '--out', 'site']);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(await project.serve('site'));
    await page.getByLabel('Name', { exact: true }).fill('Grace');
    await page.getByRole('tab', { name: 'Element' }).click();
    await page.setContent(await page.getByRole('textbox', { name: 'Element' }).inputValue());
    expect(await page.locator('hello-card h2').textContent()).toBe('Hello Grace');
  });

  test('reads a file and writes a table in Node', async () => {
    expect(await project.run('node', ['server.js'])).toMatch(/^{"port":8080}.*`port`/s);
  });

  test('compiles builder calls away', async () => {
    expect(await project.run('node', ['compile.js'])).toMatch(/^export default\s*{name:.port.,type:.number.}/);
  });

  if (install === installFromGit) {
    test('has the files of every entry', () => {
      const filesOf = (target) => (typeof target === 'string' ? target : Object.values(target).flatMap(filesOf));
      const files = filesOf(kit.exports);
      expect(files.filter((file) => !existsSync(join(project.folder, 'node_modules', kit.name, file)))).toEqual([]);
    });
  }
});
