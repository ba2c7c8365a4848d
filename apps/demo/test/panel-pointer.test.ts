// What only a real browser shows: clicks that depend on the layout, colours, and the phone layout.
import { expect, test } from 'vitest';
import { settled } from './pages.ts';
import { setUpSite } from './site.ts';

const open = setUpSite();
const row = (page, path) => page.locator(`[data-path="${path}"]`);
const box = (page, path) => row(page, path).locator('.um-box');
const lands = (page, query) => expect.poll(() => page.evaluate(() => location.search)).toBe(query);

async function playground(query = '', options = {}) {
  const page = await open(`playground.html${query}`, options);
  await page.locator('details').evaluateAll((groups) => groups.map((one) => one.setAttribute('open', '')));
  await settled(page);
  return page;
}

test('a double click on Remove removes one item or card, and presses nothing that takes its place', async () => {
  const page = await playground('?values=1,2,3&series.0.name=A&series.1.name=B&series.2.name=C');
  const titles = () => page.locator('.um-fold').allTextContents();
  await page.getByRole('button', { name: 'Remove Values 1' }).dblclick();
  expect(await box(page, 'data.values').count()).toBe(2);
  await page.getByRole('button', { name: 'Remove A', exact: true }).dblclick();
  expect(await titles()).toEqual(['B', 'C']);
  await page.getByRole('button', { name: 'Remove C', exact: true }).dblclick();
  expect(await titles()).toEqual(['B']);
  await page.getByRole('button', { name: 'Remove B', exact: true }).click();
  expect(await titles()).toEqual([]);
});

test.each(['click', 'tap'])('a %s on a switch lands after rejected text, and one Back undoes it', async (press) => {
  const page = await playground('?utm=1', { hasTouch: true, viewport: { width: 1280, height: 1400 } });
  const length = await page.evaluate(() => history.length);
  // The first text breaks a rule. Undoing it removes a message from two rows above the switch.
  await box(page, 'axes.y.max').fill('10');
  await lands(page, '?utm=1&y_max=10');
  await box(page, 'axes.y.min').fill('90');
  await lands(page, '?utm=1&y_max=10&y_min=90');
  await box(page, 'axes.y.min').fill('90x');
  // The browser would make up for a message that goes from above the visible rows.
  await row(page, 'axes.y.min').evaluate((one) => one.scrollIntoView({ block: 'start' }));
  const { x, y } = await row(page, 'axes.y.max')
    .locator('xpath=following::input[@role="switch"]')
    .first()
    .boundingBox();
  await (press === 'tap' ? page.touchscreen.tap(x + 20, y + 12) : page.mouse.click(x + 20, y + 12));
  await expect.poll(() => page.evaluate(() => location.search)).toMatch(/^\?utm=1&y_max=10&\w+=(true|false)$/);
  expect(await page.evaluate(() => history.length)).toBe(length + 2);
  await page.goBack();
  await lands(page, '?utm=1&y_max=10');
});

test('the picker starts at any colour and keeps its alpha, which a slider changes', async () => {
  const page = await playground('?series_color=33669980');
  const picker = row(page, 'colors.series').locator('[type=color]');
  const opacity = row(page, 'colors.series').getByRole('slider');
  expect([await picker.inputValue(), await opacity.inputValue()]).toEqual(['#336699', '50']);
  await picker.fill('#ff0000');
  await lands(page, '?series_color=ff000080');
  await opacity.press('End');
  await lands(page, '?series_color=ff0000');
  for (const [color, hex, percent] of [
    ['lab(100 0 0)', '#ffffff', '100'],
    ['color(display-p3 0 1 0)', '#00ff00', '100'],
    ['color-mix(in srgb, blue 40%, transparent)', '#0000ff', '40'],
    ['hsl(120 100% 25% / 0.2)', '#008000', '20'],
    ['oklch(0.628 0.2577 29.23 / 25%)', '#ff0000', '25'],
  ]) {
    await box(page, 'colors.series').fill(color);
    expect([await picker.inputValue(), await opacity.inputValue()], color).toEqual([hex, percent]);
  }
  await opacity.press('ArrowRight');
  expect(await box(page, 'colors.series').inputValue()).toBe('oklch(0.628 0.2577 29.23 / 0.26)');
});

test('on a phone the whole chart stays in view above the input, and its messages are German', async () => {
  const page = await playground('?lang=de&font_size=99', { viewport: { width: 375, height: 667 } });
  expect(await page.textContent('.issue')).toBe(
    'Nicht verwendet font_size ist ungültig. Erwartet wird höchstens 20. Es gilt 12 (Standard).',
  );
  await box(page, 'footer.source').focus();
  await box(page, 'title.subtitle').focus();
  await settled(page);
  const [chart, input] = [await page.locator('.chart').boundingBox(), await box(page, 'title.subtitle').boundingBox()];
  expect(chart.y).toBe(0);
  expect(input.y).toBeGreaterThan(chart.height);
  expect(input.y + input.height).toBeLessThan(667);
  expect(await page.locator('.chart').evaluate((one) => one.scrollHeight - one.clientHeight)).toBeLessThan(2);

  await page.getByRole('link', { name: 'Charts' }).click();
  await expect.poll(async () => Math.abs((await page.locator('#charts').boundingBox()).y)).toBeLessThan(50);
});
