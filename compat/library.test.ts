// apps/library, packed and used by a blank app.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../apps/demo/test/browser.ts';
import { Project, root } from './project.ts';
import { jest, next, react, typescript } from './versions.ts';

let project: Project;
const read = (path: string) => readFileSync(join(project.folder, path), 'utf8');

beforeAll(async () => {
  project = await Project.create('library');
  const pack = ['--filter', 'example-ui', 'pack', '--out', join(project.folder, 'library.tgz')];
  await project.run('npm', ['--prefix', root, 'run', 'pnpm', '--', ...pack]);
  const tools = { ...typescript, ...jest[29], ...next, vite: '8.4.4', vitest: '4.1.12', jsdom: '26.1.0' };
  const testing = { '@testing-library/react': '16.3.3', '@testing-library/dom': '10.4.1' };
  const versions = { 'example-ui': 'file:library.tgz', ...react[19], ...tools, ...testing };
  // With no `type`, Jest's files can be CommonJS and Next's ES modules.
  await project.install(['core', 'react'], versions, { type: undefined });
});
afterAll(() => project?.remove());

test.each(['preserve', 'nodenext'])('it type-checks with module %s, and wrong props are errors', async (module) => {
  expect(await project.run('tsc', ['--module', module])).toBe('');
});

test("a prop's description and default show on hover", async () => {
  const hovers = JSON.parse(await project.run('node', ['hover.cjs', 'radius=', 'padding=', 'unit:', 'values:']));
  expect(hovers).toEqual([
    expect.stringMatching(/^Radius of the corners.*@default .?8px/s),
    expect.stringMatching(/^Space around the content.*@default .?1\.5rem/s),
    expect.stringMatching(/^Text after each value/),
    expect.stringMatching(/^One number for each label/),
  ]);
});

test('it runs under Jest with no settings', async () => {
  expect(JSON.parse(await project.run('jest', ['--json']))).toMatchObject({ success: true, numPassedTests: 1 });
});

test('and under Vitest, which loads no CSS from a package either', async () => {
  const code = read('__tests__/components.js').replace('@jest-', '@vitest-').replaceAll('require(', 'await import(');
  await project.write('esm/components.test.mjs', `${code}\nimport { expect, test } from 'vitest';\n`);
  const report = await project.run('vitest', ['run', 'esm/', '--reporter=json']);
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});

test("the components keep 'use client', and the entry and the schemas have none", () => {
  const folder = 'node_modules/example-ui/dist';
  const files = readdirSync(join(project.folder, folder), { recursive: true, encoding: 'utf8' });
  const client = files.filter((file) => /\.c?js$/.test(file) && /^.use client/.test(read(`${folder}/${file}`)));
  expect(client.sort()).toEqual([
    'bundler/button/Button.js',
    'bundler/calendar/Calendar.js',
    'bundler/card/Card.js',
    'bundler/chart/Chart.js',
    'node/index.cjs',
    'node/index.js',
  ]);
});

test('publint and attw find nothing wrong with the tarball', async () => {
  const publint = join(root, 'node_modules/.bin/publint');
  expect(await project.run(publint, ['run', 'library.tgz', '--strict', '--level', 'warning'])).toContain('All good');
  const tarball = new Uint8Array(readFileSync(join(project.folder, 'library.tgz')));
  const checked = await checkPackage(createPackageFromTarballData(tarball));
  expect(checked).toMatchObject({ types: { kind: 'included' }, problems: [] });
});

test('a Server Component of Next.js renders it with its CSS, and reads its schema', async () => {
  await project.run('next', ['build', 'next']);
  const html = read('next/.next/server/app/index.html');
  expect(html).toMatch(/--ui-radius:3px.*>calendar\.months=2<.*March 2027/s);
  const sheets = [...html.matchAll(/href="\/_next\/([^"?]+\.css)/g)].map(([, path]) => read(`next/.next/${path}`));
  for (const rule of ['.ui-card{', '.ui-calendar{', '.rdp-root{']) expect(sheets.join()).toContain(rule);
});

describe('built by Vite', () => {
  beforeAll(async () => {
    for (const folder of ['page', 'button']) await project.run('vite', ['build', folder]);
  });

  test('a bundle of the button alone holds nothing of the other components', () => {
    const button = ['.ui-button{', 'How much the button stands out'];
    const others = ['recharts', 'How the series are drawn', 'ui-chart', 'rdp-', 'Days that get a dot', 'ui-card'];
    function foundIn(folder: string) {
      const assets = `${folder}/dist/assets`;
      const texts = readdirSync(join(project.folder, assets)).map((file) => read(`${assets}/${file}`));
      return [...button, ...others].filter((mark) => texts.some((text) => text.includes(mark)));
    }
    expect(foundIn('page')).toEqual([...button, ...others]);
    expect(foundIn('button')).toEqual(button);
  });

  test("in Chromium it has its styles and follows the app's provider, where links are let in", async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    // Midnight in UTC is the day before here.
    const page = await browser.newPage({ timezoneId: 'America/Los_Angeles' });
    const complaints: string[] = [];
    page.on('pageerror', ({ message }) => complaints.push(message));
    page.on('console', (message) => complaints.push(message.text()));
    const styles = (selector: string, name: string) =>
      page.$$eval(selector, (all, name) => all.map((one) => getComputedStyle(one).getPropertyValue(name)), name);
    const lines = () => styles('.recharts-area-curve', 'stroke');

    await page.goto(await project.serve('page/dist'));
    await expect.poll(lines).toEqual(['rgb(79, 70, 229)', 'rgb(13, 148, 136)']);
    expect(await page.locator('.recharts-xAxis-tick-labels').textContent()).toBe('JFMAMJ');
    expect(await styles('.ui-card', 'border-radius')).toEqual(['3px']);

    const link = [
      'chart.theme=dark&chart.series.2.name=Phone&chart.series.2.values=5,9,14&chart.series.2.color=f00',
      'button.accent=0a0&button.disabled=false&calendar.accent=00f&calendar.value=2027-03-01',
    ].join('&');
    await page.evaluate((link) => history.pushState(null, '', `?${link}`), link);
    await expect.poll(lines).toEqual(['rgb(129, 140, 248)', 'rgb(45, 212, 191)', 'rgb(255, 0, 0)']);
    expect(await styles('.ui-chart', 'background-color')).toEqual(['rgb(15, 23, 42)']);
    expect(await styles('.ui-button:disabled', 'background-color')).toEqual(['rgb(0, 170, 0)']);

    const picked = () => page.locator('[aria-selected=true]').textContent();
    expect(await picked()).toBe('10');
    await page.getByLabel('March 12th').click();
    await expect.poll(picked).toBe('12');
    expect(await page.getByRole('heading').textContent()).toBe('2027-03-12');
    expect(await styles('[aria-selected=true] button', 'background-color')).toEqual(['rgb(0, 0, 255)']);
    expect(complaints).toEqual([]);
  });
});
