// Reads the order key. `plans..order=pro,free,pro:2,new:1,-team` moves `pro` to the front, duplicates it, adds a record
// and removes `team`. The records that it does not name come last, so a record that is inserted later is still shown.
import type { Reason } from '../issues/issue.js';
import { quote } from '../issues/wording.js';
import { isString } from '../plain-data.js';
import type { Setting } from '../resolver/model.js';
import { MAX_RECORDS } from './json.js';
import { findById, getOriginalName, isIndex, NEW } from './record-names.js';

/** An order can contain any number of mistakes, and only the first few are worth reporting. */
const MAX_PROBLEMS = 5;

/** One record of the reordered list. */
export interface OrderEntry {
  /** The index of the underlying record. A new record has none. */
  index: number | undefined;
  /** The name of a duplicate or a new record. */
  ownName?: string;
}

export interface Order {
  /** `undefined` if the order has no effect. */
  entries: OrderEntry[] | undefined;
  problems: Reason[];
}

/**
 * `ids` has an item for each record of the lower layers. `count` also includes the records that the order's own layer
 * adds by index.
 */
export function parseOrder(raw: unknown, ids: readonly (string | undefined)[], count: number, list: Setting): Order {
  const items: unknown[] = Array.isArray(raw) ? raw : isString(raw) ? raw.split(',') : [raw];
  if (!items.every((item) => isString(item) || typeof item === 'number')) {
    return { entries: undefined, problems: [{ kind: 'type', type: 'list', expected: 'a list of indices or ids' }] };
  }
  const entries: OrderEntry[] = [];
  const named = new Set<number | string>();
  const problems: Reason[] = [];

  function findRecord(name: string, length: number): number | string {
    if (isIndex(name)) return Number(name) < length ? Number(name) : `no record has the index ${name}`;
    return list.records?.id ? findById(name, ids, list.records.id) : 'it is not an index';
  }

  /** Returns why the item cannot be used, if it cannot. */
  function addItem(item: string): string | undefined {
    const isRemoved = item.startsWith('-');
    const name = isRemoved ? item.slice(1) : item;
    const original = isRemoved ? undefined : getOriginalName(name);
    const index = original === NEW ? undefined : findRecord(original ?? name, original ? ids.length : count);
    if (isString(index)) return index;
    const identity = original ? name : (index as number);
    if (named.has(identity)) return 'that record is already named';
    named.add(identity);
    if (!isRemoved) entries.push(original ? { index, ownName: name } : { index });
    return undefined;
  }

  for (const item of items.map((one) => `${one}`.trim()).filter(Boolean)) {
    const cause = addItem(item);
    if (cause && problems.length < MAX_PROBLEMS)
      problems.push({ kind: 'remark', text: `has ${quote(item)}, which is skipped, as ${cause}` });
  }
  if (named.size === 0) return { entries: undefined, problems };
  for (let index = 0; index < count; index++) if (!named.has(index)) entries.push({ index });

  const { minItems = 0, maxItems = MAX_RECORDS } = list.field;
  const limit = Math.min(maxItems, MAX_RECORDS);
  // A list that is already outside its limits may still be reordered.
  if (entries.length > Math.max(limit, count)) problems.push({ kind: 'max-items', limit });
  else if (entries.length < Math.min(minItems, count)) problems.push({ kind: 'min-items', limit: minItems });
  else return { entries, problems };
  return { entries: undefined, problems };
}
