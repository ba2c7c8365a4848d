import type { Field, Leaf, LookupObject } from '@unmarshal/core';
import { indexedReader, strayKeyOf } from '../indexed.js';
import { isIndexed, learnRoles, ownKeyOf, roleOf } from '../leaves.js';
import { expandText } from './expand.js';
import { locationOf } from './problem.js';
import { rawValue } from './raw-value.js';
import type { Entries, Tree } from './tree.js';

/** The names that a schema uses, which settle whose an entry is when two could claim it. */
interface Names {
  keys: Set<string>;
  paths: Set<string>;
  holders: Set<string>;
}

type Entry = [name: string, tree: Tree];

const namesByLeaves = new WeakMap<readonly Leaf[], Names>();

function namesAmong(leaves: readonly Leaf[]): Names {
  const holdersOf = ({ segments }: Leaf) => segments.slice(1).map((_, at) => segments.slice(0, at + 1).join('.'));
  const names = namesByLeaves.get(leaves) ?? {
    keys: new Set(leaves.map(({ key }) => key)),
    paths: new Set(leaves.map(({ path }) => path)),
    holders: new Set(leaves.flatMap(holdersOf)),
  };
  namesByLeaves.set(leaves, names);
  return names;
}

/** The names that a field could be read from, the best first: its key, its path, and its key inside its holder. */
function namesOf(key: string, leaf: Leaf): string[] {
  const { path, segments, field } = leaf;
  const { isPathKey, hasPathKey, isRetired, leaves } = roleOf(leaf);
  const { keys, paths } = namesAmong(leaves);
  const isOwn = isPathKey || key === ownKeyOf(field);
  const inHolder = [...segments.slice(0, -1), isOwn ? field.name : key].join('.');
  const names = isPathKey && isRetired ? [] : [key];
  if (!keys.has(path) && !isRetired) names.push(path);
  if (!keys.has(inHolder) && !paths.has(inHolder) && !(hasPathKey && isOwn)) names.push(inHolder);
  return names;
}

/** Whether a list of records is written as levels of indexed keys: `series: { 1: { color: red } }`. */
const holdsIndices = ({ value }: Tree, field: Field): boolean =>
  !!field.members &&
  value instanceof Map &&
  value.size > 0 &&
  [...value.keys()].every((key) => /^\d+($|[.[])/.test(key));

const isBlank = ({ value }: Tree): boolean => value === null || (typeof value === 'string' && !value.trim());

/** The entry with a dotted name, in which each dot may be a level or part of a key. */
function entryAt(entries: Entries, name: string): Tree | undefined {
  let found = entries.get(name);
  for (let dot = name.indexOf('.'); dot >= 0 && found?.value == null; dot = name.indexOf('.', dot + 1)) {
    const inner = entries.get(name.slice(0, dot))?.value;
    if (inner instanceof Map) found = entryAt(inner, name.slice(dot + 1));
  }
  return found?.value === null ? undefined : found;
}

/** Every entry that a field could be read from, the best first. */
function entriesFor(root: Entries, key: string, leaf: Leaf): Entry[] {
  const { segments, field } = leaf;
  const { hasPathKey, leaves } = roleOf(leaf);
  const { keys, holders } = namesAmong(leaves);
  const found = namesOf(key, leaf).flatMap((name): Entry[] => {
    const tree = entryAt(root, name);
    if (!tree || (tree.value instanceof Map && holders.has(name)) || holdsIndices(tree, field)) return [];
    return [[name, tree]];
  });
  for (let length = 1; length < segments.length && !hasPathKey; length++) {
    const name = segments.slice(0, length).join('.');
    const tree = keys.has(name) ? undefined : entryAt(root, name);
    if (!tree || tree.value instanceof Map || isBlank(tree)) continue;
    found.push([name, { value: new Error(`it should hold keys such as ${segments[length]}`), line: tree.line }]);
  }
  return found;
}

/** The entries that no field reads, by the indexed or stray key that core is to see. */
function otherEntries(root: Entries, leaves: readonly Leaf[], understood: Set<string>): Map<string, Entry[]> {
  const { holders } = namesAmong(leaves);
  const claimed = new Set(leaves.flatMap((leaf) => entriesFor(root, leaf.key, leaf).map(([name]) => name)));
  const lists = new Set(leaves.flatMap((leaf) => (leaf.field.members ? namesOf(leaf.key, leaf) : [])));
  const indexedAs = indexedReader(leaves, 'file', (list) => namesOf(list.key, list), understood);
  const byKey = new Map<string, Entry[]>();

  function visit(name: string, tree: Tree): void {
    if (claimed.has(name) || tree.value === null) return;
    const indexed = indexedAs(name);
    const inner = tree.value instanceof Map ? [...tree.value] : [];
    const isMember = indexed?.field && !indexed.isRecord && !holdsIndices(tree, indexed.field);
    if (indexed && (isMember || inner.length === 0)) {
      for (const key of indexed.keys) byKey.set(key, [...(byKey.get(key) ?? []), [name, tree]]);
      return;
    }
    for (const [part, child] of inner) visit(`${name}.${part}`, child);
    if (understood.has(name) || isBlank(tree) || holders.has(name) || lists.has(name)) return;
    byKey.set(strayKeyOf(name, leaves), [[name, tree]]);
  }

  for (const [name, tree] of root) visit(name, tree);
  return byKey;
}

/** A lookup over the keys and values of a JSON, YAML or JavaScript file. */
export function treeLookup(root: Entries, label: string, expand?: boolean): LookupObject {
  const fill = expand ? expandText : (text: string) => text;
  /** The entries behind the indexed and stray keys that were listed. */
  const listed = new Map<string, Entry[]>();
  const understood = new Set<string>();

  const entriesOf = (key: string, leaf?: Leaf): Entry[] =>
    !leaf || isIndexed(leaf) ? (listed.get(key) ?? []) : entriesFor(root, key, leaf);

  return {
    source: 'file',
    read(key, leaf, warn) {
      const [first, second] = entriesOf(key, leaf);
      if (first && second && second[1].value !== first[1].value) warn(`is also set as ${second[0]}, which is ignored`);
      return first && rawValue(first[1], leaf.field, fill);
    },
    keys(leaves) {
      learnRoles(leaves);
      const others = otherEntries(root, leaves, understood);
      for (const [key, entries] of others) listed.set(key, entries);
      const held = leaves.filter((leaf) => entriesFor(root, leaf.key, leaf).length > 0);
      return [...held.map(({ key }) => key), ...others.keys()];
    },
    locate(key, leaf) {
      const [first] = entriesOf(key, leaf);
      return first && { key: first[0], location: locationOf(label, first[1].line) };
    },
  };
}
