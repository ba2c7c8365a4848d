import { builder, day as calendarDay, defineType, records } from '@unmarshal/core';
import { configMeta, fromArgs, toArgs, toArgTypes } from '@unmarshal/storybook';
import { createElement } from 'react';
import { expect, test } from 'vitest';

const day = new Date('2026-12-21');
const schema = {
  size: builder.number('size', { defaultValue: 0, min: 0, max: 1 }),
  title: builder.string('title', { defaultValue: '' }),
  when: builder.date('when', { exampleValue: day }),
  colors: builder.holder({
    background: builder.color('background_color', { defaultValue: '#69b0dc' }),
    key: builder.string('key', { secret: true, defaultValue: 'hunter2', of: ['hunter2'] }),
  }),
  debug: builder.string('debug_mode', { tags: ['internal'], defaultValue: 'off' }),
  plan: builder.string('plan', { sources: ['sdk'], defaultValue: 'free' }),
};

test('controls start from the default or the example, and give nested props', () => {
  const args = toArgs(schema);
  expect(args).toEqual({ size: 0, title: '', when: day.getTime(), colors__background: '#69b0dc' });
  expect(fromArgs(schema, args)).toEqual({ size: 0, title: '', when: day, colors: { background: '#69b0dc' } });
});

test('rows have a label, a group and a default, even 0 or blank', () => {
  expect(toArgTypes(schema)).toMatchObject({
    size: { control: { type: 'range', min: 0, max: 1, step: 0.01 }, table: { defaultValue: { summary: '0' } } },
    title: { table: { defaultValue: { summary: '""' } } },
    colors__background: { name: 'colors.background', control: { type: 'color' }, table: { category: 'colors' } },
    colors__key: { control: false },
    plan: { control: false },
    colors: { table: { disable: true } },
    debug: { table: { disable: true } },
  });
});

test("the meta holds no secret's value and no internal key", () => {
  expect(JSON.stringify(configMeta(schema))).not.toMatch(/hunter2|debug_mode/);
});

test("other args and a story's nested args pass through, and a changed control wins", () => {
  const onPick = () => {};
  const colors = Object.freeze({ background: 'red', key: 'given', onPick });
  const args = { colors__background: '#69b0dc', colors, onPick, debug: 'on' };
  expect(fromArgs(schema, args)).toEqual({ colors, onPick, debug: 'on' });
  expect(fromArgs(schema, { ...args, colors__background: 'FFF' }).colors).toEqual({ ...colors, background: '#fff' });
});

test('an arg that does not parse is left out, and the others are kept', () => {
  expect(fromArgs(schema, { size: 2, title: 'Hi', colors__background: 'nope' })).toStrictEqual({ title: 'Hi' });
});

test('paths that collide, or that a URL cannot carry, get names of their own', () => {
  const text = (key: string) => builder.string(key, { defaultValue: key });
  const odd = { a: builder.holder({ b: text('one') }), a__b: text('two'), größe: text('three'), gr__e: text('four') };
  expect(toArgs(odd)).toEqual({ 'a__b-2': 'one', a__b: 'two', 'gr__e-2': 'three', gr__e: 'four' });
  expect(fromArgs(odd, toArgs(odd))).toEqual({ a: { b: 'one' }, a__b: 'two', größe: 'three', gr__e: 'four' });
});

test('members that a URL would damage are chosen through stand-ins', () => {
  const choices = {
    code: builder.string('code', { of: ['01', 'a/b', 'option-0'] }),
    day: builder.date('day', { of: [day] }),
    sizes: builder.list('sizes', { item: 'number', of: [1, 1e21] }),
  };
  const values = { code: '01', day, sizes: [1, 1e21] } as const;
  expect(toArgs(choices, values)).toEqual({ code: 'option--0', day: 'option-0', sizes: [1, 'option-1'] });
  expect(fromArgs(choices, toArgs(choices, values))).toEqual(values);
  expect(toArgTypes(choices).day?.control).toEqual({ type: 'select', labels: { 'option-0': '2026-12-21' } });
});

test("a custom type's text goes through its parser, but its default does not", () => {
  const custom = { twice: { name: 'twice', type: 'twice', parser: (raw: string) => Number(raw) * 2, defaultValue: 3 } };
  expect(fromArgs(custom, toArgs(custom))).toEqual({ twice: 3 });
  expect(fromArgs(custom, { twice: '5' })).toEqual({ twice: 10 });
});

const bold = createElement('b');
const italic = createElement('i');
const loop = { name: 'loop' };
loop.self = loop;

test.each([
  ['a cycle', loop],
  ['an element', bold],
  ['a bigint', { id: 1n }],
  ['a function', { pick: () => 1 }],
])('a value with %s comes back from its args, and may be a default', (_, value) => {
  const fields = (options) => ({
    object: builder.object('object', options(value)),
    list: builder.list('list', { item: 'object', ...options([value]) }),
    parsed: builder.string('parsed', { parser: () => null, ...options(value) }),
    choice: builder.object('choice', { of: [{}, value], ...options(value) }),
    rows: records('rows', { cell: builder.object('cell') }, options([{ cell: value }])),
  });
  const values = { object: value, list: [value], parsed: value, choice: value, rows: [{ cell: value }] };
  const given = fields(() => ({}));
  expect(fromArgs(given, toArgs(given, values))).toEqual(values);
  const defaults = fields((defaultValue) => ({ defaultValue }));
  expect(fromArgs(defaults, configMeta(defaults).args)).toEqual(values);
});

test('choices that have the same text are all listed', () => {
  const icon = builder.object('icon', { of: [bold, italic] });
  expect(toArgTypes({ icon }).icon?.control.labels).toEqual({ 'option-0': '[element]', 'option-1': '[element] (2)' });
});

const ratio = defineType({
  name: 'ratio',
  expected: 'a ratio such as 16:9',
  parser: (raw) => raw.split(':').map(Number),
  serialize: (value) => value.join(':'),
  json: { type: 'string' },
});

test("a list's items are shown as text where their type does not read them from JSON", () => {
  const lists = {
    crops: builder.list('crops', { item: ratio, defaultValue: [[4, 3]] }),
    days: builder.list('days', { item: calendarDay }),
  };
  const args = toArgs(lists, { days: [new Date(2026, 11, 21)] });
  expect(args).toEqual({ crops: ['4:3'], days: ['2026-12-21'] });
  expect(fromArgs(lists, { ...args, crops: [...args.crops, '1:2'] })).toEqual({
    crops: [
      [4, 3],
      [1, 2],
    ],
    days: ['2026-12-21'],
  });
});

test("a record's members are shown as text where their type does not read them from JSON", () => {
  const members = { shape: ratio('shape', { defaultValue: [4, 3] }), crops: builder.list('crops', { item: ratio }) };
  const video = { clips: records('clips', members) };
  expect(toArgs(video, { clips: [{ crops: [[1, 2]] }] })).toEqual({ clips: [{ shape: '4:3', crops: '1:2' }] });
  expect(fromArgs(video, { clips: [{ shape: '2:1', crops: '5:4' }] })).toEqual({
    clips: [{ shape: [2, 1], crops: [[5, 4]] }],
  });
});
