import {
  builder as b,
  cssLength,
  day,
  defineType,
  duration,
  explain,
  fields,
  objectLookup,
  propsLookup,
  queryLookup,
  toQuery,
  unmarshal,
} from '@unmarshal/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const fromRaw = (field, raw) => explain(objectLookup({ k: raw }), { value: field });
const fromProp = (field, value) => explain(propsLookup({ value }), { value: field });
const fromLink = (field, query) => explain(queryLookup(query), { value: field });

function gives(read, field, rows) {
  test.each(rows)(`${read.name} %j gives %j`, (given, value) => {
    const { config, issues } = read(field, given);
    expect([config.value, issues]).toEqual([value, []]);
  });
}

function refuses(read, field, cause, ...inputs) {
  test.each(inputs.map((one) => [one]))(`${read.name} %j is refused`, (given) => {
    const { origins, issues } = read(field, given);
    expect(origins.value.source).toBe('default');
    expect(issues).toMatchObject([{ code: 'invalid', message: expect.stringContaining(cause) }]);
  });
}

const unchanged = (...values) => values.map((value) => [value, value]);

describe('cssLength', () => {
  gives(fromRaw, cssLength('k'), [
    ...unchanged('100%', '12rem', '-0.5em', '50dvh', 'auto', 'fit-content', 'var(--Gap)', 'var(--a, 2px)'),
    ...unchanged('calc(100% - 2 * (1rem + 2px))', 'clamp(1rem, 2vw + 1px, 3rem)', 'min(100%,max(1px,var(--x)))'),
    ['1,5em', '1.5em'],
    [' 12 PX ', '12px'],
    ['12', '12px'],
    ['.5', '0.5px'],
    ['−２rem', '-2rem'],
    [0, '0px'],
    ['', undefined],
  ]);
  gives(fromLink, cssLength('k'), [['k=calc(100% + 2px)', 'calc(100% + 2px)']]);
  gives(fromProp, cssLength('k'), [[12, '12px'], ['1,5em', '1.5em'], ...unchanged('none', 'inherit')]);
  refuses(fromRaw, cssLength('k'), 'a length', '12pz', 'px', 'url(x)', '1px;top:0', '1px 2px', 'inherit', true, [1]);
  refuses(fromRaw, cssLength('k'), 'a length', 'calc()', 'calc(1px', 'calc(12pz)', 'calc(1px-2px)', 'calc(1px 2px)');
  refuses(fromRaw, cssLength('k'), 'a length', 'clamp(1px,2px)', 'calc(url(x))', 'var(x)', '(1px)', 'calc(1/*x*/)');
  refuses(fromRaw, cssLength('k'), 'ambiguous', '1,000px');
  refuses(fromProp, cssLength('k'), 'a length', 'red', Number.NaN, {});
});

describe('duration', () => {
  gives(fromRaw, duration('k'), [
    ['300ms', 300],
    ['0.3s', 300],
    ['1,1 s', 1100],
    ['1m30s', 90_000],
    ['2 Hours', 7_200_000],
    ['1 hour, 5 min and 1s', 3_901_000],
    ['1:30:00', 5_400_000],
    ['1 week', 604_800_000],
    ['250', 250],
    [250, 250],
    [' ', undefined],
  ]);
  gives(fromRaw, duration('k', { unit: 's' }), [
    ['300ms', 0.3],
    ['2', 2],
  ]);
  gives(fromProp, duration('k'), [['1.5s', 1500]]);
  refuses(fromRaw, duration('k'), 'ambiguous', '1:30', '1 month', '2y', '1,000ms');
  refuses(fromRaw, duration('k'), 'at least 0', '-5', -5);
  refuses(fromRaw, duration('k'), 'a duration', '-5s', '1m30', '1m30m', '30s1m', '5px', 's', '1:75:00', '1.2.3s', true);
  refuses(fromRaw, duration('k', { max: 1000 }), 'at most 1000', '2s');
});

describe('day', () => {
  gives(
    fromRaw,
    day('k'),
    ['2026-12-21', '20261221', '21 Dec 2026', '12/21/2026'].map((raw) => [raw, '2026-12-21']),
  );
  refuses(fromRaw, day('k'), 'a real day', '2026-02-30', '2026-12-21T23:30', 1_700_000_000, new Date(Number.NaN));
  refuses(fromRaw, day('k'), 'ambiguous', '03/04/2026');

  test.each(['America/New_York', 'Pacific/Kiritimati'])('is the same in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => vi.unstubAllEnvs());
    const schema = { from: day('from') };
    expect(new Date(2026, 11, 21).getTimezoneOffset()).not.toBe(0);
    expect(unmarshal(queryLookup('from=2026-12-21'), schema).from).toBe('2026-12-21');
    for (const from of [new Date(2026, 11, 21), new Date(2026, 11, 21, 23, 59)]) {
      expect(unmarshal(propsLookup({ from }), schema).from).toBe('2026-12-21');
      expect(toQuery(schema, { from })).toBe('from=2026-12-21');
    }
  });
});

describe('defineType', () => {
  function parser(raw) {
    if (raw === '') return undefined;
    if (!/^\d+:\d+$/.test(raw)) throw new Error('not shown');
    return raw.split(':').map(Number);
  }
  const ratio = defineType({
    name: 'ratio',
    expected: 'a ratio such as 16:9',
    parser,
    serialize: (value) => value.join(':'),
    fromProp: (prop) => parser(typeof prop === 'number' ? `${prop}:1` : prop.join(':')),
  });

  gives(fromRaw, ratio('k'), [
    ['16:9', [16, 9]],
    ['', undefined],
  ]);
  gives(fromProp, ratio('k'), [[2, [2, 1]]]);
  gives(fromRaw, b.list('k', { item: ratio }), [['4:3', [[4, 3]]]]);
  refuses(fromRaw, ratio('k'), 'expects a ratio such as 16:9.', 'wide');
  refuses(fromProp, ratio('k'), 'expects a ratio such as 16:9.', 'wide');

  refuses(fromRaw, ratio('k', { defaultValue: [4, 3] }), 'Using the default, "4:3".', 'wide');
  const wide = [16, 9];
  refuses(fromRaw, ratio('k', { of: [wide, [4, 3]] }), 'expects one of 16:9, 4:3.', '1:1');
  refuses(fromRaw, b.list('k', { item: ratio, of: [wide] }), 'expects one of 16:9 as item 1.', '1:1');
  refuses(fromRaw, b.list('k', { item: ratio, defaultValue: [wide] }), 'Using the default, ["16:9"].', 'wide');
  refuses(fromRaw, b.object('k', { of: [{ a: 1 }] }), 'expects one of {"a":1}.', '{}');

  test('writes its values, also from a prop and in a list', () => {
    const schema = {
      a: ratio('a'),
      same: ratio('same', { defaultValue: [1, 1] }),
      all: b.list('all', { item: ratio }),
    };
    expect(toQuery(schema, { a: 2, same: 1, all: [[4, 3], 3] })).toBe('a=2:1&all=4:3,3:1');
    expect(fields(schema)[0].format([16, 9])).toBe('16:9');
  });

  test('decides what a bare and a repeated key mean', () => {
    const level = defineType({
      name: 'level',
      expected: 'a level',
      parser: Number,
      bare: '1',
      repeated: (all) => all.length,
    });
    expect(['k', 'k&k&k'].map((query) => fromLink(level('k'), query).config.value)).toEqual([1, 3]);
  });

  test.each([
    [{ expected: 'x', parser }, 'name'],
    [{ name: 'holder', expected: 'x', parser }, 'holder'],
    [{ name: 'x', parser }, 'expected'],
    [{ name: 'x', expected: 'x' }, 'parser'],
  ])('refuses %j', (definition, cause) => {
    expect(() => defineType(definition)).toThrow(cause);
  });
});

describe('aliases', () => {
  const theme = b.string('k', { of: ['dark', 'light'], aliases: { 'late-night': 'dark', light: 'dark', old: 'gone' } });
  gives(fromRaw, theme, [
    [' Late Night', 'dark'],
    ['light', 'light'],
  ]);
  refuses(fromRaw, theme, 'one of dark, light', 'old');
  gives(fromRaw, b.boolean('k', { aliases: { 3: false } }), [
    ['3', false],
    [3, false],
  ]);
  gives(fromRaw, b.number('k', { aliases: { 1: 10, all: 99 } }), [
    ['-1', -1],
    ['ALL', 99],
  ]);
  gives(fromRaw, b.list('k', { of: ['a', 'b'], aliases: { old: 'b' } }), [['a,old', ['a', 'b']]]);
  gives(fromRaw, cssLength('k', { aliases: { full: '100%' } }), [['Full', '100%']]);
  gives(fromRaw, b.string('k', { aliases: {} }), unchanged('toString'));
});

describe('a list', () => {
  gives(fromLink, b.list('k', { separator: ';' }), [['k=a,b;c&k=d', ['a,b', 'c', 'd']]]);
  gives(fromLink, b.list('k', { item: 'number', separator: ';' }), [['k=1,5;2', [1.5, 2]]]);
  gives(fromLink, b.list('k', { separator: null }), [
    ['k=a,b', ['a,b']],
    ['k=a,b&k=[draft]', ['a,b', '[draft]']],
    ['k=[draft]', ['[draft]']],
    ['k=', []],
  ]);
  gives(fromLink, b.list('k', { item: 'object' }), [
    ['k={"a":1,"b":2}', [{ a: 1, b: 2 }]],
    ['k={"a":"},\\"{","b":2}&k={"c":[1,2]}', [{ a: '},"{', b: 2 }, { c: [1, 2] }]],
  ]);
  gives(fromLink, b.list('k', { item: cssLength }), [['k=clamp(1px,2vw,3px),4', ['clamp(1px,2vw,3px)', '4px']]]);
  refuses(fromLink, b.list('k', { item: cssLength }), 'ambiguous', 'k=1,000');
  refuses(fromLink, b.list('k', { minItems: 1 }), 'at least 1 item.', 'k=');
  refuses(fromProp, b.list('k', { maxItems: 2 }), 'at most 2 items', ['a', 'b', 'c']);
  refuses(fromLink, b.list('k', { maxItems: 1, parser: (raw) => raw.split('|') }), 'at most 1 item', 'k=a|b');

  test.each([
    [';', ['a,b', 'c'], 'k=a,b%3Bc'],
    [null, ['a,b', 'c'], 'k=a,b&k=c'],
    [null, ['a,b'], 'k=a,b'],
  ])('with the separator %s writes %j as %s', (separator, k, query) => {
    expect(toQuery({ k: b.list('k', { separator }) }, { k })).toBe(query);
  });

  test.each([b.holder({ a: b.string('a') }), 'holder', { a: b.string('a') }])(
    'of holders points to records',
    (item) => {
      expect(() => unmarshal([], { s: b.list('s', { item }) })).toThrow(/^s: .*records/);
    },
  );

  const validate = z.array(z.object({ width: z.number() }));
  refuses(fromLink, b.list('k', { item: 'object', validate }), '(1.width: ', 'k=[{"width":1},{"width":"x"}]');
});

describe('a colour that refers to the page', () => {
  const own = ['var(--surface, white)', 'var(--a, var(--b, rgb(0 0 0)))', 'inherit', 'none', 'ButtonText', 'Canvas'];
  const paints = ['url(#grad)', 'url("#grad")', 'url(#:r1:) red', 'color-mix(in srgb, var(--a, red), blue)'];
  gives(fromProp, b.color('k'), unchanged(...own, ...paints));
  refuses(fromRaw, b.color('k'), 'a colour', ...own, ...paints);
  refuses(
    fromProp,
    b.color('k'),
    'a colour',
    'url(//a.test/#x)',
    'url(#a);top:0',
    'var(--a, url(x))',
    'var(--a, red;)',
  );
});
