import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchBrowser, serve } from './browser.ts';

let folder: string;
let site: Awaited<ReturnType<typeof serve>>;
let browser: Browser;
let page: Page;
let errors: Error[];

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'unmarshal-storybook-'));
  const command = createRequire(import.meta.url).resolve('storybook/internal/bin/dispatcher');
  await promisify(execFile)(process.execPath, [command, 'build', '--quiet', '--disable-telemetry', '-o', folder], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, NODE_ENV: 'production' },
  });
  [site, browser] = await Promise.all([serve(folder), launchBrowser()]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), site?.close()]);
  await rm(folder, { recursive: true, force: true });
});

beforeEach(async () => {
  page = await browser.newPage({
    viewport: { width: 1280, height: 1000 },
    timezoneId: 'UTC',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(15_000);
  errors = [];
  page.on('pageerror', (error) => errors.push(error));
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const open = (path: string) => page.goto(`${site.url}index.html?path=${path}`);
const preview = () => page.frameLocator('#storybook-preview-iframe');
const props = async () => JSON.parse(await preview().getByTestId('props').innerText());
const row = (path: string) => page.getByRole('row').filter({ has: page.getByText(path, { exact: true }) });

async function setJson(path: string, json: string) {
  await row(path)
    .getByText(/Set (object|array)/)
    .click();
  // Each time that a value comes back from the preview, Storybook replaces the box and moves the focus into it.
  const box = row(path).locator('textarea');
  await expect.poll(() => box.inputValue()).toMatch(/^(\{\}|\[\])$/);
  await box.fill(json);
  await box.blur();
  await expect.poll(() => box.inputValue()).toBe(JSON.stringify(JSON.parse(json), null, 2));
  // On losing the focus, that box writes what it holds, which can undo a newer value. A reload closes it.
  await page.waitForURL(new RegExp(`args=.*${path}[.[%]`));
  await page.reload();
  await expect.poll(async () => (await props())[path]).toEqual(JSON.parse(json));
}

test('a control of each kind changes the props, survives a reload and resets', async () => {
  await open('/story/controls--every-kind');
  const start = {
    title: 'Hello',
    open: false,
    columns: 1,
    sides: ['top'],
    line: { color: '#6366f1', width: 0, dash: [6, 4] },
  };
  await expect.poll(props).toEqual(start);

  await setJson('points', '[1, 2]');
  await setJson('extra', '{"size": 2}');
  await row('title').locator('textarea').fill('42');
  await row('open').locator('label').click();
  await row('count').getByText('Set number').click();
  await row('count').locator('input').fill('-2.5');
  await row('day').locator('input[type=date]').fill('2026-03-04');
  await row('columns').locator('select').selectOption('3');
  await row('ratio').getByText('16:9').click();
  await row('sides').locator('select').selectOption(['left', 'right']);
  await row('line.color').locator('input').fill('rgba(1, 2, 3, 0.5)');
  await row('line.width').locator('input').fill('7');
  await row('line.dash').locator('textarea').fill('8-2');
  const changed = {
    title: '42',
    open: true,
    count: -2.5,
    day: expect.stringMatching(/^Date 2026-03-04T/),
    columns: 3,
    ratio: '16:9',
    sides: ['left', 'right'],
    points: [1, 2],
    extra: { size: 2 },
    line: { color: 'rgba(1, 2, 3, 0.5)', width: 7, dash: [8, 2] },
  };
  await expect.poll(props).toEqual(changed);

  await page.waitForURL(/line__dash:8-2/);
  await page.reload();
  await expect.poll(props).toEqual(changed);

  await page.getByRole('button', { name: 'Reset controls' }).click();
  await expect.poll(props).toEqual(start);
});

test('bad text stays in its control, and the story says why it is not used', async () => {
  await open('/story/controls--every-kind');
  await row('line.dash').locator('textarea').fill('wavy');
  expect(await preview().getByRole('alert').innerText()).toMatch(/^line\.dash is "wavy".*use solid, dashed/);
  expect(await row('line.dash').locator('textarea').inputValue()).toBe('wavy');
  expect((await props()).line).toEqual({ color: '#6366f1', width: 0 });
});

test("a story's nested args start its controls, and the panel gives the query for the real app", async () => {
  await open('/story/card--grace');
  const background = () =>
    preview()
      .locator('.card')
      .evaluate((card) => getComputedStyle(card).backgroundColor);
  await expect.poll(background).toBe('rgb(124, 58, 237)');
  expect(await row('colors.background').locator('input').inputValue()).toBe('#7c3aed');
  await row('colors.background').locator('input').fill('#69b0dc');
  await expect.poll(background).toBe('rgb(105, 176, 220)');
  await row('name').locator('textarea').fill('Ada & co');
  await preview().getByText('Ada & co').waitFor();

  await page.getByRole('tab', { name: 'Parameters' }).click();
  const query = '?person_name=Ada+%26+co&person_age=85';
  await expect.poll(() => page.getByRole('status', { name: 'Query' }).innerText()).toBe(query);
  expect(await row('background_color').innerText()).toMatch(
    /colors\.background\s+color\s+#69b0dc\s+Colour of the card/,
  );
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByText('Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(query);
});

test('the panel works for a meta with a doc comment, and lists no value for a secret', async () => {
  await open('/story/controls--every-kind');
  await page.getByRole('tab', { name: 'Parameters' }).click();
  await page.getByText('?title=Hello', { exact: true }).waitFor();
  const table = await page.getByRole('table', { name: 'Parameters' }).innerText();
  expect(table).toMatch(/token\s+token\s+string\s+A secret/);
  expect(table).not.toContain('sample-token');
});

test('the autodocs page has descriptions as written, types and defaults', async () => {
  await open('/docs/controls--docs');
  const table = await preview().locator('.docblock-argstable').innerText();
  expect(table).toContain('Text, in which <b>tags</b> and *stars* stay');
  expect(table).toMatch(/A switch\s+boolean\s+false/);
  expect(table).toMatch(/line\.width\s+A bounded number\s+From 0 to 10\.\s+number\s+0/);
});
