import type { Leaf, LookupObject } from '@unmarshal/core';
import { asStray } from '../words.js';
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

const namesByLeaf = new WeakMap<Leaf, Names>();

function namesOf(leaves: readonly Leaf[]): Names {
  const holdersOf = ({ segments }: Leaf) => segments.slice(1).map((_, at) => segments.slice(0, at + 1).join('.'));
  const names = {
    keys: new Set(leaves.map(({ key }) => key)),
    paths: new Set(leaves.map(({ path }) => path)),
    holders: new Set(leaves.flatMap(holdersOf)),
  };
  for (const leaf of leaves) namesByLeaf.set(leaf, names);
  return names;
}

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

/** A lookup over the keys and values of a JSON, YAML or JavaScript file. */
export function treeLookup(root: Entries, label: string, expand?: boolean): LookupObject {
  const fill = expand ? expandText : (text: string) => text;
  const strays = new Map<string, { key: string; location: string }>();

  /** Every entry that a field could be read from, the best first. */
  function entriesFor(key: string, leaf: Leaf): [name: string, Tree][] {
    const { keys, paths, holders } = namesByLeaf.get(leaf) ?? namesOf([leaf]);
    const { path, segments } = leaf;
    const inHolder = [...segments.slice(0, -1), key].join('.');
    const names = [key];
    if (!keys.has(path)) names.push(path);
    if (!keys.has(inHolder) && !paths.has(inHolder)) names.push(inHolder);
    const found = names.flatMap((name): [string, Tree][] => {
      const tree = entryAt(root, name);
      return tree && !(tree.value instanceof Map && holders.has(name)) ? [[name, tree]] : [];
    });
    for (let length = 1; length < segments.length; length++) {
      const name = segments.slice(0, length).join('.');
      const tree = keys.has(name) ? undefined : entryAt(root, name);
      if (!tree || tree.value instanceof Map || isBlank(tree)) continue;
      found.push([name, { value: new Error(`it should hold keys such as ${segments[length]}`), line: tree.line }]);
    }
    return found;
  }

  return {
    source: 'file',
    read(key, leaf, warn) {
      const [first, second] = entriesFor(key, leaf);
      if (first && second && second[1].value !== first[1].value) warn(`is also set as ${second[0]}, which is ignored`);
      return first && rawValue(first[1], leaf.field, fill);
    },
    keys(leaves) {
      const { holders } = namesOf(leaves);
      const held = leaves.filter((leaf) => entriesFor(leaf.key, leaf).length > 0);
      const claimed = new Set(held.flatMap((leaf) => entriesFor(leaf.key, leaf).map(([name]) => name)));
      const listed = held.map(({ key }) => key);
      (function listStrays(entries: Entries, prefix: string): void {
        for (const [part, tree] of entries) {
          const key = prefix + part;
          if (claimed.has(key) || isBlank(tree)) continue;
          if (tree.value instanceof Map) listStrays(tree.value, `${key}.`);
          if (holders.has(key)) continue;
          strays.set(asStray(key), { key, location: locationOf(label, tree.line) });
          listed.push(asStray(key));
        }
      })(root, '');
      return listed;
    },
    locate(key, leaf) {
      if (!leaf) return strays.get(key);
      const [first] = entriesFor(key, leaf);
      return first && { key: first[0], location: locationOf(label, first[1].line) };
    },
  };
}
