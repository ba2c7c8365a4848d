// What the leaves that core hands to a lookup stand for.
import { fields, type Leaf, type Schema } from '@unmarshal/core';
import { isRetired, keyOf } from '@unmarshal/core/internal';

/** A leaf among the others of its schema. */
export interface Role {
  /** Its key is its path, which core offers first because its own key is shared. */
  isPathKey: boolean;
  /** A leaf before it answers for its path. */
  hasPathKey: boolean;
  /** It is a deprecated alternative, and stands for its old key alone. */
  isRetired: boolean;
  leaves: readonly Leaf[];
}

const roles = new WeakMap<Leaf, Role>();
const learnt = new WeakSet<readonly Leaf[]>();

const isDeclared = ({ key, field }: Leaf): boolean =>
  key === keyOf(field) || Object.values(field.keys ?? {}).includes(key);

const isPathKey = (leaf: Leaf): boolean => leaf.key === leaf.path && !isDeclared(leaf);

function roleAmong(leaf: Leaf, leaves: readonly Leaf[]): Role {
  const { field, path } = leaf;
  const others = leaves.filter((other) => other.path === path && other !== leaf);
  return {
    isPathKey: isPathKey(leaf),
    hasPathKey: others.some((other) => other.field === field && isPathKey(other)),
    isRetired: isRetired(leaf, others),
    leaves,
  };
}

/** A lookup sees all the leaves only in `keys`, where every resolution starts. */
export function learnRoles(leaves: readonly Leaf[]): void {
  if (learnt.has(leaves)) return;
  learnt.add(leaves);
  for (const leaf of leaves) roles.set(leaf, roleAmong(leaf, leaves));
}

export const roleOf = (leaf: Leaf): Role => roles.get(leaf) ?? roleAmong(leaf, [leaf]);

/** An index between dots. `N` stands for any in a help text. */
export const INDEX_PART: RegExp = /\.(\d+|N)(?:\.|$)/;

/** Whether a leaf is one record of a list, or a member of one: `series.0.color`. */
export const isIndexed = (leaf: Leaf): boolean => !roles.has(leaf) && !isDeclared(leaf) && INDEX_PART.test(leaf.key);

const leavesBySchema = new WeakMap<Schema, Map<string, Leaf[]>>();

/** A schema's leaves in a source, with those of the fields that are closed to it, whose names are still spoken for. */
export function leavesOf(schema: Schema, source: string): Leaf[] {
  const bySource = leavesBySchema.get(schema) ?? new Map<string, Leaf[]>();
  const known = bySource.get(source);
  if (known) return known;
  const leaves = fields(schema).flatMap(({ path, segments, alternatives, leavesFor }) => {
    const open = leavesFor(source);
    const closed = alternatives.filter((field) => !open.some((leaf) => leaf.field === field));
    return [...open, ...closed.map((field) => ({ path, segments, key: keyOf(field), field }))];
  });
  learnRoles(leaves);
  bySource.set(source, leaves);
  leavesBySchema.set(schema, bySource);
  return leaves;
}
