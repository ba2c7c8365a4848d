import type { Field, Leaf, Schema } from '@unmarshal/core';
import { typeOf } from '@unmarshal/core/bindings';
import { leavesOf } from '../leaves.js';
import type { Entries, Tree } from './tree.js';

type Fill = (text: string) => string;

function toData({ value }: Tree, fill: Fill): unknown {
  if (value instanceof Error) throw value;
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, child]) => [key, toData(child, fill)]));
  if (Array.isArray(value)) return value.map((item) => toData(item, fill));
  if (typeof value === 'string') return fill(value);
  return typeof value === 'object' && value ? value.opaque : value;
}

function readsFromJson(field: Field, value: unknown): boolean {
  const types = [typeOf(field).json?.type].flat();
  return types.includes(typeof value) || (typeof value === 'number' && types.includes('integer'));
}

/** A number or boolean goes to core as it is written, unless it is plainly what the type reads from JSON. */
function asDeclared(tree: Tree, field: Field | undefined, fill: Fill): unknown {
  const { value, text } = tree;
  if (value === null || text === undefined) return toData(tree, fill);
  return field && `${value}` === text && readsFromJson(field, value) ? value : text;
}

/** One record, or a holder in it. A member that cannot be read is an `Error` of its own, and costs no other. */
function recordOf(entries: Entries, members: readonly Leaf[], fill: Fill, above = ''): object {
  const values = [...entries].map(([name, tree]) => {
    const path = above + name;
    const member = members.find(({ key }) => key === path) ?? members.find((leaf) => leaf.path === path);
    const isHolder = members.some((leaf) => leaf.path.startsWith(`${path}.`));
    if (isHolder && tree.value instanceof Map) return [name, recordOf(tree.value, members, fill, `${path}.`)];
    return [name, rawValue(tree, member?.field, fill)];
  });
  return Object.fromEntries(values);
}

function recordsOf(tree: Tree, members: Schema, fill: Fill): unknown {
  const { value } = tree;
  if (Array.isArray(value)) return value.map((item) => recordsOf(item, members, fill));
  return value instanceof Map ? recordOf(value, leavesOf(members, 'file'), fill) : asDeclared(tree, undefined, fill);
}

/** What core is to parse for a field, or an `Error` that refuses the value. */
export function rawValue(tree: Tree, field: Field | undefined, fill: Fill): unknown {
  try {
    if (field?.members) return recordsOf(tree, field.members, fill);
    const item = field && typeOf(field).item;
    if (!item || !Array.isArray(tree.value)) return asDeclared(tree, field, fill);
    // A list's own parser gets the whole list, with its items as their type reads them.
    const { parser: _, ...plainItem } = item;
    return tree.value.map((one) => asDeclared(one, plainItem, fill));
  } catch (error) {
    return error;
  }
}
