// The built demo against its store. Each page is in a browser context of its own, so pages share only the server.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serveWithStore } from './demo-server.ts';
import { setUpPages } from './pages.ts';
import { getSnippet } from './site-editor.ts';
import { createStoreFaults, showTab } from './store-faults.ts';

const newPage = setUpPages();
const faults = createStoreFaults();
const errors: string[] = [];
let demo: Awaited<ReturnType<typeof serveWithStore>>;

beforeAll(async () => {
  demo = await serveWithStore(undefined, [faults.plugin]);
  return demo.close;
});
afterEach(() => {
  faults.reset();
  demo.clear();
  expect(errors.splice(0)).toEqual([]);
});

async function open(address: string, { hasClock = false } = {}): Promise<Page> {
  const page = await newPage();
  if (hasClock) await page.clock.install();
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(new URL(address, demo.url).href);
  return page;
}

/** Serves a page on another origin. */
async function serveBlog(html: string): Promise<string> {
  const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

async function type(page: Page, path: string, text: string): Promise<void> {
  const box = page.locator(`[data-path="${path}"] .um-box`);
  await box.evaluate((input) => input.closest('details')?.setAttribute('open', ''));
  await box.fill(text);
}

const pressSave = (page: Page) => page.getByRole('button', { name: 'Save', exact: true }).click();
const getStatus = (page: Page) =>
  page.locator('.unmarshal-panel .um-line:has(.um-primary) [role=status]').textContent();
const expectStatus = (page: Page, status: string) => expect.poll(() => getStatus(page)).toBe(status);
const expectTitle = (view, title: string) => expect.poll(() => view.locator('.chart-title').textContent()).toBe(title);

async function save(page: Page): Promise<void> {
  await pressSave(page);
  await expectStatus(page, 'Saved');
}

describe('the playground', () => {
  test("two browsers keep each other's edits, and a saved key is not sent again", async () => {
    const [first, second] = [await open('playground.html'), await open('playground.html')];
    await type(first, 'title.text', 'First');
    await type(second, 'title.subtitle', 'Second');
    await Promise.all([save(first), save(second)]);
    expect(await demo.read('playground')).toEqual({ title: 'First', subtitle: 'Second' });

    await type(second, 'title.text', 'Newer');
    await save(second);
    await expectTitle(first, 'Newer');
    expect(await getStatus(first)).not.toBe('Saved');
    await first.locator('[data-path="kind"] select').selectOption('line');
    await save(first);
    expect(await demo.read('playground')).toEqual({ title: 'Newer', subtitle: 'Second', kind: 'line' });
  });

  test('a failure, a hang and a restart lose no edit, and none is shown as saved', async () => {
    const page = await open('playground.html', { hasClock: true });
    await type(page, 'title.text', 'One');
    faults.set('PATCH', 'fail');
    await pressSave(page);
    await page.getByText('Could not save (503)').waitFor();
    expect([await getStatus(page), await demo.read('playground')]).toEqual([expect.not.stringMatching(/^Saved/), {}]);

    faults.reset();
    faults.set('PATCH', 'hang');
    await pressSave(page);
    await expect.poll(() => faults.requests).toContain('PATCH playground');
    await expectStatus(page, 'Saving…');
    await type(page, 'title.text', 'Two');
    faults.reset();
    await expect.poll(() => getStatus(page)).not.toBe('Saving…');
    expect(await demo.read('playground')).toEqual({ title: 'One' });
    expect(await getStatus(page)).not.toBe('Saved');
    await expectTitle(page, 'Two');

    faults.set('PATCH', 'hang');
    await pressSave(page);
    await expect.poll(() => faults.requests).toContain('PATCH playground');
    await page.clock.fastForward(15_000);
    await page.getByText(/Could not save.*answer/).waitFor();
    await demo.stop();
    faults.drop();
    await pressSave(page);
    await page.getByText(/Could not save.*fetch/).waitFor();
    await type(page, 'title.subtitle', 'Three');
    await demo.start();
    expect(await demo.read('playground')).toEqual({ title: 'One' });
    await save(page);
    expect(JSON.parse(readFileSync(demo.file, 'utf8'))).toEqual({ playground: { title: 'Two', subtitle: 'Three' } });
    await expectTitle(await open('playground.html'), 'Two');
  });

  test('what the released demo saved in the browser opens, until it is replaced or forgotten', async () => {
    const page = await open('playground.html');
    const released = { title: 'Old', kind: 'line', series: [{ name: 'Plan', values: [4, 5] }] };
    await page.evaluate((text) => localStorage.setItem('unmarshal-demo-settings', text), JSON.stringify(released));
    await page.reload();
    await expectTitle(page, 'Old');

    await type(page, 'title.text', 'New');
    await save(page);
    await page.goto(`${demo.url}playground.html`);
    await expectTitle(page, 'New');
    expect(await page.locator('.chart').innerText()).toContain('Plan');

    await page.getByRole('button', { name: 'Forget what is saved' }).click();
    await expectTitle(page, 'Monthly sales');
    expect(await page.locator('.chart').innerText()).not.toContain('Plan');
  });
});

test("the store checks the landing page's changes against its four components", async () => {
  async function patch(changes: object) {
    const init = { method: 'PATCH', headers: { 'content-type': 'application/json' }, body: JSON.stringify(changes) };
    return (await fetch(`${demo.url}api/settings/landing`, init)).json();
  }
  const changes = {
    'button.accent_color': '#e11d48',
    'dialog.title': 'Get it',
    'pricing.plans.home.price': 15,
    'pricing.plans..order': 'home,starter',
    'qr.size': 200,
  };
  expect(await patch(changes)).toEqual(changes);
  expect(await patch({ 'qr.size': 1, kind: 'line' })).toEqual({
    error: '"qr.size" is not valid: qr.size is 1, but expects at least 64. "kind" is not a setting.',
  });
});

test('a chart that is saved under a name is pasted once on another origin, and follows the editor', async () => {
  const editor = await open('');
  await editor.getByRole('link', { name: 'Save a chart' }).click();
  await type(editor, 'title.text', 'Spring');
  await editor.getByLabel('Saved name').fill('acme');
  await save(editor);
  const snippets = [await getSnippet(editor, 'Iframe'), await getSnippet(editor, 'Element')];
  expect(snippets).toEqual([
    expect.stringContaining('embed.html?saved=acme"'),
    expect.stringContaining('<demo-chart saved="acme">'),
  ]);
  await editor.evaluate(axe.source);
  expect(await editor.evaluate(async () => (await globalThis.axe.run('.us-name')).violations)).toEqual([]);

  const blog = await open(await serveBlog(`<!doctype html>${snippets.join('')}`));
  const expectTitles = (title: string) =>
    Promise.all([blog.frameLocator('iframe'), blog.locator('demo-chart')].map((view) => expectTitle(view, title)));
  await expectTitles('Spring');

  await type(editor, 'title.text', 'Summer');
  await editor.getByText('without your unsaved changes').waitFor();
  await save(editor);
  await editor.getByText('without your unsaved changes').waitFor({ state: 'detached' });
  await showTab(blog);
  await expectTitles('Summer');

  const other = await open('share.html?saved=acme');
  await type(other, 'title.text', 'Autumn');
  await save(other);
  await blog.reload();
  await expectTitles('Autumn');

  const write = (url: string) =>
    fetch(url, { method: 'PATCH', headers: { 'content-type': 'application/json' }, body: '{"title":"Blog"}' }).then(
      ({ ok }) => ok,
      () => false,
    );
  expect(await blog.evaluate(write, `${demo.url}api/settings/chart-acme`)).toBe(false);
  expect(await demo.read('chart-acme')).toEqual({ title: 'Autumn' });
});
