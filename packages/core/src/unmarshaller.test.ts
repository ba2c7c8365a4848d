import * as ours from '@unmarshal/core';
import theirs from 'unmarshaller';
import { expect, test, vi } from 'vitest';

const env = {
  EDITOR: 'vi',
  PORT: '8080',
  DEBUG: 'true',
  META: '{"a":1}',
  EMPTY: '',
  OLD: 'old',
  LEVEL: 'loud',
  CSV: 'a b',
};

const schemaOf = ({ builder: b, extend }) => ({
  editor: b.string('EDITOR'),
  empty: b.string('EMPTY', { defaultValue: 'x' }),
  missing: b.number('MISSING'),
  nullDefault: b.number('MISSING', { defaultValue: null }),
  server: extend(b.holder({ port: b.number('PORT') }), { debug: b.boolean('DEBUG'), none: b.holder() }),
  meta: b.object('META'),
  either: b.or(b.string('EMPTY'), b.string('OLD')),
  level: b.string('LEVEL', { of: ['low'] }),
  custom: { name: 'CSV', type: 'words', parser: (text) => text.split(' ') },
});

test('a program gives the same config after changing its import', () => {
  const expected = theirs.unmarshal((key) => env[key], schemaOf(theirs));
  expect(schemaOf(ours).server).toEqual(schemaOf(theirs).server);
  for (const builder of [ours, theirs])
    expect(ours.unmarshal((key) => env[key], schemaOf(builder))).toStrictEqual(expected);
});

test.each([
  (api) => api.unmarshal(undefined, {}),
  (api) => api.unmarshal({}, {}),
  (api) => api.unmarshal(() => 1, 'schema'),
  (api) => api.unmarshal(() => 1),
  (api) => api.unmarshal(() => 1, { a: api.builder.string('a', { parser: 'no' }) }),
  (api) => api.unmarshal(() => 'value', { a: { name: 'a', type: 'mystery' } }),
  (api) => api.castIntoType('mystery', 'x'),
])('misuse throws with the same words: %#', (misuse) => {
  let message = '';
  try {
    misuse(theirs);
  } catch (error) {
    message = error.message;
  }
  expect(message).not.toBe('');
  expect(() => misuse(ours)).toThrow(message);
});

const { builder: b } = theirs;

test.each([
  [b.number('a', { defaultValue: 1 }), { a: 'abc' }, Number.NaN, 1],
  [b.boolean('a', { defaultValue: true }), { a: 'banana' }, false, true],
  [b.or(b.number('a'), b.number('b')), { a: 0, b: 2 }, 2, 0],
  [b.or(b.boolean('a'), b.boolean('b')), { a: false, b: true }, true, false],
  [b.number('a', { of: [0, 1], defaultValue: 0 }), { a: '7' }, null, 0],
  [b.object('a', { defaultValue: { x: 1 } }), { a: '{' }, {}, { x: 1 }],
])('a wrong result is corrected: %j', (field, raw, wrong, right) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(theirs.unmarshal((key) => raw[key], { field }).field).toEqual(wrong);
  expect(ours.unmarshal((key) => raw[key], { field }).field).toEqual(right);
});
