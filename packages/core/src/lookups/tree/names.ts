// The dotted names under which a tree may contain a schema's fields. The field with the key `bg` at the path
// `look.background` has three: `bg`, `look.background` and `look.bg`.
import { addTo, getOrCreate } from '../../plain-data.js';
import { getReadableLeaves, type LeafInfo, type SchemaView } from '../open-lookup.js';

export interface TreeNames {
  /** The leaves that each name sets. */
  leaves: Map<string, LeafInfo[]>;
  /** The names that should contain other names, such as holders, each with an example of a name inside. */
  levels: Map<string, string>;
  /** The names of the lists of records. */
  lists: string[];
  /** The length of the longest name. */
  longest: number;
}

/** A leaf that a name sets. `scope` is the start of the name that is not part of the leaf's own name. */
export interface NameMatch {
  leaf: LeafInfo;
  scope: string;
}

function buildNames(view: SchemaView, pathsSetRetired = false): TreeNames {
  const all = getReadableLeaves(view);
  const keys = new Set(all.map(({ key }) => key));
  const paths = new Set(all.map(({ path }) => path));
  const leaves = new Map<string, LeafInfo[]>();
  for (const leaf of all) {
    const { key, path, segments, field } = leaf;
    const isRetired = leaf.isRetired && !pathsSetRetired;
    if (isRetired && leaf.isPathKey) continue;
    // If fields compete for a name, a key wins over a path, and a path wins over a key inside its holder.
    const inHolder = [field.name, key].map((name) => [...segments.slice(0, -1), name].join('.'));
    const others = [...(isRetired ? [] : [path]), ...inHolder.filter((name) => name === path || !paths.has(name))];
    for (const name of new Set([key, ...others.filter((other) => !keys.has(other))])) addTo(leaves, name, leaf);
  }

  const levels = new Map<string, string>();
  for (const name of [...paths, ...keys]) {
    const parts = name.split('.');
    for (let length = 1; length < parts.length; length++) {
      const level = parts.slice(0, length).join('.');
      if (!levels.has(level)) levels.set(level, parts[length] as string);
    }
  }
  let longest = 0;
  for (const name of leaves.keys()) longest = Math.max(longest, name.length);
  const lists = [...leaves].filter(([, named]) => named.some(({ members }) => members)).map(([name]) => name);
  return { leaves, levels, lists, longest };
}

const namesByView = /* @__PURE__ */ new WeakMap<SchemaView, TreeNames>();
const recordNamesByView = /* @__PURE__ */ new WeakMap<SchemaView, TreeNames>();

export const getTreeNames = (view: SchemaView): TreeNames => getOrCreate(namesByView, view, buildNames);

/** The names in a whole record. Unlike elsewhere, a member's path also sets its deprecated alternatives. */
export const getWholeRecordNames = (view: SchemaView): TreeNames =>
  getOrCreate(recordNamesByView, view, () => buildNames(view, true));

/** A scope may come before a name, so the schema's own part may start after any dot. Returns the longest part first. */
export function getEndings(name: string, { longest }: TreeNames): string[] {
  const endings = [name];
  for (let dot = name.indexOf('.', name.length - longest - 1); dot >= 0; dot = name.indexOf('.', dot + 1)) {
    endings.push(name.slice(dot + 1));
  }
  return endings;
}

/** Returns the leaves of the longest ending that matches. A shorter ending counts too if it is exactly a key. */
export function matchName(endings: readonly string[], names: TreeNames): NameMatch[] {
  const matches: NameMatch[] = [];
  for (const ending of endings) {
    const scope = (endings[0] as string).slice(0, -ending.length);
    const isTaken = matches.length > 0;
    for (const leaf of names.leaves.get(ending) ?? []) {
      if (!isTaken || (leaf.key === ending && !matches.some((match) => match.leaf === leaf))) {
        matches.push({ leaf, scope });
      }
    }
  }
  return matches;
}
