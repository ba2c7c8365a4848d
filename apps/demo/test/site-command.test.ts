// The site that `unmarshal site` makes of the example library's chart, as a non-developer would use it.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser, serve } from './browser.ts';

const library = join(import.meta.dirname, '../../library');
const folder = mkdtempSync(join(tmpdir(), 'unmarshal-site-'));
const faults = [];
let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const command = join(import.meta.dirname, '../../../packages/cli/bin/unmarshal.js');
  const args = ['site', 'src/chart/Chart.tsx', '--tag', 'my-chart', '--out', join(folder, 'any/path')];
  execFileSync(process.execPath, [command, ...args], { cwd: library });
  [server, browser] = await Promise.all([serve(folder), launchBrowser()]);
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(folder, { recursive: true });
});

async function open(address, options = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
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

  await expect.poll(async () => (await lookOf(page)).lines[2]).toEqual(['rgb(255, 99, 71)', 3]);
  const look = await lookOf(page);
  expect(look.texts.slice(0, 4)).toEqual([title, 'Online', 'In store', 'Partners']);
  expect(look.style[0]).not.toBe('rgb(255, 255, 255)');

  const snippet = (label) => page.getByLabel(label, { exact: true }).inputValue();
  const framed = await pasted('iframe.html', await snippet('Iframe'));
  const copies = [
    await open(await snippet('Link')),
    framed.frameLocator('iframe'),
    await pasted('element.html', await snippet('Element')),
    await inReactApp(await snippet('JSX')),
  ];
  for (const copy of copies) await expect.poll(() => lookOf(copy)).toEqual(look);
  expect(await copies[1].locator('html').evaluate((html) => html.scrollHeight <= innerHeight)).toBe(true);
});

test.each([
  ['light', 1280],
  ['dark', 320],
])('axe finds no fault in the %s theme at %d px, under a strict policy', async (colorScheme, width) => {
  const page = await open('any/path/', { colorScheme, viewport: { width, height: 800 } });
  await page.route('**/path/?*', async (route) => {
    const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'; img-src data:" };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  await page.goto(`${server.url}any/path/?chart.series.0.color=red&chart.kind=pie`);
  await page.getByText('expects one of').waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});
