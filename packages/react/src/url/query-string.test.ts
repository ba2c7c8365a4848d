import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuery, stringifyQuery } from './query-string.ts';

const MARKS = ['a', '=', '&', '+', ' ', '%', '%2', '%26', '%C3%A9', '%E9', '[]', 'amp;', "!'()~*", '#'];
const textOf = (marks) => fc.array(fc.constantFrom(...marks)).map((parts) => parts.join(''));

test('a query is parsed as URLSearchParams parses it', () => {
  const property = fc.property(textOf(MARKS), (query) => {
    expect(parseQuery(query)).toEqual([...new URLSearchParams(query)]);
  });
  fc.assert(property, { seed: 1 });
});

test('a query is written as URLSearchParams writes it', () => {
  const text = textOf([...MARKS, 'é', '😀', '\ud83d']);
  const property = fc.property(fc.array(fc.tuple(text, text)), (entries) => {
    expect(stringifyQuery(entries)).toBe(`${new URLSearchParams(entries)}`);
  });
  fc.assert(property, { seed: 1 });
});
