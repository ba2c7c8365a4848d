import type { Leaf } from '@unmarshal/core';
import { addTo } from '@unmarshal/core/internal';
import { INDEX_PART, roleOf } from './leaves.js';

/** How a source spells keys and paths. Each gives the names in the order they are tried. */
export interface Spelling {
  ofKey(key: string, leaf: Leaf): string[];
  ofPath(segments: readonly string[]): string[];
}

/** Gives the names that a leaf is read under. Two keys may be spelt alike, and a path that is a key then gives way. */
export function namesReader({ ofKey, ofPath }: Spelling): (key: string, leaf: Leaf) => string[] {
  const ownersByLeaves = new WeakMap<readonly Leaf[], Map<string, string[]>>();

  /** The paths of the settings that have each name for a key. */
  function ownersAmong(leaves: readonly Leaf[]): Map<string, string[]> {
    const known = ownersByLeaves.get(leaves);
    if (known) return known;
    const owners = new Map<string, string[]>();
    for (const leaf of leaves) {
      for (const name of ofKey(leaf.key, leaf)) addTo(owners, name, leaf.path);
    }
    ownersByLeaves.set(leaves, owners);
    return owners;
  }

  return (key, leaf) => {
    const { isPathKey, hasPathKey, isRetired, leaves } = roleOf(leaf);
    if (!isPathKey) return [...ofKey(key, leaf), ...(hasPathKey || isRetired ? [] : ofPath(leaf.segments))];
    if (isRetired) return [];
    const owners = ownersAmong(leaves);
    const isFree = (name: string) => (owners.get(name) ?? []).every((path) => path === leaf.path);
    return [...ofPath(leaf.segments), ...ofKey(key, leaf)].filter(isFree);
  };
}

/** An indexed key with its indices kept apart, and the keys between them respelt. */
export const spellIndexed = (key: string, spell: (key: string) => string, separator: string): string =>
  key
    .split(INDEX_PART)
    .map((part, at) => (at % 2 === 0 ? spell(part) : part))
    .filter(Boolean)
    .join(separator);
