// Where each setting stands in a remote reply.
import { type Leaf, type LookupObject, objectLookup } from '@unmarshal/core';
import {
  addTo,
  isRecord,
  type LeafInfo,
  type OpenLookup,
  openLookup,
  type SchemaView,
  valueAt,
} from '@unmarshal/core/internal';

export type Values = Record<string, unknown>;

export const replyLookup = (reply: Values): LookupObject => ({ ...objectLookup(reply), source: 'sdk' });

export const openReply = (reply: Values, view: SchemaView): OpenLookup => openLookup(objectLookup(reply), view);

export const isSet = (leaf: LeafInfo, lookup: OpenLookup): boolean => lookup.read(leaf.key, leaf, () => {}) != null;

/** A leaf's key and, for a list of records, the listed keys that edit it. */
export function keysOf({ key, field }: Leaf, listed: readonly string[]): string[] {
  const edits = field.members ? listed.filter((one) => one.startsWith(`${key}.`) || one.startsWith(`${key}[`)) : [];
  return [key, ...edits];
}

const asLevel = (value: unknown): Values | undefined => (isRecord(value) ? value : undefined);

/** The names have dots both in keys and between the levels of a nested reply. */
function copyEntries(to: Values, from: Values, names: readonly string[]): Values {
  const result = new Map(Object.entries(to));
  const namesByLevel = new Map<string, string[]>();
  for (const name of names) {
    if (Object.hasOwn(from, name)) result.set(name, from[name]);
    else result.delete(name);
    for (const { index } of name.matchAll(/\./g)) addTo(namesByLevel, name.slice(0, index), name.slice(index + 1));
  }
  for (const [level, inside] of namesByLevel) {
    const inner = asLevel(result.get(level));
    const source = asLevel(valueAt(from, [level]));
    if (!inner && !source) continue;
    const copy = copyEntries(inner ?? {}, source ?? {}, inside);
    if (Object.keys(copy).length > 0 || (inner && source)) result.set(level, copy);
    else if (inner) result.delete(level);
  }
  return Object.fromEntries(result);
}

/** `to`, with the `chosen` leaves as they are in `from`: set, or left out. */
export function copySettings(to: Values, from: Values, chosen: readonly LeafInfo[], view: SchemaView): Values {
  if (chosen.length === 0) return to;
  const names = [to, from].flatMap((reply) => {
    const lookup = openReply(reply, view);
    const listed = [...(lookup.keys?.() ?? [])];
    return chosen.flatMap((leaf) =>
      keysOf(leaf, listed).map((key) => lookup.locate?.(key, key === leaf.key ? leaf : undefined)?.key ?? key),
    );
  });
  return copyEntries(to, from, [...new Set(names)]);
}
