import {
  builder as b,
  defineSchema,
  duration,
  explain,
  queryLookup,
  records,
  toQuery,
  toUrl,
  unmarshal,
} from '@unmarshal/core';
import { createResolver, editUrl, explainResolution } from '@unmarshal/core/bindings';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const schema = {
  caption: b.string('caption'),
  rate: b.number('rate', { max: 9 }),
  auto: b.boolean('auto_play'),
  fit: b.string('fit', { of: ['cover', 'fill'], defaultValue: 'fill' }),
  ink: b.color('ink'),
  wait: duration('wait'),
  words: b.list('words'),
  steps: b.list('steps', { item: 'number' }),
  rules: b.list('rules', { separator: ';' }),
  poster: b.url('poster'),
  mirrors: b.list('mirrors', { item: 'url' }),
  data: b.object('data', { defaultValue: {} }),
  api: b.string('api', { sources: ['props'] }),
  token: b.string('token', { secret: true }),
  gap: b.holder({ left: b.number('gap_left') }),
  rows: records('rows', { size: b.number('size'), marks: b.list('marks') }),
};
const DEFAULTS = unmarshal([], schema);
const run = (query, against = schema) => explain(queryLookup(new URL(`https://a.test/${query}`)), against);
const summary = ({ issues }) => issues.map(({ key, reason }) => `${key} ${reason.kind}${reason.mark ?? ''}`).sort();

function check(query, values, issues = []) {
  const result = run(query);
  expect(result.config).toEqual({ ...DEFAULTS, ...values });
  expect(summary(result)).toEqual([issues].flat().sort());
}

describe('a stray mark after a value that is not text', () => {
  test.each([
    ['?rate=2?autoPlay=no', { rate: 2, auto: false }, 'rate cut?'],
    ['?fit=Cover;wait=2s;', { fit: 'cover', wait: 2000 }, ['fit cut;', 'wait cut;']],
    ['?ink=#0AF\\&rate=1', { ink: '#0af', rate: 1 }, ['ink cut\\', 'ink raw-hash']],
    ['?auto_play=?rate=1', { auto: true, rate: 1 }, 'auto_play cut?'],
    ['?steps=1,2;rate=3', { steps: [1, 2], rate: 3 }, 'steps cut;'],
    ['?data={"a":"x?rate=1"}?rate=2', { data: { a: 'x?rate=1' }, rate: 2 }, 'data cut?'],
    ['?rows.0.size=1;rows[1][size]=2', { rows: [{ size: 1 }, { size: 2 }] }, 'rows.0.size cut;'],
    ['?rate=1;steps[1]=5;steps[0]=4', { rate: 1, steps: [4, 5] }, ['rate cut;', 'steps[1] cut;']],
    ['?rate=1;api=/x', { rate: 1 }, ['rate cut;', 'api not-allowed']],
    ['?rate=1;caption=a;ink=red', { rate: 1, caption: 'a;ink=red' }, ['rate cut;', 'ink swallowed;']],
    ['?INK=blue&rate=1?ink=red', { rate: 1, ink: 'blue' }, ['rate cut?', 'ink swallowed?']],
    ['?rate=1?ink=red&ink=blue', { rate: 1, ink: 'blue' }, ['rate cut?', 'ink swallowed?']],
    ['???rate=1', { rate: 1 }, []],
  ])('%s is cut', check);

  test.each([
    ['?rate=1;other=2', {}, 'rate type'],
    ['?rate=1%3Fink=red', {}, 'rate type'],
    ['?rate=1;other=2;ink=red', {}, ['rate type', 'ink swallowed;']],
    ['?rate=99?ink=red', {}, ['rate type', 'ink swallowed?']],
    ['?rate=1\\u0026ink=red', {}, ['rate type', 'ink swallowed\\u0026']],
  ])('%s is not', check);

  test('a scope and a namespace are part of the key', () => {
    const player = defineSchema({ rate: b.number('rate'), ink: b.color('ink') }, { namespace: 'player' });
    const lookup = queryLookup('hero.player.rate=2?player.ink=red');
    const result = explainResolution(createResolver(['hero.', ''])([lookup], player));
    expect(result.config).toEqual({ rate: 2, ink: 'red' });
    expect(result.issues).toMatchObject([{ key: 'hero.player.rate', path: 'rate', code: 'spelling' }]);
  });

  test('each schema has its own reading of one lookup', () => {
    const lookup = queryLookup('a=1;b=2');
    const resolve = createResolver();
    expect(resolve([lookup], { a: b.number('a'), b: b.number('b') }).config).toEqual({ a: 1, b: 2 });
    expect(resolve([lookup], { a: b.string('a'), b: b.number('b') }).config).toEqual({ a: '1;b=2' });
  });
});

test.each([
  ['?rate=1&#38;ink=red&#X26;fit=cover#top', { rate: 1, ink: 'red', fit: 'cover' }, 'ink html-ampersand&#38;'],
  ['?x=1&amp;#038;caption=a', { caption: 'a' }, 'caption html-ampersand&#038;'],
  ['?caption=ok?rate=1;ink=red', { caption: 'ok?rate=1;ink=red' }, ['rate swallowed?', 'ink swallowed;']],
  ['?words=a,b?rate=1', { words: ['a', 'b?rate=1'] }, 'rate swallowed?'],
  ['?si=Zx9?autoplay=1', {}, 'autoplay swallowed?'],
  ['?fullscreen;ink=red', {}, 'ink swallowed;'],
  ['?caption=No.+#1&rate=1&amp;ink=red', { caption: 'No. ' }, ['rate swallowed#', 'ink swallowed#']],
  ['#intro?rate=1', {}, 'rate swallowed#'],
  ['?caption=Fish%20&%20chips', { caption: 'Fish ' }, 'caption raw-ampersand'],
  ['?caption=R&D&rate=1', { caption: 'R', rate: 1 }, 'caption raw-ampersand'],
  ['?words=Rock&amp;roll+band', { words: ['Rock'] }, 'words raw-ampersand'],
  ['?poster=WWW.a.test/x', { poster: 'WWW.a.test/x' }, 'poster no-scheme'],
  ['?mirrors=/a,www.b.test', { mirrors: ['/a', 'www.b.test'] }, 'mirrors no-scheme'],
  ...['example.com', 'Example.co.uk/a.png', 'youtu.be?v=1', 'bücher.de', 'a.museum/x', '10.0.0.1/a'].map((poster) => [
    `?poster=${poster}`,
    { poster },
    'poster no-scheme',
  ]),
  ['?mirrors=/a,b.org', { mirrors: ['/a', 'b.org'] }, 'mirrors no-scheme'],
  ['?rows.0.marks=a\\&x=1', { rows: [{ marks: ['a\\'] }] }, 'rows.0.marks remark'],
  [
    '?caption=Fira\\&rate=1\\&fit=cover',
    { caption: 'Fira\\', rate: 1, fit: 'cover' },
    ['caption remark', 'rate cut\\'],
  ],
  ['?poster=/a\\&amp;words=b\\&x', { poster: '/a\\', words: ['b\\'] }, ['poster remark', 'words remark']],
  ['?autoPlay=1&AUTO-PLAY=0', { auto: false }, 'autoPlay respelt'],
  ['?words=a&Words=b', { words: ['a'] }, 'Words respelt'],
  ['?gap_left=1&gap.left=2', { gap: { left: 1 } }, 'gap.left respelt'],
  ['?gap[left]=2', {}, 'gap[left] unknown-key'],
  ['?data[a]=1&words.0=a&rate[0]=1', {}, ['data[a] unknown-key', 'words.0 unknown-key', 'rate[0] unknown-key']],
])('%s gets a warning', check);

test.each([
  ['?caption=Ready?+Set;+go', { caption: 'Ready? Set; go' }],
  ['?caption=a%3Brate%3D1%26b', { caption: 'a;rate=1&b' }],
  ['?caption=See+https://b.test/?rate=1', { caption: 'See https://b.test/?rate=1' }],
  ['?caption=Hi&debug&VERBOSE&&ref=x', { caption: 'Hi' }],
  ['?caption=Hi &auto_play', { caption: 'Hi ', auto: true }],
  ['?back=%2Fcart?rate=1&to=help.html?ink=red&go=docs/start?fit=x', {}],
  ['?poster=still?rate=1', { poster: 'still?rate=1' }],
  ['?poster=https://www.a.test/,www.b', { poster: 'https://www.a.test/,www.b' }],
  ['?data={"q":"?rate=1"}', { data: { q: '?rate=1' } }],
  ['?rules=a=1;rate=2', { rules: ['a=1', 'rate=2'] }],
  ...['logo.png', 'app.min.js', 'README.md', 'index.php/a', 'v1.2/a', '1.2.3', './example.com', '//example.com'].map(
    (poster) => [`?poster=${poster}`, { poster }],
  ),
  ['?caption=example.com&site=example.com', { caption: 'example.com' }],
  ['?caption=a%5C&other=b\\&words=c\\', { caption: 'a\\', words: ['c\\'] }],
  ['?rate=1&Rate=1', { rate: 1 }],
  ['#/list?rate=1&ink=red', {}],
  ['#!list?rate=1', {}],
  ['#?rate=1', {}],
  ['#rate', {}],
  ['#:~:text=rate', {}],
  ['?words[10]=c&words%5B2%5D=a,b', { words: ['a,b', 'c'] }],
  ['?words[999999999999]=a', { words: ['a'] }],
  ['?words=a&words[0]=b', { words: ['a', 'b'] }],
  ['?rows.0.marks[0]=a&rows.0.marks[1]=b', { rows: [{ marks: ['a', 'b'] }] }],
])('%s gets none', (query, values) => check(query, values));

test('the warnings name the setting, and how to write the link', () => {
  const messages = (query) => run(query).issues.map(({ message }) => message);
  expect(['?caption=a?rate=1', '?caption=C#&rate=1', '?caption=A+&+B', '?gap[left]=1'].flatMap(messages)).toEqual([
    'rate is ignored, as ? stands before it: write &rate=, or %3F inside a value.',
    'rate is ignored, as it comes after a #: inside a value write %23, and put settings before any other #.',
    'caption ends at a raw &, so the words after it are lost: inside text, write %26.',
    'gap[left] is not a setting, so it is ignored. Did you mean gap_left?',
  ]);
});

test('the warnings about a backslash and a missing scheme say what to write', () => {
  const messages = (query) => run(query).issues.map(({ message }) => message);
  expect(['?caption=a\\&rate=1', '?poster=example.com', '?poster=www.example.com'].flatMap(messages)).toEqual([
    'caption keeps the \\ before the next &: put a plain & between settings, or write %5C for a backslash.',
    'poster starts with a host name, so it is read as a page of this site: put https:// before it.',
    'poster starts with www., so it is read as a page of this site: put https:// before it.',
  ]);
});

test.each([
  ['?color=red&border_color=#fff', ['border_color']],
  ['?color=red&hero.color=#fff', []],
  ['?color=red&border%5Fcolor=#fff', ['border_color']],
  ['?shades[]=#fff&color=%23000', ['shades']],
  ['?shades[0]=#fff&#38;color=red', ['shades']],
])('in %s, only %j has a raw #', (query, keys) => {
  const colors = {
    color: b.color('color'),
    border: b.color('border_color'),
    shades: b.list('shades', { item: 'color' }),
  };
  expect(summary(run(query, colors)).filter((issue) => issue.endsWith('raw-hash'))).toEqual(
    keys.map((key) => `${key} raw-hash`),
  );
});

test.each([undefined, null])('a member whose value is %s is removed from the link, and never written', (value) => {
  const edit = { member: { segments: ['rows', '1', 'size'], value } };
  expect(editUrl('/?x=1', schema, edit)).toBe('/?x=1');
  expect(editUrl('/?rows.0.size=1&rows.1.size=2', schema, edit)).toBe('/?rows.0.size=1');
  expect(editUrl('/', schema, { member: { segments: ['caption'], value } })).toBe('/');
  expect(editUrl('/', schema, { member: { segments: ['rows', '0'], value } })).toBe('/?rows.0=');
});

test('a field may have an index in its own key', () => {
  const own = { all: b.list('at'), first: b.string('at[0]') };
  expect(run('?at[0]=a&at[1]=b', own).config).toEqual({ first: 'a', all: ['b'] });
});

test('the warnings about keys are capped, and errors are not', () => {
  const typos = Array.from({ length: 2000 }, (_, at) => `caption${String.fromCodePoint(0x4e00 + at)}=1`);
  const { issues } = explain(queryLookup(`${typos.join('&')}&rate=x`), schema);
  expect(issues).toHaveLength(52);
  expect(issues[0].code).toBe('invalid');
  expect(issues.at(-1).message).toBe('Only the first 50 warnings about keys in url are shown.');
});

test.each([
  ['??rate=1?auto_play=0;fit=cover;&x=a;b#top', '?rate=1&auto_play=0&fit=cover&x=a;b&ink=red#top'],
  ['?rate=1&#038;caption=a?b', '?rate=1&caption=a?b&ink=red'],
  ['?rate=1;ink=blue', '?rate=1&ink=red'],
  ['?rate=1;fit=fill&fit=cover', '?rate=1&fit=cover&ink=red'],
])('%s is written back clean', (link, clean) => {
  expect(editUrl(link, schema, { values: { ink: 'red' } })).toBe(clean);
});

test('a write replaces all of an indexed list, and a recovered secret is taken out', () => {
  expect(toUrl('/?words[0]=a&x&words[1]=b', schema, { words: ['c'] })).toBe('/?words=c&x');
  expect(editUrl('?rate=1;token=t0p', schema, { remove: ({ secret }) => secret })).toBe('?rate=1');
});

test('a link that was written for a config is never repaired', () => {
  const piece = fc.constantFrom(
    '?',
    ';',
    '\\',
    '&',
    '#',
    '#038;',
    'amp;',
    '=',
    ' ',
    'rate=1',
    'ink=',
    'A',
    '[0]',
    '\\u0026',
  );
  const text = fc.string({ unit: piece, maxLength: 6 });
  const texts = fc.array(text, { maxLength: 3 });
  const values = fc.record(
    {
      caption: text,
      rate: fc.nat(9),
      words: texts,
      rules: texts,
      poster: text.map((one) => `/p${one}/`),
      data: fc.dictionary(text, text, { noNullPrototype: true }),
      rows: fc.array(fc.record({ size: fc.nat(), marks: texts }, { noNullPrototype: true }), { maxLength: 2 }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(values, (given) => {
      const query = toQuery(schema, given);
      check(`?${query}`, given);
      expect(editUrl(`?${query}`, schema, {})).toBe(query && `?${query}`);
    }),
    { seed: 12, numRuns: 500 },
  );
});

test('a link that is written back reads as it did', () => {
  const pair = fc.constantFrom(
    'rate=1',
    'rate=2',
    'rate=x',
    'INK=red',
    'caption=a',
    'auto_play',
    'steps[0]=1',
    'x=1',
    '',
  );
  const mark = fc.constantFrom('&', '?', ';', '\\&', '&#038;', '&amp;');
  fc.assert(
    fc.property(fc.array(fc.tuple(pair, mark), { maxLength: 6 }), (parts) => {
      const link = `?${parts.flat().join('')}`;
      const after = run(editUrl(link, schema, {}));
      expect(after.config).toEqual(run(link).config);
      expect(summary(after).filter((one) => / cut|html/.test(one))).toEqual([]);
    }),
    { seed: 13, numRuns: 1000 },
  );
});
