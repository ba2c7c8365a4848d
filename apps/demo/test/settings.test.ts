import { fields } from '@unmarshal/core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { schema } from '../src/chart/schema/index.ts';
import { pushQuery, setUpSite } from './site.ts';

const open = setUpSite();
const settings = fields(schema);

/** Values for the keys whose type alone suggests none. */
const samples = {
  values: '5,9,2',
  compare_values: '60,10',
  categories: 'a,b,c',
  notes: '{"Mar":"Launch"}',
  y_min: '20',
  y_max: '200',
  target: '50',
  max_points: '3',
  series: '[{"values":[5,9,7]}]',
  further_colors: 'ff00ff',
  chart_width: '75%',
};
const samplesByType = { string: 'Changed', color: 'ff00ff', url: '/data', date: '2026-07-01', dash: '12-3' };

/** What must be on the chart for a setting to have something to change, by the start of its path. */
const needs = {
  'bars.': 'kind=bar',
  'line.': 'kind=area',
  'target.label': 'target=50',
  'target.dash': 'target=50',
  'colors.target': 'target=50',
  'colors.further': 'series.0.values=5,9,7',
  'footer.link': 'source_text=Survey',
  'numbers.notation': 'values=12000,34000',
  'numbers.locale': 'values=1234.5&notation=standard',
};

function otherValues({ key, field }) {
  if (key in samples) return [samples[key]];
  if (field.of) return field.of.filter((member) => member !== field.defaultValue);
  if (field.type === 'boolean') return [!field.defaultValue];
  if (field.max !== undefined) return [key === 'max_width' || field.max === field.defaultValue ? field.min : field.max];
  return [samplesByType[field.type]];
}

test('the chart has at least 70 described settings, of every type', () => {
  expect(settings.length).toBeGreaterThanOrEqual(70);
  expect(settings.filter(({ field }) => !field.description)).toEqual([]);
  expect(new Set(settings.map(({ field }) => field.type))).toEqual(
    new Set([
      'string',
      'number',
      'boolean',
      'object',
      'color',
      'url',
      'date',
      'list',
      'dash',
      'records',
      'duration',
      'cssLength',
    ]),
  );
});

describe('each setting changes the chart', () => {
  let still: Page;
  let moving: Page;
  let dark: Page;
  beforeAll(async () => {
    still = await open();
    moving = await open('', { reducedMotion: 'no-preference' });
    dark = await open('', { colorScheme: 'dark' });
  });

  async function pixels(page: Page, query: string) {
    await pushQuery(page, query);
    expect(await page.locator('.issue').allTextContents()).toEqual([]);
    const chart = page.locator('#sales .chart');
    const clip = await chart.evaluate((element) => {
      element.scrollIntoView();
      return element.getBoundingClientRect().toJSON();
    });
    return (await page.screenshot({ clip })).toString('base64');
  }

  async function animations(query: string) {
    await pushQuery(moving, query);
    return moving
      .locator('#sales .chart')
      .evaluate((chart) =>
        JSON.stringify(
          chart.getAnimations({ subtree: true }).map(({ effect }) => [effect.getTiming(), effect.getKeyframes()]),
        ),
      );
  }

  // A machine may have a single typeface, in which case all three look alike.
  async function typeface(query: string) {
    await pushQuery(still, query);
    return still
      .locator('#sales svg text')
      .first()
      .evaluate((text) => getComputedStyle(text).fontFamily);
  }

  function look(path: string, query: string) {
    if (path.startsWith('motion.')) return animations(query);
    if (path === 'fonts.family') return typeface(query);
    return pixels(query.endsWith('theme=light') ? dark : still, query);
  }

  /** How the chart looks before a change, by the query. Most settings start from the same. */
  const starts = new Map<string, string>();

  async function lookBefore(path: string, query: string) {
    if (path.startsWith('motion.') || path === 'fonts.family') return look(path, query);
    if (!starts.has(query)) starts.set(query, await pixels(still, query));
    return starts.get(query);
  }

  // Otherwise a test could have passed on something that an earlier one left behind.
  afterAll(async () => {
    for (const [query, start] of starts) expect((await pixels(still, query)) === start, `?${query}`).toBe(true);
  });

  test('while a key that is no setting changes nothing', async () => {
    const before = await pixels(still, '');
    await pixels(still, 'kind=area&plot_height=500');
    expect((await pixels(still, 'utm_source=mail')) === before).toBe(true);
    expect(await animations('utm_source=mail')).toBe(await animations(''));
  });

  const cases = settings.flatMap((setting) => otherValues(setting).map((value) => [setting.key, value, setting.path]));
  test.each(cases)('%s=%s', async (key, value, path) => {
    const base = Object.entries(needs).find(([start]) => path.startsWith(start))?.[1] ?? '';
    const changed = `${base}&${key}=${encodeURIComponent(value)}`;
    // The light theme can only differ from the default for a reader who prefers dark.
    const before = value === 'light' ? await pixels(dark, base) : await lookBefore(path, base);
    expect((await look(path, changed)) === before, 'the chart looks the same').toBe(false);
  });
});
