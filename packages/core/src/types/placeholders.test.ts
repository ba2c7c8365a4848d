import { builder, fields, toQuery } from '@unmarshal/core';
import { expect, test } from 'vitest';

test('a cycle is shown with a stand-in, which no link holds', () => {
  const schema = { tree: builder.object('tree') };
  const tree = { born: new Date(0) };
  tree.parent = tree;
  expect(fields(schema)[0]?.format(tree)).toBe('{"born":"1970-01-01T00:00:00.000Z","parent":"[repeated]"}');
  expect(() => toQuery(schema, { tree })).toThrow(/circular/);
});

test('a list of bigints is written with separators', () => {
  const schema = { ids: builder.list('ids', { parser: (text) => text.split(',').map(BigInt) }) };
  expect(toQuery(schema, { ids: [1n, 2n] })).toBe('ids=1,2');
});

test('a long chain is cut short, and an object with toJSON speaks for itself', () => {
  const [info] = fields({ data: builder.object('data') });
  const chain = Array.from({ length: 20_000 }).reduce((next) => ({ next }), {});
  expect(info?.format(chain)).toMatch(/^({"next":)+"\[object]"}+$/);
  expect(info?.format({ price: { toJSON: () => '1.50' } })).toBe('{"price":"1.50"}');
});
