// The site that `unmarshal site` makes of the example library's chart, as a non-developer would use it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { serve } from './browser.ts';
import { settled, setUpPages } from './pages.ts';
import { getSnippet, previewOf } from './site-editor.ts';

const library = join(import.meta.dirname, '../../library');
const folder = mkdtempSync(join(tmpdir(), 'unmarshal-site-'));
const faults = [];
const newPage = setUpPages();
let server: Awaited<ReturnType<typeof serve>>;

function writeSite(cwd, module, out, ...options) {
  const command = join(import.meta.dirname, '../../../packages/cli/bin/unmarshal.js');
  execFileSync(process.execPath, [command, 'site', module, '--out', join(folder, out), ...options], { cwd });
}

beforeAll(async () => {
  writeSite(library, 'src/chart/Chart.tsx', 'any/path', '--tag', 'my-chart');
  server = await serve(folder);
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await server?.close();
  rmSync(folder, { recursive: true });
});

async function open(address, options = {}) {
  const page = await newPage(options);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
  await page.goto(new URL(address, server.url).href);
  return page;
}

function pasted(name, html) {
  writeFileSync(join(folder, name), `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`);
  return open(name);
}

async function inReactApp(jsx) {
  const contents = `import { createRoot } from 'react-dom/client'; import { Chart } from './src/chart/Chart.tsx';
    createRoot(document.querySelector('main')).render(${jsx});`;
  const stdin = { contents, loader: 'tsx', resolveDir: library } as const;
  await build({ stdin, bundle: true, minify: true, jsx: 'automatic', outfile: join(folder, 'app.js') });
  return pasted('app.html', '<link rel="stylesheet" href="app.css"><main></main><script src="app.js"></script>');
}

/** What a chart shows, whatever its width. */
const lookOf = (page) =>
  page.locator('.ui-chart').evaluate((chart) => {
    const all = (selector, read) => [...chart.querySelectorAll(selector)].map(read);
    const { backgroundColor, color, height } = getComputedStyle(chart);
    return {
      style: [backgroundColor, color, height],
      texts: all('.ui-chart-title, li, svg text', ({ textContent }) => textContent),
      lines: all('.recharts-area-curve', (line) => [
        getComputedStyle(line).stroke,
        line.getAttribute('d').split('C').length,
      ]),
    };
  });

test('each snippet, pasted into a blank page, gives the chart that was set up', async () => {
  const page = await open('any/path/');
  const title = `Q&A: "it's" </script><b>{1}`;
  await page.getByLabel('Title', { exact: true }).fill(title);
  await page.getByRole('button', { name: 'Add to Series' }).click();
  await page.keyboard.type('Partners');
  const card = page.getByRole('group', { name: 'Partners' });
  for (const value of ['10', '25', '18']) {
    await card.getByRole('button', { name: 'Add to Values' }).click();
    await page.keyboard.type(value);
  }
  await page.getByLabel('Theme').selectOption('Dark');
  await card.getByLabel('Colour', { exact: true }).fill('tomato');

  await expect.poll(async () => (await lookOf(previewOf(page))).lines[2]).toEqual(['rgb(255, 99, 71)', 3]);
  await settled(page);
  const look = await lookOf(previewOf(page));
  expect(look.texts.slice(0, 4)).toEqual([title, 'Online', 'In store', 'Partners']);
  expect(look.style[0]).not.toBe('rgb(255, 255, 255)');

  const snippet = (label) => getSnippet(page, label);
  const framed = await pasted('iframe.html', await snippet('Iframe'));
  const copies = [
    await open(await snippet('Link')),
    framed.frameLocator('iframe'),
    await pasted('element.html', await snippet('Element')),
    await inReactApp(await snippet('JSX')),
  ];
  for (const copy of copies) await expect.poll(() => lookOf(copy)).toEqual(look);
  await expect.poll(() => copies[1].locator('html').evaluate((html) => html.scrollHeight <= innerHeight)).toBe(true);
});

test('a component that throws shows its message as text, keeps the panel, and recovers at the next change', async () => {
  writeSite(import.meta.dirname, 'fragile.tsx', 'fragile');
  const page = await open('fragile/');
  const stage = page.getByRole('region', { name: 'Preview' });
  const getText = async () =>
    [await stage.getByRole('alert').allTextContents(), await previewOf(page).locator('#root').textContent()]
      .flat()
      .join('');
  const shows = (text) => expect.poll(getText).toBe(text);
  await shows('Room for 1');

  for (const seats of ['5', '6']) {
    await page.getByLabel('Seats', { exact: true }).fill(seats);
    await shows(`The component failed with these settings: No room for <b>${seats}</b>`);
    expect(await stage.getByRole('alert').evaluate((alert) => alert.childElementCount)).toBe(0);
  }
  await page.getByLabel('Seats', { exact: true }).fill('2');
  await shows('Room for 2');
  // React logs what it catches.
  expect(faults.splice(0)).toEqual([5, 6].map((seats) => expect.stringContaining(`No room for <b>${seats}</b>`)));
});

test.each([
  ['light', 1280],
  ['dark', 320],
])('axe finds no fault in the %s theme at %d px, under a strict policy', async (colorScheme, width) => {
  const page = await open('any/path/', { colorScheme, viewport: { width, height: 800 } });
  await page.route(/path\/(\?|embed\.html)/, async (route) => {
    const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'; img-src data:" };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  await page.goto(`${server.url}any/path/?chart.series.0.color=red&chart.kind=pie`);
  await page.getByText('expects one of').waitFor();
  await previewOf(page).locator('.ui-chart').waitFor();
  for (const summary of await page.locator('.us-keys summary').all()) await summary.click();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});
