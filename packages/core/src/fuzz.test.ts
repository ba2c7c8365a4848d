// The readers that are written here, against text made of the pieces that matter to each. FUZZ_RUNS makes it longer.
import {
  builder as b,
  cssLength,
  day,
  duration,
  explain,
  objectLookup,
  queryLookup,
  records,
  toQuery,
  toUrl,
  unmarshal,
} from '@unmarshal/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const numRuns = Number(process.env.FUZZ_RUNS ?? 500);
const textOf = (pieces) =>
  fc.string({
    unit: fc.oneof(
      { weight: 20, arbitrary: fc.constantFrom(' ', ...pieces.split(' ')) },
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
    maxLength: 8,
  });
/** One of the samples, with some pieces in the place of a part of it. */
const mutated = (samples, pieces) =>
  fc
    .tuple(fc.constantFrom(...samples), fc.nat(30), fc.nat(4), fc.oneof(fc.constant(''), textOf(pieces)))
    .map(([sample, at, length, text]) => sample.slice(0, at) + text + sample.slice(at + length));

const DATES = mutated(
  ['2026-12-21T10:30:00.5+05:30', '21st Dec 2026', '12/21/2026', '20261221'],
  '0 1 29 31 2026 feb - / . : T Z + ,',
);
const isSafeInStyle = (value) => !/[;{}"'\\<]|\/\*|url\(/i.test(value);

test.each([
  ['date', b.date, DATES, (value) => Number.isFinite(value.getTime())],
  ['day', day, DATES, (value) => new Date(value).toJSON().startsWith(`${value}T`)],
  [
    'color',
    b.color,
    mutated(
      ['#00aaff', 'rgb(1 2 3 / 50%)', 'color-mix(in srgb, var(--a), red)'],
      '# f 0 ( ) , ; / * rgb( url( var( -- " \\',
    ),
    isSafeInStyle,
  ],
  [
    'cssLength',
    cssLength,
    mutated(['1,5em', '100%', 'clamp(1px, 2vw + 1rem, var(--a))'], '1 . , e - + * / ( ) px calc( url( var( -- ; §'),
    isSafeInStyle,
  ],
  [
    'duration',
    duration,
    mutated(['1h 30m', '0.3s', '1:30:00', '2 days and 3 hours'], '0 9 99999999 . , : - e ms s m h and'),
    (value) => Number.isFinite(value) && value >= 0,
  ],
])('%s gives a sound value that survives a link, or a reason', (_, type, texts, isSound) => {
  const schema = { open: type('open'), hidden: type('hidden', { secret: true }) };
  let read = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const { config, issues } = explain(objectLookup({ open: text, hidden: text }), schema);
      if (config.open === undefined) {
        // A reader that crashed would be taken for a refusing `parser`.
        const kinds = issues.map(({ reason }) => reason.kind).join();
        expect(kinds).toMatch(text.trim() ? /^(type|ambiguous|comma|min),secret$/ : /^$/);
        expect(issues.filter(({ path }) => path === 'hidden').some((issue) => 'raw' in issue)).toBe(false);
        return;
      }
      read++;
      expect(isSound(config.open)).toBe(true);
      expect(unmarshal(queryLookup(toQuery(schema, config)), schema)).toEqual({ open: config.open });
    }),
    { seed: 21, numRuns },
  );
  expect(read).toBeGreaterThan(numRuns / 10);
});

test('no query throws, fails as a whole or shows a secret', () => {
  const SECRET = 'sw0rdfish';
  const schema = {
    n: b.number('n'),
    on: b.boolean('on'),
    name: b.string('name'),
    ids: b.list('ids', { item: 'number' }),
    href: b.url('href'),
    pin: b.number('pin', { secret: true }),
    key: b.string('key', { secret: true }),
    rows: records('rows', { n: b.number('n'), key: b.string('key', { secret: true }) }),
  };
  const junk = textOf(
    '& & ? ; \\ # = % %2 %26 + . [ ] [0] 0 1 , { } " &#038; &amp; n= on ids name= href= www. rows rows.0. __proto__',
  );
  const key = fc.constantFrom('pin', 'key', 'KEY', 'key[0]', 'rows.0.key', 'rows[0][key]', 'rows.7.key');
  fc.assert(
    fc.property(junk, key, junk, junk, (before, name, rest, after) => {
      const link = `?${before.replaceAll('#', '')}&${name}=${SECRET}${rest}&${after}`;
      const { issues, origins } = explain(queryLookup(link), schema);
      expect(issues.filter(({ code }) => code === 'lookup')).toEqual([]);
      expect(JSON.stringify([issues, origins, toUrl(link, schema, {})])).not.toContain(SECRET);
    }),
    { seed: 22, numRuns: numRuns * 2 },
  );
});
