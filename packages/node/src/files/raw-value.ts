import type { Field } from '@unmarshal/core';
import type { Tree } from './tree.js';

type Fill = (text: string) => string;

function toData({ value }: Tree, fill: Fill): unknown {
  if (value instanceof Error) throw value;
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, child]) => [key, toData(child, fill)]));
  if (Array.isArray(value)) return value.map((item) => toData(item, fill));
  if (typeof value === 'string') return fill(value);
  return typeof value === 'object' && value ? value.opaque : value;
}

/** A number or boolean goes to core as it is written, unless it is plainly of the declared type already. */
function asDeclared(tree: Tree, type: string | undefined, fill: Fill): unknown {
  const { value, text } = tree;
  if (value === null || text === undefined) return toData(tree, fill);
  return typeof value === type && `${value}` === text ? value : text;
}

/** What core is to parse for a field, or an `Error` that refuses the value. */
export function rawValue(tree: Tree, { type, item, parser }: Field, fill: Fill): unknown {
  try {
    if (type === 'list' && Array.isArray(tree.value)) return tree.value.map((one) => asDeclared(one, item, fill));
    return asDeclared(tree, parser ? undefined : type, fill);
  } catch (error) {
    return error;
  }
}
