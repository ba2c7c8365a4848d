// Builds the URL edit that moves, removes, duplicates or adds records. order.ts reads what this writes.
import type { UrlEdit } from '../links/edit-url.js';
import { findSetting } from '../links/params.js';
import { URL_SOURCE } from '../links/targets.js';
import { isWithin, sameItems } from '../plain-data.js';
import type { IndexedKey, Plan, RecordList, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { ORDER } from '../spelling.js';
import { type LinkList, type LinkLists, toLinkPaths, toLinkSegments } from './link-lists.js';
import { getOriginalName, NEW } from './record-names.js';

/** Splits a key that is inside the list at `segments` into the list's key and the text after the record's name. */
export function splitAtList(key: string, plan: Plan, segments: readonly string[]): [list: string, rest: string] {
  const setting = findSetting(plan, segments) as Setting;
  const records = setting.records as RecordList;
  const { leaf, name, rest } = records.split(key, URL_SOURCE) as IndexedKey;
  if (segments.length === setting.segments.length) return [leaf.key, rest];
  const [list, innerRest] = splitAtList(rest, records.plan, segments.slice(setting.segments.length + 1));
  return [`${leaf.key}.${name}.${list}`, innerRest];
}

/** Returns an unused name for a duplicate of the record with this name, or for a new record. */
function createName(original: string | undefined, list: LinkList, used: readonly string[]): string {
  let start = NEW;
  if (original !== undefined) {
    // A record that the link added has no underlying record to share. `new` alone would not be read as an id.
    const isUnderlying = list.unordered.slice(0, list.underlyingCount).includes(original);
    start = isUnderlying ? (original === NEW ? `@${NEW}` : original) : (getOriginalName(original) ?? NEW);
  }
  let number = start === NEW ? 1 : 2;
  while (used.includes(`${start}:${number}`)) number++;
  return `${start}:${number}`;
}

/** Returns the names before the order, without the removed records whose keys can simply leave the link. */
function getRemaining({ unordered, underlyingCount }: LinkList, names: readonly string[]): string[] {
  let count = unordered.length;
  while (count > underlyingCount && !names.includes(unordered[count - 1] as string)) count--;
  return unordered.slice(0, count);
}

/** Returns the value of the order key, or `undefined` if the records are as they would be without it. */
function formatOrder(names: readonly string[], unordered: readonly string[]): string | undefined {
  const kept = unordered.filter((name) => names.includes(name));
  const removed = unordered.filter((name) => !names.includes(name)).map((name) => `-${name}`);
  return [...(sameItems(names, kept) ? [] : names), ...removed].join(',') || undefined;
}

/** How one layer's keys name the records after a list is rearranged. */
interface Rearranged {
  names: string[];
  /** The names of the duplicates and new records, each with the position that `order` gave for it. */
  created: Map<string, number>;
  remaining: string[];
  /** The value of the order key, if one is needed. */
  text: string | undefined;
}

/**
 * `order[newPosition]` is a record's current position. A position that is repeated is duplicated, and one past the end is
 * a new record.
 */
export function rearrange(list: LinkList, order: readonly number[]): Rearranged {
  const names: string[] = [];
  const created = new Map<string, number>();
  for (const position of order) {
    let name = list.names[position];
    if (name === undefined || names.includes(name)) {
      name = createName(name, list, [...list.names, ...names]);
      created.set(name, position);
    }
    names.push(name);
  }
  const remaining = getRemaining(list, names);
  return { names, created, remaining, text: formatOrder(names, remaining) };
}

/**
 * Returns the edit that rearranges the list at `segments`, given an `order` as for `rearrange`. With `isExplicit`, the
 * order key is written even if the records are back in their original order.
 */
export function createOrderEdit(
  schema: Schema,
  lists: LinkLists,
  segments: readonly string[],
  order: readonly number[],
  isExplicit = false,
): UrlEdit {
  const list = lists.get(segments.join('.')) as LinkList;
  const listSegments = toLinkSegments(segments, lists);
  const count = list.names.length;
  // The next index adds a record with one key, but it would replace a record that the author inserts later.
  if (!list.hasId && !list.hasOrder && sameItems(order, [...list.names.keys(), count]))
    return { member: { segments: [...listSegments, `${count}`] } };

  const { names, created, remaining, text } = rearrange(list, order);
  const removed = [...list.names.keys()].filter((position) => !order.includes(position));
  const getPaths = (position: number) => toLinkPaths([...segments, `${position}`], lists);
  const staleNames = [ORDER, ...created.keys(), ...list.unordered.slice(remaining.length)];
  const stalePaths = [
    ...toLinkPaths(segments, lists).flatMap((path) => staleNames.map((name) => `${path}.${name}`)),
    ...removed.flatMap(getPaths),
  ];

  return {
    member: { segments: [...listSegments, ORDER], value: text ?? (isExplicit ? names.join(',') : undefined) },
    remove: ({ path }) => stalePaths.some((stale) => isWithin(path, stale)),
    getExtraPairs(params) {
      const plan = getPlan(schema);
      function findKeys(position: number) {
        const paths = position < count ? getPaths(position) : [];
        return params
          .filter(({ path }) => paths.some((one) => isWithin(path, one)))
          .map(({ key, text }) => [...splitAtList(key, plan, segments), text] as const);
      }
      // A duplicate gets its own copy of the keys that edit its original.
      const copies = [...created].flatMap(([name, position]) =>
        findKeys(position).map(([key, rest, text]): [string, string] => [`${key}.${name}${rest && `.${rest}`}`, text]),
      );
      // A removed record that the link added by index stays as a blank, so that the later indices leave no gap.
      const blanks = removed.flatMap((position): [string, string][] => {
        const name = list.names[position] as string;
        const [key] = remaining.includes(name, list.underlyingCount) ? (findKeys(position)[0] ?? []) : [];
        return key === undefined ? [] : [[`${key}.${name}`, '']];
      });
      return [...copies, ...blanks];
    },
  };
}
