import type { LeafInfo } from '../lookups/open-lookup.js';
import type { IndexedKey, PlanView, Setting, Source } from '../resolver/model.js';
import { normalizeKey } from '../resolver/spellings.js';
import { joinDigits, normalize, ORDER } from '../spelling.js';
import { getOriginalName, idToName, isTaken, nameToId } from './record-names.js';

const INDEX = /\.(\d+)(?=$|[.[])|\[(\d+)\]/g;
const NAME = /^(?:\.([^.[\]]+)(?=$|[.[])|\[([^.[\]]+)\])/;

export interface Match extends IndexedKey {
  /** The list's key is spelt in a way that this lookup does not read. */
  isMisspelt: boolean;
}

/** Returns a list's leaves, even if the list is closed to the source, since one of its members may be open. */
export function getListLeaves({ index }: Setting, view: PlanView): LeafInfo[] {
  const open = view.leavesBySetting[index] as LeafInfo[];
  return open.length > 0 ? open : (view.closedLeavesBySetting[index] as LeafInfo[]);
}

/** Converts `[color]` and `.color` to `color`, and `[points][0]` to `points.0`. */
function toDottedKey(text: string): string {
  // A member's own key may have brackets.
  return text.startsWith('.') ? text.slice(1) : text.replace(/\[([^[\]]*)\]/g, '.$1').replace(/^\./, '');
}

/** The fast path for a key as `toQuery` writes it: the list's first key, spelt exactly, followed by dots. */
function matchExact(key: string, leaf: LeafInfo | undefined): Match | undefined {
  const parts = leaf && key.startsWith(leaf.key) && /^\.(\d+)\.(.*)$/s.exec(key.slice(leaf.key.length));
  return parts ? { leaf, name: `${Number(parts[1])}`, rest: parts[2] as string, isMisspelt: false } : undefined;
}

/** Splits a key such as `series.1.color`, `series[1].color` or `series[1][color]`. */
function matchIndex(key: string, leaves: readonly LeafInfo[], { loose }: Source): Match | undefined {
  if (!/[.[]\d/.test(key)) return undefined;
  const exact = matchExact(key, leaves[0]);
  if (exact) return exact;
  const joined = joinDigits(normalize(key));
  for (const leaf of leaves) {
    const listKey = normalize(leaf.key);
    if (!joined.startsWith(joinDigits(listKey))) continue;
    for (const { 0: found, 1: dotted, 2: bracketed, index: at } of key.matchAll(INDEX)) {
      const head = key.slice(0, at);
      if (joinDigits(normalize(head)).length > listKey.length) break;
      if (normalizeKey(head, leaf.view) !== listKey) continue;
      const rest = toDottedKey(key.slice(at + found.length));
      return { leaf, name: `${Number(dotted ?? bracketed)}`, rest, isMisspelt: !loose && head !== leaf.key };
    }
  }
  return undefined;
}

/** Parses the text after a list's key, if it is the order or starts with a name other than an index. */
function parseName(tail: string, leaf: LeafInfo, hasId: boolean): Omit<IndexedKey, 'leaf'> | undefined {
  if (tail.toLowerCase() === `.${ORDER}`) return { name: ORDER, rest: '', isOrder: true };
  const [found = '', dotted, name = dotted] = NAME.exec(tail) ?? [];
  if (!name || isTaken(name, leaf)) return undefined;
  const rest = toDottedKey(tail.slice(found.length));
  if (getOriginalName(name)) return { name, rest };
  return hasId ? { name: idToName(nameToId(name), leaf), rest } : undefined;
}

/** Splits a key such as `plans.pro.price`, `plans[pro][price]`, `plans.0:2.price` or `plans..order`. */
function matchName(key: string, leaves: readonly LeafInfo[], { loose }: Source, hasId: boolean): Match | undefined {
  if (!hasId && !/\.\.|:\d/.test(key)) return undefined;
  for (const leaf of leaves) {
    const listKey = normalize(leaf.key);
    for (const { index: at } of key.matchAll(/[.[]/g)) {
      const head = key.slice(0, at);
      if (joinDigits(normalize(head)).length > listKey.length) break;
      const parts = normalizeKey(head, leaf.view) === listKey && parseName(key.slice(at), leaf, hasId);
      if (parts) return { ...parts, leaf, isMisspelt: !loose && head !== leaf.key };
    }
  }
  return undefined;
}

/** Splits a key that names one of a list's records, or that gives their order. */
export function matchIndexed(key: string, list: Setting, view: PlanView, source: Source): Match | undefined {
  const leaves = getListLeaves(list, view);
  return matchIndex(key, leaves, source) ?? matchName(key, leaves, source, !!list.records?.id);
}
