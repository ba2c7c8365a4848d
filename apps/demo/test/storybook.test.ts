import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { serve } from './browser.ts';
import { settled, setUpPages } from './pages.ts';

const newPage = setUpPages();
let folder: string;
let site: Awaited<ReturnType<typeof serve>>;
let shared: Page;
let page: Page;
const errors: Error[] = [];

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'unmarshal-storybook-'));
  const command = createRequire(import.meta.url).resolve('storybook/internal/bin/dispatcher');
  await promisify(execFile)(process.execPath, [command, 'build', '--quiet', '--disable-telemetry', '-o', folder], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, NODE_ENV: 'production' },
  });
  site = await serve(folder);
});

afterAll(async () => {
  await site?.close();
  await rm(folder, { recursive: true, force: true });
});

async function pageIn(timezoneId: string) {
  const made = await newPage({
    viewport: { width: 1280, height: 1000 },
    timezoneId,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  made.on('pageerror', (error) => errors.push(error));
  // Storybook's spinners ignore `reducedMotion`, and take a third of the work of a load.
  await made.addInitScript(() => {
    const still = new CSSStyleSheet();
    still.replaceSync('*, ::before, ::after { animation: none !important; transition: none !important }');
    document.adoptedStyleSheets.push(still);
  });
  return made;
}

// A new page would fetch and compile Storybook's 7 MB of scripts again, so the tests share one.
beforeAll(async () => {
  shared = await pageIn('UTC');
  // Storybook stores which panel is open.
  await shared.addInitScript(() => {
    if (window !== top || !location.protocol.startsWith('http')) return;
    localStorage.clear();
    sessionStorage.clear();
  });
});

beforeEach(() => {
  page = shared;
});

afterEach(async () => {
  await shared.goto('about:blank');
  expect(errors.splice(0)).toEqual([]);
});

const open = (path: string) => page.goto(`${site.url}index.html?path=${path}`);
const preview = () => page.frameLocator('#storybook-preview-iframe');
const props = async () => JSON.parse(await preview().getByTestId('props').innerText());
const row = (path: string) => page.getByRole('row').filter({ has: page.getByText(path, { exact: true }) });

/** Does something to a control, and waits until the preview has sent the args back to the controls. */
async function roundTrip(action: () => Promise<void>) {
  const echo = await page.evaluateHandle(() => ({
    heard: new Promise((resolve) => window.__STORYBOOK_ADDONS_CHANNEL__.once('storyArgsUpdated', resolve)),
  }));
  await action();
  await echo.evaluate(({ heard }) => heard.then(() => {}));
  await settled(page);
}

/**
 * "Set object" shows `{}` at once, and again when the preview sends it back. If other text was entered meanwhile, that
 * replaces the box with one that holds `{}`, takes the focus, and writes `{}` on losing it.
 */
async function setJson(path: string, json: string) {
  await roundTrip(() => row(path).getByText('Set object').click());
  await row(path).locator('textarea').fill(json);
  await roundTrip(() => row(path).getByRole('switch').click());
  await row(path).locator('textarea').waitFor({ state: 'detached' });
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
  // The colour input reports a moment after the others.
  await page.waitForURL(/line__color:/);
  await page.reload();
  await expect.poll(props).toEqual(changed);

  await page.getByRole('button', { name: 'Reset controls' }).click();
  await expect.poll(props).toEqual(start);
});

test('bad text stays in its control, and the story says why it is not used', async () => {
  await open('/story/controls--every-kind');
  await row('line.dash').locator('textarea').fill('wavy');
  expect(await preview().getByRole('alert').innerText()).toMatch(/^line\.dash is "wavy", but expects solid, dashed/);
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
  expect(table).toContain('a|b');
  const links = preview().locator('.docblock-argstable a');
  expect(await links.evaluateAll((all) => all.map((link) => [link.textContent, link.getAttribute('href')]))).toEqual([
    ['https://example.com/a_b-c?d=1&e=2#f', 'https://example.com/a_b-c?d=1&e=2#f'],
    ['the guide', 'https://example.com/my_guide'],
  ]);
});

const input = (path: string) => row(path).locator('input');
const colors = async () => (await props()).colors;

async function query() {
  await page.getByRole('tab', { name: 'Parameters' }).click();
  return page.getByRole('status', { name: 'Query' }).innerText();
}

test('an untouched control follows the preset, and a touched one wins, also after a reload', async () => {
  await open('/story/ticket--light');
  await expect.poll(colors).toEqual({ paper: '#ffffff', ink: '#222222', edge: '#222222' });
  await page.getByText('Paper and ink').first().waitFor();
  await row('theme').locator('select').selectOption({ label: 'Night' });
  await expect.poll(colors).toEqual({ paper: '#111827', ink: '#eeeeee', edge: '#eeeeee' });
  expect(await input('colors.ink').inputValue()).toBe('');

  await input('colors.ink').fill('#222222');
  const touched = { paper: '#111827', ink: '#222222', edge: '#222222' };
  await expect.poll(colors).toEqual(touched);
  await page.waitForURL(/colors__ink:/);
  await page.reload();
  await expect.poll(colors).toEqual(touched);
  await expect.poll(query).toBe('?ticket.theme=dark&ticket.ink=222222');

  await page.getByRole('tab', { name: 'Controls' }).click();
  await input('colors.ink').fill('');
  await expect.poll(colors).toEqual({ paper: '#111827', ink: '#eeeeee', edge: '#eeeeee' });
});

test('a control that does not apply is hidden, and keeps its value', async () => {
  await open('/story/ticket--dark');
  await expect.poll(props).toMatchObject({ glow: 300, colors: { paper: '#111827' } });
  await row('glow').locator('textarea').fill('2s');
  await expect.poll(props).toMatchObject({ glow: 2000 });
  await row('theme').locator('select').selectOption('light');
  await row('glow').waitFor({ state: 'detached' });
  await expect.poll(props).toMatchObject({ theme: 'light', glow: 2000 });
});

test('a broken rule shows its message, and the story keeps sound values', async () => {
  await open('/story/ticket--light');
  await input('hours.from').fill('23');
  expect(await preview().getByRole('alert').innerText()).toBe(
    'hours.from breaks a rule (it must start before it ends). Using the default, 18.',
  );
  expect((await props()).hours).toEqual({ from: 18, to: 22 });
});

test('records are edited like props, and their secret members are not shown', async () => {
  await open('/story/ticket--dark');
  await expect.poll(async () => (await props()).guests).toEqual([{ name: 'Grace', seat: 1, hasCode: true }]);
  await row('guests').getByRole('switch', { name: 'Edit guests as JSON' }).click();
  const box = row('guests').locator('textarea');
  expect(JSON.parse(await box.inputValue())).toEqual([{ name: 'Grace', seat: 1 }]);
  await box.fill('[{ "name": "Grace", "seat": 1 }, { "seat": "4" }]');
  await box.blur();
  const guests = [
    { name: 'Grace', seat: 1, hasCode: true },
    { name: 'Guest', seat: 4 },
  ];
  await expect.poll(async () => (await props()).guests).toEqual(guests);
  await page.waitForURL(/args=guests/);
  await page.reload();
  await expect.poll(async () => (await props()).guests).toEqual(guests);
  expect(await page.locator('body').innerText()).not.toContain('sample-code');

  await expect.poll(query).toBe('?ticket.theme=dark&ticket.guests=&ticket.guests.0.name=Grace&ticket.guests.1.seat=4');
  expect(await row('ticket.guests.N.seat').innerText()).toMatch(/guests\.N\.seat\s+number\s+1\s+The number on/);
});

test('colours that only a prop may hold work as args and in the control', async () => {
  await open('/story/ticket--page-colors');
  await expect.poll(colors).toEqual({ paper: 'var(--paper, white)', ink: 'inherit', edge: 'inherit' });
  expect(await input('colors.paper').inputValue()).toBe('var(--paper, white)');
  await input('colors.paper').fill('inherit');
  await input('colors.ink').fill('var(--ink, navy)');
  await expect.poll(colors).toEqual({ paper: 'inherit', ink: 'var(--ink, navy)', edge: 'var(--ink, navy)' });
  expect(await preview().getByRole('alert').count()).toBe(0);
});

test.each(['America/New_York', 'Pacific/Kiritimati'])('a day is the same day in %s', async (zone) => {
  page = await pageIn(zone);
  await open('/story/ticket--light');
  await expect.poll(props).toMatchObject({ date: '2026-12-21' });
  expect(await row('date').locator('textarea').inputValue()).toBe('2026-12-21');
  await row('date').locator('textarea').fill('2027-01-01');
  await page.waitForURL(/date:2027-01-01/);
  await page.reload();
  await expect.poll(props).toMatchObject({ date: '2027-01-01' });
});

test("the chart's controls follow its kind", async () => {
  await open('/story/chart--dashed-line');
  await preview().locator('.chart[data-theme=dark]').waitFor();
  expect(await row('line.dash').locator('textarea').inputValue()).toBe('8-4');
  expect(await row('line.areaOpacity').count()).toBe(0);
  await row('kind').locator('select').selectOption('area');
  await row('line.areaOpacity').waitFor();
  expect(await preview().getByRole('alert').count()).toBe(0);
});

test("the chart's palette story has the palette's colours and a further series", async () => {
  await open('/story/chart--midnight');
  await preview().locator('.chart[data-theme=dark]').getByText('Plan').waitFor();
  await expect.poll(query).toBe('?palette=midnight&series=&series.0.name=Plan&series.0.values=40,45,50,55,60,65');
});

const items = () => preview().getByTestId('items').getByRole('listitem').allInnerTexts();

test("under CSF factories, a control shows the story's nested arg", async () => {
  await open('/story/menu--wide');
  await expect.poll(props).toMatchObject({ gap: 12 });
  expect(await input('look.gap').inputValue()).toBe('12');
  await expect.poll(query).toBe('?gap=12');
});

test('a reload keeps choices added to a default or taken from it, and an array in an object field', async () => {
  await open('/story/menu--wide');
  await row('actions').getByRole('switch', { name: 'Edit actions as JSON' }).click();
  await row('actions').locator('textarea').fill('[{ "text": "Go" }, { "text": "Stop" }]');
  await row('actions').locator('textarea').blur();
  await page.waitForURL(/actions/);

  const steps: [string[], string][] = [
    [['top', 'left', 'right'], 'sides[2]:right'],
    [['top'], 'sides[1]:!undefined'],
    [[], 'sides[0]:!undefined'],
  ];
  for (const [sides, inUrl] of steps) {
    await row('sides').locator('select').selectOption(sides);
    await page.waitForURL((url) => decodeURIComponent(url.search).includes(inUrl));
    await page.reload();
    await expect.poll(props).toMatchObject({ sides, isArray: true });
    await row('sides').waitFor();
    await expect.poll(() => row('sides').locator('option:checked').allInnerTexts()).toEqual(sides);
    expect(await items()).toEqual(['Go', 'Stop']);
  }
});

const beyondJson = {
  cycles: ['Home in Home', 'Open in Open', 'New in New', 'Ada in Ada'],
  code: ['★Star 7', '↓Save now', 'Anchor NAV'],
};

test.each(Object.entries(beyondJson))(
  'args with %s reach the component, and other controls work',
  async (story, shown) => {
    await open(`/story/menu--${story}`);
    await expect.poll(items).toEqual(shown);
    await row('title').locator('textarea').fill('Mine');
    await page.waitForURL(/args=title:Mine$/);
    await expect.poll(props).toMatchObject({ title: 'Mine' });
    expect(await items()).toEqual(shown);
    expect(await row('actions').getByRole('switch').count()).toBe(0);
    await expect.poll(query).toBe('?title=Mine&sections=&sections.0.name=Files');
  },
);

test('the autodocs page shows those stories too', async () => {
  await open('/docs/menu--docs');
  await expect.poll(items).toEqual(['Go', 'Go', ...beyondJson.cycles, ...beyondJson.code]);
});
