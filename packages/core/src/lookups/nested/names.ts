// The dotted names under which nested values may hold a schema's fields.
import { addTo, getOrCreate } from '../../plain-data.js';
import type { Field, Holder, Leaf, Or, Schema } from '../../schema/field.js';

export interface Names {
  /** The leaves that a name may set. */
  leaves: Map<string, Leaf[]>;
  /** What stands before a dot in any of those names, with a name that follows it. */
  levels: Map<string, string>;
  /** The length of the longest name. */
  longest: number;
}

/** A deprecated field that has a successor stands for its old key alone. */
export const isRetired = ({ field, path }: Leaf, leaves: readonly Leaf[]): boolean =>
  !!field.deprecated &&
  leaves.some((other) => other.path === path && !other.field.deprecated && other.field.name !== field.name);

function buildNames(all: readonly Leaf[]): Names {
  const keys = new Set(all.map(({ key }) => key));
  const paths = new Set(all.map(({ path }) => path));
  const leaves = new Map<string, Leaf[]>();
  for (const leaf of all) {
    const { key, path, segments, field } = leaf;
    // A name belongs to a key before a path, and to a path before a key inside its holder.
    const inHolder = [field.name, key].map((name) => [...segments.slice(0, -1), name].join('.'));
    const others = [
      ...(isRetired(leaf, all) ? [] : [path]),
      ...inHolder.filter((one) => one === path || !paths.has(one)),
    ];
    for (const name of new Set([key, ...others.filter((one) => !keys.has(one))])) addTo(leaves, name, leaf);
  }

  const levels = new Map<string, string>();
  let longest = 0;
  for (const name of [...paths, ...keys]) {
    const parts = name.split('.');
    for (let at = 1; at < parts.length; at++) {
      const level = parts.slice(0, at).join('.');
      if (!levels.has(level)) levels.set(level, parts[at] as string);
    }
  }
  for (const name of leaves.keys()) longest = Math.max(longest, name.length);
  return { leaves, levels, longest };
}

const known = /* @__PURE__ */ new WeakMap<readonly Leaf[] | Schema, Names>();

export const namesOf = (leaves: readonly Leaf[]): Names => getOrCreate(known, leaves, () => buildNames(leaves));

function leavesIn(node: Field | Holder | Or, segments: string[]): Leaf[] {
  if (node.type === 'or') return (node as Or).children.flatMap((child) => leavesIn(child, segments));
  if (node.type !== 'holder')
    return [{ path: segments.join('.'), segments, key: (node as Field).name, field: node as Field }];
  return Object.entries((node as Holder).children).flatMap(([name, child]) => leavesIn(child, [...segments, name]));
}

function buildMemberNames(members: Schema): Names {
  const leaves = leavesIn({ type: 'holder', children: members }, []);
  const isShared = ({ key, path }: Leaf) => leaves.some((other) => other.key === key && other.path !== path);
  return buildNames(leaves.map((leaf) => (isShared(leaf) ? { ...leaf, key: leaf.path } : leaf)));
}

/** The names inside one record. */
export const memberNamesOf = (members: Schema): Names => getOrCreate(known, members, () => buildMemberNames(members));

/** A lookup is not told its scopes, so a name may start after any dot. These are its endings, the longest first. */
export function endingsOf(name: string, { longest }: Names): string[] {
  const endings = [name];
  for (let dot = name.indexOf('.', name.length - longest - 1); dot >= 0; dot = name.indexOf('.', dot + 1)) {
    endings.push(name.slice(dot + 1));
  }
  return endings;
}
