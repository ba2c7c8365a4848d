// Turns a flag, a variable or a file's key into the indexed key that core looks for: `series.1.color`.
import type { IndexedName, LeafInfo } from '@unmarshal/core/internal';
import { allLeavesOf } from './all-leaves.js';
import { asStray, joinWords } from './words.js';

const TAIL = /^(\.|__|[-_])(\d+)(?:(?:\.|__|[-_])(.+))?$/s;
const INDEX_START = /(?:\.|__|[-_])\d/g;

const withDots = (name: string): string => name.replace(/\[([^[\]]+)\]/g, '.$1');

const wordsOf = (name: string): string => joinWords(name, ' ');

const levelsOf = (name: string): string => name.split(/\.|__/).map(wordsOf).join('.');

/** The members with a name: by key, the closest spelling first, or else by path. */
function membersNamed(name: string, members: readonly LeafInfo[]): LeafInfo[] {
  const [levels, words] = [levelsOf(name), wordsOf(name)];
  const tests: ((leaf: LeafInfo) => boolean)[] = [
    ({ key }) => withDots(key) === name,
    ({ key }) => levelsOf(key) === levels,
    ({ key }) => wordsOf(key) === words,
    (leaf) => wordsOf(leaf.path) === words && !leaf.isRetired,
  ];
  return tests.map((test) => members.filter(test)).find((found) => found.length > 0) ?? [];
}

function inRecord(name: string, members: readonly LeafInfo[]): IndexedName {
  const named = membersNamed(name, members);
  if (named[0]) return { keys: named.map(({ key }) => key), leaf: named[0], isRecord: false };
  // An inner list's index follows its name, which other separators make only so much longer.
  const lengths = members.map((member) => (member.members ? member.key.length + member.path.length : 0));
  for (const { index } of name.slice(0, 3 * Math.max(...lengths, 0)).matchAll(INDEX_START)) {
    const list = membersNamed(name.slice(0, index), members).find((member) => member.members);
    const found = list && inList(name.slice(index), list);
    if (found) return found;
  }
  return { keys: [name.replaceAll('__', '.')], leaf: undefined, isRecord: false };
}

/** `tail` is what follows the list's own name. */
function inList(tail: string, list: LeafInfo): IndexedName | undefined {
  const [, , index, rest] = TAIL.exec(tail) ?? [];
  if (!index || !list.members) return undefined;
  if (!rest) return { keys: [`${list.key}.${index}`], leaf: list, isRecord: true };
  const found = inRecord(rest, allLeavesOf(list.members));
  return { ...found, keys: found.keys.map((member) => `${list.key}.${index}.${member}`) };
}

/** Returns a function that finds what a name sets in the lists among `leaves`. `namesOf` returns a list's own names. */
export function indexedReader(
  leaves: readonly LeafInfo[],
  namesOf: (list: LeafInfo) => string[],
): (name: string) => IndexedName | undefined {
  const lists = leaves.filter(({ members }) => members).map((list) => ({ list, heads: namesOf(list) }));
  return (name) => {
    const byPath = new Map<string, IndexedName>();
    for (const { list, heads } of lists) {
      for (const head of heads.filter((one) => name.startsWith(one))) {
        const tail = withDots(name.slice(head.length));
        const found = inList(tail, list);
        if (!found || byPath.has(list.path)) continue;
        // `JAVA_8_HOME` need not be meant for the list `java`, so it gets a warning and no error for its index.
        const isDoubtful = !found.leaf && !/^(\.|__)/.test(tail);
        byPath.set(list.path, isDoubtful ? { ...found, keys: found.keys.map(asStray) } : found);
      }
    }
    const all = [...byPath.values()];
    const best = all.find(({ leaf }) => leaf) ?? all[0];
    return best && { ...best, keys: [...new Set(all.flatMap(({ keys }) => keys))] };
  };
}

/** A name that no field reads, for core's check for a near miss. An index would hide that of a list's key. */
export function strayKeyOf(name: string, leaves: readonly LeafInfo[]): string {
  const at = name.search(/\.\d+(\.|$)|\[\d+\]/);
  if (at <= 0) return asStray(name);
  const head = joinWords(name.slice(0, at), '');
  const isOurs = ({ key, path, field }: LeafInfo) =>
    field.members
      ? joinWords(key, '') === head
      : [key, path].some((one) => /\d/.test(one) && joinWords(one, '').startsWith(head));
  return asStray(leaves.some(isOurs) ? name : name.slice(0, at));
}
