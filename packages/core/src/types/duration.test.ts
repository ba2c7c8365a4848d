import { builder, duration, queryLookup, unmarshal } from '@unmarshal/core';
import { expect, test } from 'vitest';

test.each([
  ['1e3ms', 1000],
  ['600.ms', 600],
  ['+600 MS', 600],
])('a number that becomes a duration still reads %s', (text, value) => {
  const schema = { before: builder.number('a', { unit: 'ms' }), after: duration('b') };
  expect(unmarshal(queryLookup({ a: text, b: text }), schema)).toEqual({ before: value, after: value });
});
