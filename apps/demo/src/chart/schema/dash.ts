import { defineType } from '@unmarshal/core';

/** Lengths of dashes and gaps in turn, in pixels. An empty pattern is a solid line. */
export type Dash = readonly number[];

const named = new Map<string, Dash>([
  ['solid', []],
  ['dashed', [6, 4]],
  ['dotted', [1, 4]],
]);

function parser(raw: unknown): Dash {
  const text = String(raw).trim().toLowerCase();
  const pattern = named.get(text);
  if (pattern) return pattern;
  if (!/^\d{1,2}([ ,-]\d{1,2}){0,7}$/.test(text)) throw new Error('not a dash pattern');
  return text.split(/[ ,-]/).map(Number);
}

function serialize(pattern: Dash): string {
  return [...named].find(([, lengths]) => lengths.join() === pattern.join())?.[0] ?? pattern.join('-');
}

/** A type of our own: a line's dash pattern, written `solid`, `dashed`, `dotted` or `8-4`. */
export const dash = defineType<Dash>({
  name: 'dash',
  expected: 'solid, dashed, dotted, or up to eight lengths below 100 such as 8-4',
  parser,
  serialize,
  typescript: 'readonly number[]',
});
