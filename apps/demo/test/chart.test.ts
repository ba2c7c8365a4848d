import { describe, expect, test } from 'vitest';
import { pushQuery, setUpSite } from './site.ts';

const open = setUpSite();
const RED = 'rgb(255, 0, 0)';
const styles = (page, selector, name) =>
  page.locator(`#sales ${selector}`).evaluateAll((all, name) => all.map((one) => getComputedStyle(one)[name]), name);
const texts = (page, selector) => page.locator(`#sales ${selector}`).allTextContents();
const legendColors = (page) => styles(page, '.chart-legend span', 'backgroundColor');
const scale = (page) => texts(page, 'svg text[text-anchor=end]');
const drawing = (page) => page.locator('#sales svg').innerHTML();
const summary = (page) => page.locator('#sales svg').getAttribute('aria-label');

describe('further series', () => {
  test.each(['bar', 'line', 'area', 'dots'])('a link adds a red one to a %s chart in a palette', async (kind) => {
    const page = await open(`?kind=${kind}&palette=ocean&series.0.values=5,9,7&series.0.color=f00`);
    const [main, second] = ['rgb(2, 132, 199)', 'rgb(125, 211, 252)'];
    expect(await texts(page, '.chart-legend li')).toEqual(['This year', 'Last year', 'Series 3']);
    expect(await legendColors(page)).toEqual([main, second, RED]);
    expect(await styles(page, kind === 'bar' ? 'rect' : 'circle', 'fill')).toEqual([
      ...Array(3).fill(RED),
      ...Array(6).fill(second),
      ...Array(6).fill(main),
    ]);
    expect(await summary(page)).toContain('Series 3: Jan 5, Feb 9, Mar 7.');
    expect(await texts(page, '.issue')).toEqual([]);
  });

  test('forty get distinct colours, the first from the palette, and bars that do not overlap', async () => {
    const keys = Array.from({ length: 40 }, (_, index) => `series.${index}.values=${index + 1}`);
    const page = await open(`?palette=forest&${keys.join('&')}&series.1.color=d9a521`);
    const colors = await legendColors(page);
    expect(new Set(colors).size).toBe(42);
    expect(colors.slice(2, 5)).toEqual(['rgb(180, 98, 58)', 'rgb(217, 165, 33)', 'rgb(59, 142, 165)']);
    const bars = await page
      .locator('#sales rect')
      .evaluateAll((all) => all.map((bar) => bar.getBoundingClientRect().toJSON()).sort((a, b) => a.left - b.left));
    expect(bars).toHaveLength(52);
    expect(bars.filter((bar, index) => bar.right > bars[index + 1]?.left)).toEqual([]);
  });

  test('the scale and the categories grow to hold them', async () => {
    const page = await open('?series.0.values=-100,0,0,0,0,0,300');
    expect(await scale(page)).toEqual(['-100', '0', '100', '200', '300']);
    expect(await summary(page)).toContain('Jun 0, 7 300.');
  });

  test('they are sorted with the main series, totalled, and labelled if they ask', async () => {
    const query = 'values=3,1,2&compare_values=&sort=ascending&cumulative&series=[{"name":"Plan","values":[30,10,20]}]';
    const page = await open(`?${query}`);
    expect(await summary(page)).toBe('This year: Feb 1, Mar 3, Jan 6. Plan: Feb 10, Mar 30, Jan 60.');
    expect(await texts(page, '.chart-mark text')).toEqual(['1', '3', '6']);
    await pushQuery(page, `${query}&series.0.show_labels`);
    expect(await texts(page, '.chart-mark text')).toEqual(['1', '3', '6', '10', '30', '60']);
  });
});

test('a palette in the link wins over one from a prop, and a series is numbered by its place in the legend', async () => {
  const page = await open('?palette=ocean&series.0.values=5');
  expect(await page.locator('#visits .chart-legend li').allTextContents()).toEqual(['Visits', 'Series 2']);
  expect(await page.locator('#visits circle').last().getAttribute('style')).toContain('rgb(2, 132, 199)');
});

test('the dark palette is dark for every reader, and a colour in the link wins over it', async () => {
  const page = await open('?palette=midnight&series_color=f00', { colorScheme: 'light' });
  expect(await styles(page, '.chart', 'backgroundColor')).toEqual(['rgb(11, 18, 38)']);
  expect(await styles(page, '.chart', 'color')).toEqual(['lch(98 0 0)']);
  expect(await legendColors(page)).toEqual([RED, 'rgb(91, 107, 154)']);
});

test('a setting for another kind gives a warning and changes nothing', async () => {
  const page = await open('?kind=line');
  const before = await drawing(page);
  await pushQuery(page, 'kind=line&bar_radius=12&area_opacity=1');
  expect(await texts(page, '.issue-warning')).toEqual([
    'Worth a look bar_radius applies only when kind is bar.',
    'Worth a look area_opacity applies only when kind is area.',
  ]);
  expect(await drawing(page)).toBe(before);
});

test('an axis whose minimum passes its maximum gives a message and fits the data', async () => {
  const page = await open();
  const before = await drawing(page);
  await pushQuery(page, 'y_min=90&y_max=10');
  expect(await texts(page, '.issue-error')).toEqual([expect.stringContaining('the minimum must be below the maximum')]);
  expect(await page.locator('#sales .issue-error').isVisible()).toBe(true);
  expect(await scale(page)).toEqual(['0', '20', '40', '60', '80']);
  expect(await drawing(page)).toBe(before);
});
