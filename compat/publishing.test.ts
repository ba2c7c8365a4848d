// docs/publishing.md, followed from the top in an empty folder. Only the path of the clone is changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../apps/demo/test/browser.ts';
import { Project, root } from './project.ts';

const steps = readFileSync(join(root, 'docs/publishing.md'), 'utf8').matchAll(
  /^(?:`(\S+)`:\n\n)?```(\w+)\n(.*?)^```/gms,
);

let project: Project;
const read = (path: string) => readFileSync(join(project.folder, path), 'utf8');

beforeAll(async () => {
  project = await Project.create();
  const env = { CLONE: root, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
  for (const [, path, language, code] of steps) {
    if (path) await project.write(path, code);
    if (language === 'sh') await project.run('sh', ['-ec', code.replace('/path/to/unmarshal', '"$CLONE"')], env);
  }
});
afterAll(() => project?.remove());

test('the tarball has both builds, the CSS, the types and the table, and asks for no local file', async () => {
  const packed = (path: string) => project.run('tar', ['-xzOf', 'my-ui-1.0.0.tgz', `package/${path}`]);
  expect(await packed('dist/bundler/toggle/Toggle.js')).toMatch(/^"use client".*toggle\.css/s);
  expect(await packed('dist/bundler/toggle/toggle.css')).toContain('.my-toggle');
  expect(await packed('dist/node/index.d.ts')).toContain('Colour of the ticked box');
  expect(await packed('README.md')).toMatch(/toggle\.gap.*Space between/);
  const { dependencies, peerDependencies } = JSON.parse(await packed('package.json'));
  expect({ ...dependencies, ...peerDependencies }).toEqual({
    '@unmarshal/core': '^0.1.0',
    '@unmarshal/react': '^0.1.0',
    react: expect.stringMatching(/^\^19/),
  });
});

test('Node renders it from a link', async () => {
  const script = `
    import { queryLookup } from '@unmarshal/core';
    import { ConfigProvider } from '@unmarshal/react';
    import { Toggle } from 'my-ui';
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    console.log(renderToString(h(ConfigProvider, { overrides: queryLookup('toggle.gap=2rem') }, h(Toggle))));`;
  expect(await project.run('node', ['--input-type=module', '-e', script])).toContain('gap:2rem');
});

test('the autodocs have the stories and a row for each setting', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${await project.serve('storybook-static')}iframe.html?viewMode=docs&id=toggle--docs`);
  const names = () => page.locator('.docblock-argstable-body td:first-child').allTextContents();
  await expect.poll(names).toEqual(['children', 'size', 'accent', 'gap', 'disabled']);
  await expect.poll(() => page.locator('.my-toggle[data-size=large] :checked').count()).toBe(1);
});

test("a link colours the meter's parts, and cannot replace them", async () => {
  await project.write(
    'meter.test.ts',
    `
    import { propsLookup, queryLookup, unmarshal } from '@unmarshal/core';
    import { schema } from './src/meter/schema.js';
    const lookups = [queryLookup('meter.parts=&meter.parts.0.value=9&meter.parts.0.color=red'), propsLookup({ parts: [{ value: 1 }] })];
    test('parts', () => expect(unmarshal(lookups, schema).parts).toEqual([{ value: 1, color: 'red' }]));`,
  );
  expect(await project.run('vitest', ['run', 'meter.test.ts', '--globals'])).toContain('1 passed');
});

test('a changed schema fails its tests, for the types and then for the table', async () => {
  await project.write('src/toggle/schema.ts', read('src/toggle/schema.ts').replace('0.5em', '1em'));
  await expect(project.run('npm', ['-s', 'test'])).rejects.toThrow('config.ts');
  await project.run(
    'unmarshal',
    'types src/toggle/schema.ts --name ToggleConfig --props --out src/toggle/config.ts'.split(' '),
  );
  await expect(project.run('npm', ['-s', 'test'])).rejects.toThrow('README.md');
});
