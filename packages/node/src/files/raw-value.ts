import type { Field, Schema } from '@unmarshal/core';
import { getTreeNames, getViewOf, readsFromJson, type SchemaView, typeOf } from '@unmarshal/core/internal';
import { isColor } from './color-field.js';
import type { Entries, Tree } from './tree.js';

/** Fills in the variables of a text that a field reads, or throws. */
export type Fill = (text: string, field: Field | undefined) => string;

export const LOST_TO_COMMENT: Error = new Error('YAML takes # for the start of a comment, so put the value in quotes');

/** Each key of each record is matched against the members, which costs far more than reading it. */
const MAX_RECORD_VALUES = 100_000;

/** Core reads only decimal text as a number. */
const OTHER_BASE = /^[-+]?0[xo]/i;

/** Whether a field finds nothing there. */
export const isAbsent = ({ value, hasLostColor }: Tree, field: Field | undefined): boolean =>
  value === null && !(hasLostColor && field && isColor(field));

function toData({ value, hasLostColor }: Tree, field: Field | undefined, fill: Fill, isInner = false): unknown {
  if (value instanceof Error) throw value;
  // What is inside an object has no type, so it may be a colour too.
  if (hasLostColor && (isInner || (field && isColor(field)))) throw LOST_TO_COMMENT;
  const inner = (child: Tree) => toData(child, field, fill, true);
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, child]) => [key, inner(child)]));
  if (Array.isArray(value)) return value.map(inner);
  if (typeof value === 'string') return fill(value, field);
  return typeof value === 'object' && value ? value.opaque : value;
}

/** A number or boolean goes to core as it is written, unless it is plainly what the type reads from JSON. */
function asDeclared(tree: Tree, field: Field | undefined, fill: Fill): unknown {
  const { value, text } = tree;
  if (value === null || text === undefined) return toData(tree, field, fill);
  const isPlain = `${value}` === text || (OTHER_BASE.test(text) && Number.isSafeInteger(value));
  return field && isPlain && readsFromJson(value, field) ? value : text;
}

/** One record, or a holder in it. A member that cannot be read is an `Error` of its own, and costs no other. */
function recordOf(entries: Entries, members: SchemaView, fill: Fill, above = ''): object {
  const { leaves, levels } = getTreeNames(members);
  const values = [...entries].map(([name, tree]) => {
    const path = above + name;
    const member = leaves.get(path)?.[0] ?? members.closedLeaves.find((leaf) => [leaf.key, leaf.path].includes(path));
    if (levels.has(path) && tree.value instanceof Map) return [name, recordOf(tree.value, members, fill, `${path}.`)];
    return [name, rawValue(tree, member?.field, fill)];
  });
  return Object.fromEntries(values);
}

function recordsOf(tree: Tree, list: Field, members: Schema, fill: Fill): unknown {
  const { value } = tree;
  if (Array.isArray(value)) return value.map((item) => recordsOf(item, list, members, fill));
  return value instanceof Map ? recordOf(value, getViewOf(members, 'file'), fill) : asDeclared(tree, list, fill);
}

function sizeOf({ value }: Tree): number {
  let size = 1;
  if (value instanceof Map || Array.isArray(value)) for (const child of value.values()) size += sizeOf(child);
  return size;
}

/** What core is to parse for a field, or an `Error` that refuses the value. */
export function rawValue(tree: Tree, field: Field | undefined, fill: Fill): unknown {
  try {
    if (field?.members && sizeOf(tree) > MAX_RECORD_VALUES) throw new Error('it holds more than 100,000 values');
    if (field?.members) return recordsOf(tree, field, field.members, fill);
    const item = field && typeOf(field).item;
    if (!item) return asDeclared(tree, field, fill);
    // A list's own parser gets the whole list, with its items as their type reads them.
    const { parser: _, ...plainItem } = item;
    const fillItem: Fill = (text) => fill(text, field);
    if (Array.isArray(tree.value)) return tree.value.map((one) => asDeclared(one, plainItem, fillItem));
    return asDeclared(tree, !field.parser && OTHER_BASE.test(tree.text ?? '') ? plainItem : field, fill);
  } catch (error) {
    return error;
  }
}

/** The texts in a field's value, each with the field or member that reads it. */
export function textsOf(tree: Tree, field: Field): [text: string, owner: Field | undefined][] {
  const texts: [string, Field | undefined][] = [];
  rawValue(tree, field, (text, owner) => {
    texts.push([text, owner]);
    return text;
  });
  return texts;
}
