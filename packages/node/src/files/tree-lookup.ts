import type { Field, Leaf, LookupObject } from '@unmarshal/core';
import { addTo, holdsIndices, keyOf } from '@unmarshal/core/internal';
import { indexedReader, strayKeyOf } from '../indexed.js';
import { isIndexed, learnRoles, roleOf } from '../leaves.js';
import type { Expander } from './expander.js';
import { locationOf } from './problem.js';
import { type Fill, isAbsent, rawValue, textsOf } from './raw-value.js';
import { hidesSecret } from './secrets.js';
import type { Entries, Tree } from './tree.js';

/** The names that a schema uses, which settle whose an entry is when two could claim it. */
interface Names {
  keys: Set<string>;
  paths: Set<string>;
  holders: Set<string>;
}

/** An indexed entry has the member, or the list, that it sets. */
type Entry = [name: string, tree: Tree, field?: Field | undefined];

/** How much longer than a field's name a near miss of it, and an indexed key in it, can be. */
const MAX_SLIP = 16;
const MAX_INDEXED_TAIL = 256;

/** Core goes over each key that is listed, which for a large file of data would take seconds. */
const MAX_LISTED = 100_000;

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
  const isOwn = isPathKey || key === keyOf(field);
  const inHolder = [...segments.slice(0, -1), isOwn ? field.name : key].join('.');
  const names = isPathKey && isRetired ? [] : [key];
  if (!keys.has(path) && !isRetired) names.push(path);
  if (!keys.has(inHolder) && !paths.has(inHolder) && !(hasPathKey && isOwn)) names.push(inHolder);
  return names;
}

const isBlank = ({ value }: Tree): boolean => value === null || (typeof value === 'string' && !value.trim());

/** The entry with a dotted name, in which each dot may be a level or part of a key. */
function entryAt(entries: Entries, name: string, field?: Field): Tree | undefined {
  let found = entries.get(name);
  if (found && isAbsent(found, field)) found = undefined;
  for (let dot = name.indexOf('.'); dot >= 0 && !found; dot = name.indexOf('.', dot + 1)) {
    const inner = entries.get(name.slice(0, dot))?.value;
    if (inner instanceof Map) found = entryAt(inner, name.slice(dot + 1), field);
  }
  return found;
}

/** Every entry that a field could be read from, the best first. */
function entriesFor(root: Entries, key: string, leaf: Leaf): Entry[] {
  const { segments, field } = leaf;
  const { hasPathKey, leaves } = roleOf(leaf);
  const { keys, holders } = namesAmong(leaves);
  const found = namesOf(key, leaf).flatMap((name): Entry[] => {
    const tree = entryAt(root, name, field);
    if (!tree || (tree.value instanceof Map && holders.has(name)) || holdsIndices(tree.value, field)) return [];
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

  // A name repeats those of the levels above it, so one long key over many short ones must not be followed.
  const longest = leaves.reduce((most, { key, path }) => Math.max(most, key.length + path.length), 0);

  let indexedCount = 0;
  let strayCount = 0;

  function visit(name: string, tree: Tree): void {
    if (name.length > longest + MAX_INDEXED_TAIL || claimed.has(name)) return;
    const indexed = indexedAs(name);
    if (isAbsent(tree, indexed?.field) || (!indexed && name.length > 2 * longest + MAX_SLIP)) return;
    const inner = tree.value instanceof Map ? [...tree.value] : [];
    const isMember = indexed?.field && !indexed.isRecord && !holdsIndices(tree.value, indexed.field);
    if (indexed && (isMember || inner.length === 0)) {
      if (++indexedCount > MAX_LISTED) throw new Error('it has more than 100,000 indexed keys');
      for (const key of indexed.keys) addTo(byKey, key, [name, tree, indexed.field]);
      return;
    }
    for (const [part, child] of inner) visit(`${name}.${part}`, child);
    if (understood.has(name) || isBlank(tree) || holders.has(name) || lists.has(name)) return;
    if (++strayCount <= MAX_LISTED) byKey.set(strayKeyOf(name, leaves), [[name, tree]]);
  }

  for (const [name, tree] of root) visit(name, tree);
  return byKey;
}

/** A lookup over the keys and values of a JSON, YAML or JavaScript file. */
export function treeLookup(root: Entries, label: string, expander?: Expander): LookupObject {
  /** The entries behind the indexed and stray keys that were listed. */
  const listed = new Map<string, Entry[]>();
  const understood = new Set<string>();
  const listings = new WeakMap<readonly Leaf[], { others: Map<string, Entry[]>; understoodCount: number }>();
  /** Kept, since each member of each record asks about its whole list. */
  const verdicts = new Map<Tree, boolean>();

  const entriesOf = (key: string, leaf?: Leaf): Entry[] =>
    !leaf || isIndexed(leaf) ? (listed.get(key) ?? []) : entriesFor(root, key, leaf);

  /** A resolution asks more than once, and the answer changes only when more names have come to be understood. */
  function othersAmong(leaves: readonly Leaf[]): Map<string, Entry[]> {
    const known = listings.get(leaves);
    const others = known?.understoodCount === understood.size ? known.others : otherEntries(root, leaves, understood);
    listings.set(leaves, { others, understoodCount: understood.size });
    for (const [key, entries] of others) listed.set(key, entries);
    return others;
  }

  const fill: Fill = (text, field) => {
    const value = expander?.expand(text, field) ?? text;
    if (value instanceof Error) throw value;
    return value;
  };

  function conceal(tree: Tree, field: Field): void {
    if (!expander || !hidesSecret(field)) return;
    for (const [text, owner] of textsOf(tree, field)) if (owner && hidesSecret(owner)) expander.conceal(text);
  }

  /** Whether a secret is filled into a part that is not declared one. */
  function isSecret(tree: Tree, field: Field): boolean {
    if (!expander || field.secret) return false;
    const verdict =
      verdicts.get(tree) ?? textsOf(tree, field).some(([text, owner]) => !owner?.secret && expander.isSecret(text));
    verdicts.set(tree, verdict);
    return verdict;
  }

  return {
    source: 'file',
    read(key, leaf, warn) {
      const [first, second] = entriesOf(key, leaf);
      if (first && second && second[1].value !== first[1].value) warn(`is also set as ${second[0]}, which is ignored`);
      return first && rawValue(first[1], leaf.field, fill);
    },
    keys(leaves) {
      learnRoles(leaves);
      expander?.start(leaves);
      verdicts.clear();
      const others = othersAmong(leaves);
      for (const entries of others.values()) for (const [, tree, field] of entries) if (field) conceal(tree, field);
      for (const leaf of leaves) for (const [, tree] of entriesFor(root, leaf.key, leaf)) conceal(tree, leaf.field);
      const held = leaves.filter((leaf) => entriesFor(root, leaf.key, leaf).length > 0);
      return [...held.map(({ key }) => key), ...others.keys()];
    },
    locate(key, leaf) {
      const [first] = entriesOf(key, leaf);
      if (!first) return undefined;
      const [name, tree, listedFor] = first;
      const field = leaf?.field ?? listedFor;
      const where = { key: name, location: locationOf(label, tree.line) };
      return field && isSecret(tree, field) ? { ...where, secret: true } : where;
    },
  };
}
