import type { Issue } from '../issues/issue.js';
import { same } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';
import type { LookupObject } from './lookup.js';
import { valueIn } from './nested/level.js';
import { type Entry, type Listing, listingOf } from './nested/listing.js';
import { namesOf } from './nested/names.js';

/** A listing, and the leaves that it was made for. */
interface Listed extends Listing {
  leaves: readonly Leaf[];
}

type NestedLookup = Required<Pick<LookupObject, 'source' | 'keys' | 'read' | 'locate' | 'issues'>>;

const rawOf = ({ level, property }: Entry): unknown => valueIn(level, property);

/** The entries for a leaf: under its key first, then by path, then by its key inside its holder. */
function rankedFor(key: string, leaf: Leaf, { entries, leaves }: Listed): Entry[] {
  const prefix = key.slice(0, key.length - leaf.key.length);
  const byKey = (one: string) => entries.get(one)?.filter((entry) => !entry.leaf) ?? [];
  const byPlace = entries.get(key)?.filter((entry) => entry.leaf === leaf) ?? [];
  if (byPlace.length === 0) return byKey(key);

  // A setting may have several keys, and each of them comes before its path.
  const isSet = (one: Leaf) => byKey(prefix + one.key).some((entry) => rawOf(entry) != null);
  if (!isSet(leaf) && leaves.some((other) => other.path === leaf.path && isSet(other))) return [];
  const isPath = ({ name }: Entry) => name === prefix + leaf.path;
  return [...byKey(key), ...byPlace.filter(isPath), ...byPlace.filter((entry) => !isPath(entry))];
}

/** `objectLookup` under another label. */
export function nestedLookup(record: object, source: string): NestedLookup {
  // One lookup may serve many schemas, and a field is read long after its schema's keys were listed.
  const listings = new WeakMap<Leaf, Listed>();
  /** Indexed keys are read with leaves that `keys` was never given. */
  const indexed = new Map<string, Entry[]>();
  let latest: Listing | undefined;

  /** The best first. Of several, only those that have a value. */
  function entriesFor(key: string, leaf?: Leaf): Entry[] | undefined {
    const listed = leaf && listings.get(leaf);
    const entries = listed ? rankedFor(key, leaf, listed) : indexed.get(key);
    return entries && entries.length > 1 ? entries.filter((entry) => rawOf(entry) != null) : entries;
  }

  function flattenedIssue([key, inside]: Listing['flattened'][number]): Issue {
    const text = `should hold keys such as ${inside}, so it is ignored`;
    const reason = { kind: 'remark', text } as const;
    return { severity: 'warning', code: 'spelling', source, key, reason, message: `${key} ${text}.` };
  }

  return {
    source,
    keys(leaves) {
      const listed = { ...listingOf(record, namesOf(leaves)), leaves };
      for (const leaf of leaves) listings.set(leaf, listed);
      for (const [key, entries] of listed.entries) if (/[.[]\d/.test(key)) indexed.set(key, entries);
      latest = listed;
      return [...listed.entries.keys()];
    },
    read(key, leaf, warn) {
      const entries = entriesFor(key, leaf);
      if (!entries) return valueIn(record, key);
      const [first, ...others] = entries;
      const raw = first && rawOf(first);
      const ignored = others.find((other) => !same(rawOf(other), raw));
      if (ignored) warn(`is also set as ${ignored.name}, which is ignored`);
      return raw;
    },
    locate(key, leaf) {
      const name = entriesFor(key, leaf)?.[0]?.name ?? key;
      return name === key ? undefined : { key: name };
    },
    // The resolver asks for these straight after a schema's keys.
    issues: () => latest?.flattened.map(flattenedIssue) ?? [],
  };
}

/** Raw values in an object or a `Map`, by key or nested by path. They are parsed like a link's. */
export function objectLookup(record: object): LookupObject {
  return nestedLookup(record, 'object');
}
