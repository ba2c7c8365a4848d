import { addTo, getOrCreate, INDEX_PART, type LeafInfo, type SchemaView } from '@unmarshal/core/internal';

/** How a source spells keys and paths. Each function returns the names in the order in which they are tried. */
export interface Spelling {
  ofKey(key: string, leaf: LeafInfo): string[];
  ofPath(segments: readonly string[]): string[];
}

/** Returns the names that a leaf is read under. If a path key is spelt like another setting's key, it is left out. */
export function namesReader({ ofKey, ofPath }: Spelling): (key: string, leaf: LeafInfo) => string[] {
  const ownersByView = new WeakMap<SchemaView, Map<string, string[]>>();

  /** By name: the paths of the settings that have a key with that name. */
  function findOwners({ leaves }: SchemaView): Map<string, string[]> {
    const owners = new Map<string, string[]>();
    for (const leaf of leaves) for (const name of ofKey(leaf.key, leaf)) addTo(owners, name, leaf.path);
    return owners;
  }

  return (key, leaf) => {
    const { isPathKey, hasPathKey, isRetired, segments, view } = leaf;
    if (!isPathKey) return [...ofKey(key, leaf), ...(hasPathKey || isRetired ? [] : ofPath(segments))];
    if (isRetired) return [];
    const owners = getOrCreate(ownersByView, view, findOwners);
    const isFree = (name: string) => (owners.get(name) ?? []).every((path) => path === leaf.path);
    return [...ofPath(segments), ...ofKey(key, leaf)].filter(isFree);
  };
}

/** An indexed key with its indices kept apart, and the keys between them respelt. */
export const spellIndexed = (key: string, spell: (key: string) => string, separator: string): string =>
  key
    .split(INDEX_PART)
    .map((part, at) => (at % 2 === 0 ? spell(part) : part))
    .filter(Boolean)
    .join(separator);
