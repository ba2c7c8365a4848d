import queryString from 'query-string';
import { same, valueAt } from '../plain-data.js';
import { indexOf, type Probe } from '../resolver/key-index.js';
import type { Leaf } from '../schema/field.js';
import type { Plan, Slot } from '../schema/plan.js';
import { format } from './format.js';

export const URL_SOURCE: { source: string } = { source: 'url' };

/** Safe in a query, and far easier to read than their codes. */
const READABLE = /%(2C|2F|3A|40)/g;

/** `key=text`, encoded. A lone surrogate, which no link can hold, becomes U+FFFD. */
function encodePair(key: string, text: string): string {
  // query-string would lose a key named `__proto__`, so keys are encoded as values too.
  const encode = (part: string) => queryString.stringify({ v: part.replace(/\p{Cs}/gu, '\ufffd') }).slice(2);
  return `${encode(key)}=${encode(text).replace(READABLE, decodeURIComponent).replaceAll('%20', '+')}`;
}

function textOf(value: unknown, { field }: Leaf, slot: Slot): string {
  const text = format(value, field, true);
  // An `or` skips a blank.
  return text === '' && slot.isOr && Array.isArray(value) ? '[]' : text;
}

/** The parameter for each setting that has a value and that a link may hold. */
export function paramsOf(plan: Plan, values: object, prefix: string, withDefaults: boolean): Map<Slot, string> {
  const { probes } = indexOf(plan, URL_SOURCE);
  const params = new Map<Slot, string>();
  for (const slot of plan.slots) {
    const value = valueAt(values, slot.segments);
    if (value == null || slot.secret || (!withDefaults && same(value, slot.field.defaultValue))) continue;
    const leaves = probes[slot.index] ?? [];
    const readsBack = (leaf: Probe) => same(leaf.parse(textOf(value, leaf, slot)), value);
    const leaf = (slot.isOr && leaves.find(readsBack)) || leaves[0];
    if (leaf) params.set(slot, encodePair(prefix + leaf.key, textOf(value, leaf, slot)));
  }
  return params;
}
