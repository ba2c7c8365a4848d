import { join } from 'node:path';
import { build } from 'esbuild';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { setUpPages } from './pages.ts';

const newPage = setUpPages();
let script: string;
const faults = [];

beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, 'inspector-page.tsx')];
  script = (await build({ entryPoints, bundle: true, write: false, jsx: 'automatic' })).outputFiles[0].text;
});
afterEach(() => expect(faults.splice(0)).toEqual([]));

/** Opens the page under a strict Content Security Policy. */
async function open(css = '', options: BrowserContextOptions = {}) {
  const page = await newPage(options);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
  await page.route('**/*', (route) => {
    const url = route.request().url();
    if (url.endsWith('.js')) return route.fulfill({ contentType: 'text/javascript', body: script });
    if (url.endsWith('.css')) return route.fulfill({ contentType: 'text/css', body: css });
    const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'" };
    const body =
      '<!doctype html><link rel="stylesheet" href="/page.css"><div id="root"></div><script src="/page.js"></script>';
    return route.fulfill({ headers, body });
  });
  await page.goto('http://127.0.0.1/');
  return page;
}

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const heading = (page: Page) => expect.poll(() => page.locator('.um-bar h2').textContent());

async function centerOf(page: Page, selector: string): Promise<[number, number]> {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width / 2, y + height / 2];
}

test.each(['mouse', 'touch'])('picking by %s chooses any element, and the page gets no event', async (device) => {
  const page = await open('', { hasTouch: device === 'touch' });
  const press = async (selector: string) => {
    const point = await centerOf(page, selector);
    await (device === 'touch' ? page.touchscreen.tap(...point) : page.mouse.dblclick(...point));
  };
  await button(page, 'Edit page').press('Enter');
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['click', 'dblclick', 'mousedown', 'mouseup', 'touchstart', 'touchend']) {
      document.querySelector('main').addEventListener(type, () => window.heard.push(type), true);
    }
  });
  for (const [selector, scope] of [
    ['main a', 'link'],
    ['main :disabled', 'disabled'],
    ['main input', 'checkbox'],
  ]) {
    await button(page, 'Pick').click();
    await press(selector);
    await heading(page).toBe(`Label ${scope}`);
  }
  await button(page, 'Pick').click();
  await page.mouse.click(...(await centerOf(page, 'iframe')));
  await heading(page).toBe('Label frame');
  expect(await page.evaluate(() => [window.heard, location.hash, document.adoptedStyleSheets.length])).toEqual([
    [],
    '',
    0,
  ]);
  expect(await page.getByLabel('Checkbox').isChecked()).toBe(false);
});

test('picking outlines what is under the pointer, and Escape cancels it', async () => {
  const page = await open();
  await button(page, 'Edit page').click();
  await page.evaluate(() => {
    for (const type of ['pointerdown', 'pointerover', 'pointermove']) {
      document.querySelector('main').addEventListener(type, () => document.body.setAttribute('data-heard', type));
    }
  });
  await page.mouse.move(...(await centerOf(page, 'main a')));
  const { x, width } = await page.locator('main a').boundingBox();
  const outline = () =>
    page.locator('[data-outline][d]').evaluateAll((all) => all.map((path) => [path.getBBox().x, path.getBBox().width]));
  await expect.poll(outline).toEqual([[expect.closeTo(x - 3), expect.closeTo(width + 6)]]);
  await page.locator('h1').click();
  await page.getByText('That part has no settings').waitFor();
  expect(await page.getAttribute('body', 'data-heard')).toBe(null);

  await page.keyboard.press('Escape');
  await heading(page).toBe('Edit page');
  await page.getByText('Our plans').click();
  expect(page.url()).toContain('#followed');
});

test('it works above a native modal dialog, and after that dialog is closed or removed', async () => {
  const page = await open('dialog { translate: 10px; overflow: hidden }');
  await button(page, 'Open').click();
  await button(page, 'Edit page').click();
  await page.getByText('Hello dialog').click();
  await page.getByRole('textbox', { name: 'Text' }).fill('Changed');
  await page.getByText('Changed dialog').waitFor();
  await page.keyboard.press('Escape');
  await button(page, 'Remove').click();

  await button(page, 'Open').click();
  await page.keyboard.press('Escape');
  await button(page, 'Edit page').click();
  await button(page, 'Show changes').click();
  await page.getByText('Not on the page now').waitFor();
});

test("the page's styles do not reach it", async () => {
  const hostile = `html { font-size: 40px } body { color: red; letter-spacing: 5px; text-transform: uppercase }
    body > :not(#root) { display: none !important; opacity: 0.2 !important; transform: scale(2) !important }
    * { font-family: serif !important; line-height: 3 !important } button, input { padding: 30px !important }
    ::backdrop { background: red } main { visibility: hidden }`;
  const pictures = [];
  for (const css of ['main { visibility: hidden }', hostile]) {
    const page = await open(css);
    await button(page, 'Edit page').press('Enter');
    await button(page, 'Label link').press('Enter');
    const { x, y, width, height } = await page.locator('.um-window').boundingBox();
    pictures.push(await page.screenshot({ clip: { x: x + 12, y, width: width - 24, height } }));
  }
  expect(pictures[0].equals(pictures[1])).toBe(true);
});
