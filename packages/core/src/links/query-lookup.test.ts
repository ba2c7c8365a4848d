import { builder as b, explain, queryLookup } from '@unmarshal/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const schema = {
  heading: b.string('heading'),
  open: b.boolean('is_open'),
  count: b.number('count', { min: 0 }),
  tint: b.color('tint'),
  palette: b.list('palette', { item: 'color' }),
  words: b.list('words'),
  href: b.url('href'),
  when: b.date('when'),
  data: b.object('data'),
  mode: b.string('mode', { of: ['a', 'b'], defaultValue: 'a' }),
  api: b.string('api_base', { sources: ['props'] }),
};
const run = (input, against = schema) => explain(queryLookup(input), against);

test.each([
  'count=2&words=x&words=y',
  '?count=2&words[]=x&words[]=y',
  '/page?count=2&amp;words=x,y#top',
  'https://a.test/k=v?count=2&words=x&words[]=y',
  new URL('https://a.test/?Count=2&WORDS=x,y'),
  new URLSearchParams('count=2&amp;words=x,y'),
  { count: '2', words: ['x', 'y'], heading: undefined },
])('reads %s', (input) => {
  expect(run(input)).toMatchObject({ config: { count: 2, words: ['x', 'y'] }, issues: [] });
});

test.each([
  ['isOpen', { open: true }],
  ['heading=50% of é%20', { heading: '50% of é ' }],
  ['heading=why?other=1', { heading: 'why?other=1' }],
  ['?words', { words: [] }],
  ['?count=1#abc', { count: 1 }],
  ['?heading=#face-lift', { heading: '' }],
  ['https://a.test/count=1', {}],
  ['https://a.test/#/route?count=1', {}],
  ['?utm_medium=x&ref=y&open=1&toString=1', {}],
])('%s gives %j without a word', (query, values) => {
  const { config, issues } = run(query);
  expect(config).toEqual({ mode: 'a', ...values });
  expect(issues).toEqual([]);
});

test.each([
  ['?tint=#0AF&count=4#top', { tint: '#0af', count: 4 }, '%23'],
  ['?palette=#f00,#0f0', { palette: ['#f00', '#0f0'] }, '%23'],
  ['?count=1&count=2', { count: 2 }, 'repeated'],
  ['HEADING=loose&heading=exact', { heading: 'exact' }, 'heading is used'],
  ['?cuont=1', {}, 'Did you mean count?'],
  ['?headin=x', {}, 'Did you mean heading?'],
  ['?api_base=/x', {}, 'cannot be set from url'],
])('%s gives %j with a warning', (query, values, text) => {
  const { config, issues } = run(query);
  expect(config).toEqual({ mode: 'a', ...values });
  expect(issues).toMatchObject([{ severity: 'warning', message: expect.stringContaining(text) }]);
});

test('a spelling that fits two fields sets neither', () => {
  const { config, issues } = run('?AB=1', { one: b.number('a_b'), two: b.number('a-b') });
  expect(config).toEqual({});
  expect(issues[0].message).toContain('a_b or a-b');
});

test('the origin has the key as it was typed', () => {
  expect(run('?Is-Open=yes').origins.open).toEqual({ source: 'url', key: 'Is-Open', raw: 'yes' });
});

test('a query over 256 KiB is one error', () => {
  const { config, issues } = run(`?count=1&x=${'x'.repeat(256 * 1024)}`);
  expect(config.count).toBeUndefined();
  expect(issues).toMatchObject([{ severity: 'error', message: expect.stringContaining('256 KiB') }]);
});

test('no query makes explain throw or gives a value outside its type', () => {
  const piece = fc.constantFrom(
    '#',
    '%',
    '%23',
    'fff',
    ',',
    '[',
    ']',
    '{}',
    '1',
    '-',
    'e9',
    '2025-01-',
    'rgb(',
    ')',
    ':',
    '"',
    ' ',
    '\ud800',
  );
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.json(), fc.string({ unit: piece, maxLength: 5 }));
  const key = fc.oneof(fc.constantFrom(...Object.values(schema).map(({ name }) => name)), fc.string());
  const query = fc.array(fc.tuple(key, value)).map((pairs) => pairs.map((pair) => pair.join('=')).join('&'));
  const isColor = (text) => /^[\w ,.%#+*/()-]+$/.test(text) && !/url\(/i.test(text);
  const fits = {
    heading: (x) => typeof x === 'string',
    open: (x) => typeof x === 'boolean',
    count: (x) => Number.isFinite(x) && x >= 0,
    tint: isColor,
    palette: (x) => x.every(isColor),
    words: (x) => x.every((word) => typeof word === 'string'),
    href: (x) => /^(https?|mailto|tel):$/.test(new URL(x, 'https://a.test').protocol),
    when: (x) => Number.isFinite(x.getTime()),
    data: (x) => typeof x === 'object' && x !== null,
    mode: (x) => x === 'a' || x === 'b',
  };
  fc.assert(
    fc.property(query, (text) => Object.entries(run(`?${text}`).config).every(([path, x]) => fits[path](x))),
    { seed: 1, numRuns: 2000 },
  );
});

test('text is decoded as URLSearchParams decodes it', () => {
  const piece = fc.constantFrom(
    '%',
    '%2',
    '%20',
    '%2B',
    '%C3',
    '%A9',
    '%EF%BB%BF',
    '%ED%A0%80',
    '+',
    '=',
    '?',
    'é',
    '😀',
    '\ud800',
    'a',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const query = `?x&heading=${text}&y=1`;
      expect(run(query).config.heading).toBe(new URL(query, 'https://a.test').searchParams.get('heading'));
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test('a nested record is read as JSON', () => {
  expect(run({ data: { toString: '1' } }).config.data).toEqual({ toString: '1' });
});
