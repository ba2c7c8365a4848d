import { builder as b, castIntoType, explain, objectLookup, propsLookup } from '@unmarshal/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const read = (field, raw) => explain(objectLookup({ k: raw }), { value: field });

function reads(field, rows) {
  test.each(rows)('reads %j', (raw, value) => {
    const { config, issues } = read(field, raw);
    expect(issues).toEqual([]);
    expect(config.value).toEqual(value);
  });
}

function refuses(field, rows) {
  test.each(rows)('refuses %j', (raw, cause) => {
    const { origins, issues } = read(field, raw);
    expect(origins.value.source).toBe('default');
    expect(issues).toMatchObject([{ severity: 'error', code: 'invalid', message: expect.stringContaining(cause) }]);
  });
}

const because = (cause, ...raws) => raws.map((raw) => [raw, cause]);
const unchanged = (...raws) => raws.map((raw) => [raw, raw]);

describe('string', () => {
  reads(b.string('k'), [...unchanged('', '  0012 ', 'null'), [12, '12'], [false, 'false']]);
  refuses(b.string('k'), because('text', {}, ['a']));
});

describe('boolean', () => {
  reads(b.boolean('k'), [
    [' oN ', true],
    ['No', false],
    [1, true],
    [false, false],
    ['  ', undefined],
  ]);
  refuses(b.boolean('k'), because('true or false', 'banana', 2, ['true']));
});

describe('number', () => {
  reads(b.number('k'), [
    ['-2.5E2', -250],
    ['7.', 7],
    ['0,125', 0.125],
    ['12,75', 12.75],
    ['−0.5', -0.5],
    ['－１．５', -1.5],
    ['16 PX', 16],
    ['-0', 0],
    [' ', undefined],
  ]);
  reads(b.number('k', { unit: '%' }), [['40%', 40]]);
  refuses(b.number('k'), because('ambiguous', '12,500', '1,000,000'));
  refuses(
    b.number('k'),
    because('a number', '3em', '0b11', '1e999', '10²', '1 000', '1.000,5', 'px', Number.NaN, true, [1]),
  );
  refuses(b.number('k', { unit: 'ms' }), because('in ms', '4px'));
  refuses(b.number('k', { min: 1, max: 5, integer: true }), [
    [0, 'at least 1'],
    ['6', 'at most 5'],
    ['1.5', 'whole'],
  ]);
});

describe('color', () => {
  reads(b.color('k'), [
    ['ABCD', '#abcd'],
    [' #00FF0080 ', '#00ff0080'],
    ['DarkSlateGrey', 'darkslategrey'],
  ]);
  reads(
    b.color('k'),
    unchanged(
      'oklch(70% 0.1 200 / 50%)',
      'color-mix(in srgb, var(--A) 20%, rgb(0 0 0))',
      'rgb(from red r g calc(b * 2))',
    ),
  );
  refuses(
    b.color('k'),
    because(
      'a colour',
      'darkwhite',
      '#ggg',
      112233,
      '_',
      'rgb(0,0,0',
      'rgb(0,0,0))',
      'rgb(0,0,0) red',
      'calc(1)',
      'var(--a, red)',
      'rgb(url(x))',
      'rgb(x-rgb(1))',
      'rgb(0 /* 0)',
      'light-dark(red, image(x))',
      'rgb(\\75rl)',
    ),
  );
});

describe('url', () => {
  reads(b.url('k'), unchanged('HTTPS://a.test/x', 'mailto:a@a.test', 'tel:+15550100', '../up', '#part', '/a:b'));
  refuses(
    b.url('k'),
    because('relative address', 'JAVASCRIPT:x', '\u0001javascript:x', 'java\nscript:x', 'data:,x', 'blob:x', 'http://'),
  );
});

describe('date', () => {
  const day = new Date('2025-03-14');
  reads(
    b.date('k'),
    [
      '2025-03-14',
      '20250314',
      '20250314T000000Z',
      '2025/3/14',
      '14 Mar 2025',
      'march 14th, 2025',
      '14.3.2025',
      '3/14/2025',
      '14-03-2025',
      '2025-03-14T00:00',
      '2025-03-14 01:00 +0100',
      '2025-03-14T05:30:00 05:30',
      '2025-03-13T19:00:00.000-05',
      day,
    ].map((raw) => [raw, day]),
  );
  reads(b.date('k'), [
    ['7/7/2025', new Date('2025-07-07')],
    ['1 August 0099', new Date('0099-08-01')],
  ]);
  refuses(b.date('k'), because('ambiguous', '1.2.2025'));
  refuses(
    b.date('k'),
    because(
      'real date',
      '2025-02-29',
      '31 Apr 2025',
      '14/3/25',
      '14 Marble 2025',
      '2025-03-14T25:00',
      'soon',
      1700000000,
      new Date(Number.NaN),
    ),
  );
});

describe('list', () => {
  reads(b.list('k'), [
    [' x , y,', ['x', 'y']],
    ['[" x,y"]', [' x,y']],
    [
      ['x', 1],
      ['x', '1'],
    ],
    ['', []],
  ]);
  reads(b.list('k', { item: 'color' }), [['rgb(1, 2, 3),F00,hsl(0,0%,0%)', ['rgb(1, 2, 3)', '#f00', 'hsl(0,0%,0%)']]]);
  reads(b.list('k', { of: ['top-left', 'x'] }), [['TopLeft,x', ['top-left', 'x']]]);
  refuses(b.list('k', { item: 'number', max: 9 }), [
    ['1,two', 'item 2'],
    ['[1,null]', 'item 2'],
    ['10', 'at most 9'],
    ['[1', 'JSON'],
    ['1,000', 'ambiguous'],
  ]);
  test('holds 10,000 items and no more', () => {
    expect(read(b.list('k'), 'x,'.repeat(10_000)).config.value).toHaveLength(10_000);
    expect(read(b.list('k'), 'x,'.repeat(10_001)).issues[0].message).toContain('at most 10000');
  });
});

describe('object', () => {
  reads(b.object('k'), [
    ['{"a":[1]}', { a: [1] }],
    [{ a: 1 }, { a: 1 }],
  ]);
  refuses(b.object('k'), because('JSON', '{a:1}', '5', 'null', true));
  test('nests 64 deep and no more', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    expect(read(b.object('k'), nested(64)).issues).toEqual([]);
    for (const depth of [65, 100_000])
      expect(read(b.object('k'), nested(depth)).issues[0].message).toContain('64 deep');
  });
});

describe('of', () => {
  reads(b.string('k', { of: ['dark-blue', 'a-b', 'a_b'] }), [
    [' Dark Blue', 'dark-blue'],
    ['a_b', 'a_b'],
    ['', null],
  ]);
  refuses(b.string('k', { of: ['a-b', 'a_b'] }), because('one of a-b, a_b', 'AB', 'c'));
});

describe('parser', () => {
  reads(b.color('k', { parser: (raw) => ({ raw }) }), [['anything', { raw: 'anything' }]]);
  refuses(b.string('k', { parser: Number }), because('a number', 'x'));
  refuses(b.string('k', { parser: (raw) => new RegExp(raw) }), because('Invalid regular expression', '('));
});

describe.each([
  ['zod', z.string().min(3)],
  ['valibot', v.pipe(v.string(), v.minLength(3))],
  ['arktype', type('string >= 3')],
])('validate with %s', (_, validate) => {
  reads(b.string('k', { validate }), unchanged('long'));
  refuses(b.string('k', { validate }), because('3', 'no'));
});

describe('an asynchronous validate', () => {
  refuses(b.string('k', { validate: z.string().refine(async () => true) }), because('synchronous', 'x'));
});

describe('props', () => {
  const prop = (field, value) => explain(propsLookup({ value }), { value: field });

  test.each([
    [b.number('k'), '5'],
    [b.number('k', { max: 1 }), 2],
    [b.string('k'), 5],
    [b.string('k', { of: ['a'] }), 'b'],
    [b.color('k'), 'red;x'],
    [b.url('k'), 'javascript:x'],
    [b.date('k'), '2025-01-01'],
    [b.list('k', { item: 'number' }), ['1']],
    [b.number('k', { defaultValue: 1, validate: z.number() }), '1'],
    [b.number('k', { validate: z.number() }), 'x'],
    [b.list('k', { parser: (raw) => raw.split('|'), of: ['a'] }), ['z']],
  ])('are checked: %j refuses %j', (field, value) => {
    expect(prop(field, value).issues).toMatchObject([{ severity: 'error', source: 'props', key: 'value' }]);
  });

  test('skip parser and validate', () => {
    expect(prop(b.string('k', { parser: () => 0 }), 7).config.value).toBe(7);
    expect(prop(b.string('k', { validate: z.string().transform(Number) }), 7).config.value).toBe(7);
    expect(prop(b.string('k', { validate: z.string().min(3) }), 'a').config.value).toBe('a');
  });
});

test('castIntoType gives undefined, or {} for an object, where it cannot read', () => {
  expect(castIntoType('color', 'F00')).toBe('#f00');
  expect(castIntoType('number', 'abc')).toBeUndefined();
  expect(castIntoType('object', '{')).toEqual({});
});
