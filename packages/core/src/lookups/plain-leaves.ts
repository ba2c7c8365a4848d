// Anyone can call a lookup's public methods with plain `Leaf` objects: from `leavesFor`, from another copy of this
// package, or written by hand. This file builds the `SchemaView` that `open` needs from such leaves.
import { getOrCreate } from '../plain-data.js';
import type { Field, Holder, Leaf, Or, Schema } from '../schema/field.js';
import { keyOf } from '../schema/key.js';
import { containsSecret } from '../schema/secrecy.js';
import { createParser } from '../types/parse.js';
import { getReadableLeaves, type LeafInfo, type SchemaView } from './open-lookup.js';

type AnyLeaf = Leaf & Partial<LeafInfo>;

/** An index between dots. `N` stands for any index in a help text. */
export const INDEX_PART: RegExp = /\.(\d+|N)(?:\.|$)/;

/** Whether a leaf is a deprecated field that has a successor among `leaves`. */
export const isRetired = ({ field, path }: Leaf, leaves: readonly Leaf[]): boolean =>
  !!field.deprecated &&
  leaves.some((other) => other.path === path && !other.field.deprecated && other.field.name !== field.name);

const isDeclared = ({ key, field }: Leaf): boolean =>
  key === keyOf(field) || Object.values(field.keys ?? {}).includes(key);

const isPathKey = (leaf: Leaf): boolean => leaf.key === leaf.path && !isDeclared(leaf);

function collectLeaves(node: Schema[string], segments: string[]): Leaf[] {
  if (node.type === 'or') return (node as Or).children.flatMap((child) => collectLeaves(child, segments));
  if (node.type !== 'holder')
    return [{ path: segments.join('.'), segments, key: (node as Field).name, field: node as Field }];
  return Object.entries((node as Holder).children).flatMap(([name, child]) =>
    collectLeaves(child, [...segments, name]),
  );
}

/** The leaves of one record. Members that share a key are told apart by their paths. */
function getMemberLeaves(children: Schema): Leaf[] {
  const leaves = collectLeaves({ type: 'holder', children }, []);
  const isShared = ({ key, path }: Leaf) => leaves.some((other) => other.key === key && other.path !== path);
  return leaves.flatMap((leaf) => (isShared(leaf) ? [{ ...leaf, key: leaf.path }, leaf] : leaf));
}

function createView(leaves: readonly AnyLeaf[], source: string): SchemaView {
  const view: SchemaView = { schema: leaves[0]?.view?.schema ?? {}, source, leaves: [], closedLeaves: [] };
  view.leaves = leaves.map((leaf) => {
    const { key, field } = leaf;
    return {
      isPathKey: isPathKey(leaf),
      hasPathKey: leaves.some((other) => other !== leaf && other.field === field && isPathKey(other)),
      isIndexed: leaves.length === 1 && !isDeclared(leaf) && INDEX_PART.test(key),
      isRetired: isRetired(leaf, leaves),
      containsSecret: containsSecret(field),
      members: field.members && createView(getMemberLeaves(field.members), source),
      parse: (raw) => createParser(field)(raw),
      ...leaf,
      view,
    };
  });
  return view;
}

const viewsByLeaves = /* @__PURE__ */ new WeakMap<readonly Leaf[], SchemaView>();
const infosByLeaf = /* @__PURE__ */ new WeakMap<Leaf, LeafInfo>();

/** Returns the view for the leaves that were passed to `keys`. */
export function toSchemaView(leaves: readonly AnyLeaf[], source: string): SchemaView {
  const original = leaves[0]?.view;
  if (original && getReadableLeaves(original) === leaves) return original;
  return getOrCreate(viewsByLeaves, leaves, () => {
    const view = createView(leaves, source);
    for (const [index, leaf] of leaves.entries()) infosByLeaf.set(leaf, view.leaves[index] as LeafInfo);
    return view;
  });
}

/** Returns the `LeafInfo` for the leaf that was passed to `read` or `locate`. JavaScript callers may pass none. */
export function toLeafInfo(key: string, given: AnyLeaf | undefined, source: string): LeafInfo {
  const leaf: AnyLeaf = given ?? { key, path: key, segments: [key], field: { name: key, type: 'string' } };
  const isOurs = leaf.view && (leaf.isIndexed || leaf.view.leaves.includes(leaf as LeafInfo));
  return infosByLeaf.get(leaf) ?? ((isOurs ? leaf : createView([leaf], source).leaves[0]) as LeafInfo);
}
