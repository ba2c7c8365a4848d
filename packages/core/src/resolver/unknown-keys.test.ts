import { builder as b, defineSchema, explain, objectLookup, queryLookup, records } from '@unmarshal/core';
import { createResolver, editUrl, explainResolution } from '@unmarshal/core/bindings';
import { describe, expect, test } from 'vitest';

const toLookup = (input) => (typeof input === 'string' ? queryLookup(input) : objectLookup(input));
const run = (input, schema, scopes = []) =>
  explainResolution(createResolver([...scopes, ''])([toLookup(input)], schema));
/** Each issue as its key, followed by its suggestions or else its code. */
const summary = ({ issues }) =>
  issues.map(({ key, code, reason }) => [key, ...(reason.suggestions ?? [code])].join(' '));

const chart = {
  ...Object.fromEntries(
    ['title', 'kind', 'palette', 'separator', 'padding', 'offset', 'order', 'format'].map((key) => [
      key,
      b.string(key),
    ]),
  ),
  plans: records('plans', {
    featured: b.boolean('is_featured'),
    tiers: records('tiers', { seats: b.number('seats') }),
  }),
};
const pricing = defineSchema({ ...chart, head: b.holder({ size: b.number('head_size') }) }, { namespace: 'pricing' });

test.each([
  ...'utm_source utm_medium gclid fbclid ref page q id lang sort filter paging onset ordered from token'.split(' '),
  ...'pallets.x format_id table.kind map.title sales.zoom pricing pricingRegion prices.title pricing.faq.title'.split(
    ' ',
  ),
])("%s is someone else's parameter", (key) => {
  for (const schema of [chart, pricing]) {
    for (const scopes of [[], ['sales.']]) expect(summary(run(`?${key}=1`, schema, scopes))).toEqual([]);
  }
});

test.each([
  ['pallete', 'palette'],
  ['Pallette', 'palette'],
  ['tittel', 'title'],
  ['seperater', 'separator'],
])('%s is a misspelling of %s', (typed, key) => {
  expect(summary(run(`?${typed}=x`, chart))).toEqual([`${typed} ${key}`]);
  expect(summary(run({ [typed]: 'x' }, chart))).toEqual([`${typed} ${key}`]);
});

describe("a key in the schema's namespace", () => {
  test.each([
    ['?pricing.disclaimer=x', ['pricing.disclaimer']],
    ['?Pricing.head.weight=x', ['Pricing.head.weight']],
    ['?sales.pricing.disclaimer=x&other.pricing.disclaimer=x', ['sales.pricing.disclaimer']],
    ['?pricing.plans.name=x', ['pricing.plans.name']],
    [{ pricing: { disclaimer: 'x', head: { size: 1 }, faq: { title: 'x' } } }, ['pricing.disclaimer']],
  ])('gets one warning if it is unknown: %j', (input, expected) => {
    expect(summary(run(input, pricing, ['sales.']))).toEqual(expected);
  });

  test('is checked in a nested namespace too', () => {
    const shop = defineSchema({ ...pricing, name: b.string('name') }, { namespace: 'shop' });
    const link = '?shop.x=1&shop.pricing.x=1&shop.cart.x=1&pricing.x=1';
    expect(summary(run(link, shop))).toEqual(['shop.x', 'shop.pricing.x']);
  });

  test('gets no warning if another schema reads it', () => {
    const footer = defineSchema({ note: b.string('note'), titles: b.list('titles') }, { namespace: 'pricing' });
    const lookup = queryLookup('?pricing.kind=a&pricing.Note=b&pricing.titles=c&pricing.x=d');
    expect(summary(explain(lookup, { ...pricing, ...footer }))).toEqual(['pricing.x']);
    const resolutions = [pricing, footer].map((schema) => createResolver()([lookup], schema));
    expect(resolutions.map(explainResolution).map(summary)).toEqual([['pricing.x'], ['pricing.x']]);
  });
});

describe('a misspelt scope', () => {
  test.each([
    ['sale.kind', 'sales.kind'],
    ['Slaes.Kind', 'sales.kind'],
    ['salles.title', 'sales.title'],
    ['seles.plans[0][isFeatured]', 'sales.plans.0.is_featured'],
    ['sales.wset-wing.kind', 'sales.west-wing.kind'],
    ['sale.westWing.kind', 'sales.west-wing.kind'],
  ])('%s gets the suggestion %s', (typed, key) => {
    const result = run(`?${typed}=1`, chart, ['sales.west-wing.', 'sales.']);
    expect([result.config, summary(result)]).toEqual([{}, [`${typed} ${key}`]]);
  });

  test('is found before a namespace, and in an object', () => {
    expect(summary(run('?sale.pricing.kind=a', pricing, ['sales.']))).toEqual(['sale.pricing.kind sales.pricing.kind']);
    expect(summary(run({ sale: { kind: 'a' } }, chart, ['sales.']))).toEqual(['sale.kind sales.kind']);
  });

  test.each([
    ['chart1', 'chart2'],
    ['chart', 'chart2'],
    ['chart', 'chartB'],
    ['chart-a', 'chart-b'],
    ['sales-de', 'sales-be'],
    ['sales-jan', 'sales-jun'],
    ['cell-1-12', 'cell-11-2'],
    ['card', 'cart'],
    ['lower', 'power'],
    ['top', 'tops'],
  ])('is not suspected in the scope %s for %s', (scope, other) => {
    expect(summary(run(`?${other}.kind=a`, chart, [`${scope}.`]))).toEqual([]);
  });

  test('is not suspected if another instance has that scope', () => {
    const lookup = queryLookup('?sale.kind=a');
    const [sales] = ['sales.', 'sale.'].map((scope) => createResolver([scope, ''])([lookup], chart));
    expect(summary(explainResolution(sales))).toEqual([]);
  });
});

describe('a closed alternative of an or', () => {
  const html = b.string('html', { sources: ['props'] });
  const text = b.string('text');

  describe.each([
    ['first', { body: b.or(html, text) }],
    ['last', { body: b.or(text, html) }],
  ])('that comes %s', (_, schema) => {
    test.each(['?html=a', '?HTML=a', '?html=a&text=b', { html: 'a' }])('cannot be set by %j', (input) => {
      expect(run(input, schema).issues).toMatchObject([
        { code: 'not-allowed', path: 'body', message: expect.stringMatching(/^html cannot be set from (url|object)/i) },
      ]);
    });

    test('is closed in a record too, and is never suggested', () => {
      const rows = { rows: records('rows', schema) };
      expect(summary(run('?rows.0.html=a', rows))).toEqual(['rows.0.html not-allowed']);
      expect(summary(run('?rows=[{"html":"a"}]', rows))).toEqual(['rows.0.html not-allowed']);
      expect(summary(run('?htlm=a', schema))).toEqual([]);
    });
  });
});

test.each([
  ['Plans.1.IsFeatured', ['plans.1.is_featured']],
  ['Plans[1][Tiers][0][Seats]', ['plans.1.tiers.0.seats']],
  ['Plans.1.Featured', ['plans.1.is_featured']],
  ['Plans.1', ['plans.1']],
  ['Plans.1.other', []],
])('a lookup that needs exact keys corrects every part of %s', (key, suggestions) => {
  const lookup = { source: 'mine', keys: () => [key], read: (name) => (name === key ? '1' : undefined) };
  expect(summary(explain(lookup, chart))).toEqual([[key, ...suggestions].join(' ')]);
});

describe('digits that are typed without their separator', () => {
  const cell = { col12: b.number('col_1_2'), row: b.number('row34') };
  const schema = { ...cell, grid: records('grid_5_6', { ...cell, pin: b.string('pin_7_8', { secret: true }) }) };

  test.each([
    ['?col12=7&row_3_4=8', { col12: 7, row: 8 }],
    ['?sales.Col12=7', { col12: 7 }],
    ['?grid56.0.col12=7&grid_5_6[1][row-3-4]=8', { grid: [{ col12: 7 }, { row: 8 }] }],
    ['?grid56=[{"COL12":7}]', { grid: [{ col12: 7 }] }],
  ])('are read in %s', (query, config) => {
    const result = run(query, schema, ['sales.']);
    expect([result.config, result.issues]).toEqual([config, []]);
  });

  test('are not read if two keys fit, or if they are separated differently', () => {
    const a = b.number('col_1_12');
    const ambiguous = run('?col112=7', { a, b: b.number('col_11_2') });
    expect([ambiguous.config, summary(ambiguous)]).toEqual([{}, ['col112 col_1_12 col_11_2']]);
    expect(run('?col_11_2=7', { a }).config).toEqual({});
    expect(run('?col112=7', { a, b: b.number('col112') }).config).toEqual({ b: 7 });
    const closed = run('?col112=7', { a, b: b.number('col112', { sources: ['props'] }) });
    expect([closed.config, summary(closed)]).toEqual([{}, ['col112 not-allowed']]);
  });

  test('are found when a link is edited', () => {
    expect(editUrl('/?a.col12=7&col12=1', schema, { values: { col12: 9 }, prefix: 'a.' })).toBe(
      '/?a.col_1_2=9&col12=1',
    );
    expect(editUrl('/?col12=7&grid56.0.col12=1', schema, { remove: () => true })).toBe('/');
    const link = '/?grid56=[{"pin78":"hush"}]&grid56.0.pin78=hush';
    expect(editUrl(link, schema, { remove: ({ secret }) => secret })).not.toContain('hush');
  });
});
