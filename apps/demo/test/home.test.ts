import axe from 'axe-core';
import { expect, test } from 'vitest';
import { pushQuery, setUpSite } from './site.ts';

const open = setUpSite();
const titles = (page) => page.locator('.chart-title').allTextContents();

test('a link with a raw # and a bad age gives a red card for Zoë and a message about the age', async () => {
  const page = await open('?background_color=#ff0000&person_name=Zoë&person_age=abc');
  expect(await page.locator('.card').evaluate((card) => getComputedStyle(card).backgroundColor)).toBe('rgb(255, 0, 0)');
  expect(await page.textContent('.card-name')).toBe('Zoë');
  expect(await page.textContent('.card-age')).toBe('Age not given');
  expect(await page.locator('.issue-error').allTextContents()).toEqual([
    expect.stringMatching(/person_age.*abc|abc.*person_age/),
  ]);
});

test('a scoped key changes one chart and wins over a plain key, which changes both', async () => {
  const page = await open('?visits.title=One');
  expect(await titles(page)).toEqual(['Monthly sales', 'One']);
  await pushQuery(page, 'title=Both');
  expect(await titles(page)).toEqual(['Both', 'Both']);
  await pushQuery(page, 'sales.title=Mine&title=Both');
  expect(await titles(page)).toEqual(['Mine', 'Both']);
});

test('heading is another key for the title', async () => {
  const page = await open('?heading=Other');
  expect(await titles(page)).toEqual(['Other', 'Other']);
  await pushQuery(page, 'heading=Other&title=First');
  expect(await titles(page)).toEqual(['First', 'First']);
});

test('the page follows its links, back and forward', async () => {
  const page = await open();
  const name = () => page.textContent('.card-name');
  await page.getByRole('link', { name: 'Someone else' }).click();
  await expect.poll(name).toBe('Grace');
  await page.goBack();
  await expect.poll(name).toBe('Ada');
  await page.goForward();
  await expect.poll(name).toBe('Grace');
  await page.getByRole('link', { name: 'Reset' }).first().click();
  await expect.poll(name).toBe('Ada');
});

test('the front page links to the landing page, which the demo serves', async () => {
  const page = await open();
  await page.getByRole('link', { name: 'landing page' }).click();
  await expect.poll(() => page.getByRole('article').count()).toBe(3);
  expect(await page.title()).toMatch(/^Dewpot/);
});

test('only the links that promise a mistake or a warning give issues', async () => {
  const page = await open();
  const found = {};
  for (const link of await page.locator('.try-link').all()) {
    await pushQuery(page, (await link.getAttribute('href')).slice(1));
    const count = await page.locator('.issue').count();
    if (count) found[await link.locator('strong').textContent()] = count;
  }
  expect(found).toEqual({
    'A link with a mistake': 1,
    'For bars only': 1,
    'An axis upside down': 1,
    'Two mistakes': 2,
  });
});

test('the card picks black or white text to suit its colour', async () => {
  const page = await open('', { colorScheme: 'dark' });
  const lightness = { '000': 100, navy: 100, '666': 100, '888': 0, yellow: 0, transparent: 0, '00000020': 0 };
  for (const [color, expected] of Object.entries(lightness)) {
    await pushQuery(page, `background_color=${color}`);
    const text = await page.locator('.card-name').evaluate((name) => getComputedStyle(name).color);
    expect(text, color).toBe(`lch(${expected} 0 0)`);
  }
});

test('awkward links leave two charts with finite shapes, inside a phone screen', async () => {
  const page = await open('', { viewport: { width: 360, height: 740 } });
  const queries = [
    'values=&compare_values=&categories=',
    'values=0&compare_values=',
    'values=-5,-9&compare_values=',
    'values=1e308,-1e308&cumulative',
    'values=1e12,-1e12,1e12&cumulative&notation=standard',
    'values=5e-324&compare_values=',
    'y_min=90&y_max=10',
    'y_min=5&y_max=5',
    'y_min=1e12',
    'series.0=&series.999999999.values=1&chart_width=5000px',
    `values=&compare_values=&series.0.values=-3&series.0.show_labels&series.0.name=${'W'.repeat(2000)}`,
    'y_min=999999999999.999&y_max=1e12&y_ticks=12',
    `values=${'1,'.repeat(9000)}1&max_points=100`,
    `title=${'W'.repeat(2000)}&person_name=${'W'.repeat(2000)}&number_prefix=${'W'.repeat(2000)}`,
    'notes=[1]&grid_dash=0-0&line_dash=nonsense',
    'notes=null&categories=constructor,__proto__',
    'notes={"Jan":{"a":1}}&source_link=javascript:alert(1)',
    'plot_height=140&max_width=260&padding=48&font_size=20&x_angle=90&x_title=a&y_title=b&label_offset=30',
  ];
  for (const query of queries.flatMap((query) => [`${query}&kind=bar`, `${query}&kind=area`])) {
    await pushQuery(page, query);
    const plots = await page.locator('.chart-plot').evaluateAll((all) => all.map((plot) => plot.outerHTML));
    expect(plots, query).toHaveLength(2);
    expect(plots.join(), query).not.toMatch(/NaN|Infinity/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), query).toBe(360);
  }
});

test.each([
  ['light', 1280],
  ['dark', 360],
])('axe finds no fault in the %s theme at %d px', async (colorScheme, width) => {
  const query = '?background_color=#ff0000&person_age=abc&source_link=/data';
  const page = await open(query, { colorScheme, viewport: { width, height: 800 } });
  await page.click('summary');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
});
