// Turns a flag, a variable or a file's key into the indexed key that core looks for: `series.1.color`.
import type { Field, Leaf } from '@unmarshal/core';
import { leavesOf, roleOf } from './leaves.js';
import { asStray, joinWords } from './words.js';

/** What a name sets in a list of records. */
export interface Indexed {
  /** More than one where it fits several lists, or the path of an `or`. */
  keys: string[];
  /** The member, or the list for a record as a whole. Nothing where no member has that name. */
  field: Field | undefined;
  isRecord: boolean;
}

const TAIL = /^(\.|__|[-_])(\d+)(?:(?:\.|__|[-_])(.+))?$/s;
const INDEX_START = /(?:\.|__|[-_])\d/g;
const MAX_KEY_LENGTH = 256;

const withDots = (name: string): string => name.replace(/\[([^[\]]+)\]/g, '.$1');

const wordsOf = (name: string): string => joinWords(name, ' ');

const levelsOf = (name: string): string => name.split(/\.|__/).map(wordsOf).join('.');

/** The members with a name: by key, the closest spelling first, or else by path. */
function membersNamed(name: string, members: readonly Leaf[]): Leaf[] {
  const [levels, words] = [levelsOf(name), wordsOf(name)];
  const tests: ((leaf: Leaf) => boolean)[] = [
    ({ key }) => withDots(key) === name,
    ({ key }) => levelsOf(key) === levels,
    ({ key }) => wordsOf(key) === words,
    (leaf) => wordsOf(leaf.path) === words && !roleOf(leaf).isRetired,
  ];
  return tests.map((test) => members.filter(test)).find((found) => found.length > 0) ?? [];
}

function inRecord(name: string, members: readonly Leaf[], source: string): Indexed {
  const named = membersNamed(name, members);
  if (named[0]) return { keys: named.map(({ key }) => key), field: named[0].field, isRecord: false };
  for (const { index } of name.slice(0, MAX_KEY_LENGTH).matchAll(INDEX_START)) {
    const list = membersNamed(name.slice(0, index), members).find(({ field }) => field.members);
    const found = list && inList(name.slice(index), list, source);
    if (found) return found;
  }
  return { keys: [name.replaceAll('__', '.')], field: undefined, isRecord: false };
}

/** `tail` is what follows the list's own name. */
function inList(tail: string, { key, field }: Leaf, source: string): Indexed | undefined {
  const [, , index, rest] = TAIL.exec(tail) ?? [];
  if (!index || !field.members) return undefined;
  if (!rest) return { keys: [`${key}.${index}`], field, isRecord: true };
  const found = inRecord(rest, leavesOf(field.members, source), source);
  return { ...found, keys: found.keys.map((member) => `${key}.${index}.${member}`) };
}

/**
 * Gives what a name sets in a schema's lists of records, if anything. `namesOf` gives a list's own names. The names that
 * fit are added to `understood`: core shows a closed list only while it reads indexed keys, and they are no strays later.
 */
export function indexedReader(
  leaves: readonly Leaf[],
  source: string,
  namesOf: (list: Leaf) => string[],
  understood: Set<string>,
): (name: string) => Indexed | undefined {
  const lists = leaves.filter(({ field }) => field.members).map((list) => ({ list, heads: namesOf(list) }));
  return (name) => {
    const byPath = new Map<string, Indexed>();
    for (const { list, heads } of lists) {
      for (const head of heads.filter((one) => name.startsWith(one))) {
        const tail = withDots(name.slice(head.length));
        const found = inList(tail, list, source);
        if (!found || byPath.has(list.path)) continue;
        // `JAVA_8_HOME` need not be meant for the list `java`, so it gets a warning and no error for its index.
        const isDoubtful = !found.field && !/^(\.|__)/.test(tail);
        byPath.set(list.path, isDoubtful ? { ...found, keys: found.keys.map(asStray) } : found);
      }
    }
    const all = [...byPath.values()];
    const best = all.find(({ field }) => field) ?? all[0];
    if (best) understood.add(name);
    return best && { ...best, keys: [...new Set(all.flatMap(({ keys }) => keys))] };
  };
}

/** A name that no field reads, for core's check for a near miss. An index would hide that of a list's key. */
export function strayKeyOf(name: string, leaves: readonly Leaf[]): string {
  const at = name.search(/\.\d+(\.|$)|\[\d+\]/);
  if (at <= 0) return asStray(name);
  const head = joinWords(name.slice(0, at), '');
  const isOurs = ({ key, path, field }: Leaf) =>
    field.members
      ? joinWords(key, '') === head
      : [key, path].some((one) => /\d/.test(one) && joinWords(one, '').startsWith(head));
  return asStray(leaves.some(isOurs) ? name : name.slice(0, at));
}
