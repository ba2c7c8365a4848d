// The one reader of nested values, for objects, Maps, files and JSON records.
import type { Issue } from '../../issues/issue.js';
import { toPlainIssue } from '../../issues/wording.js';
import { same } from '../../plain-data.js';
import type { LeafInfo, OpenLookup, SchemaView } from '../open-lookup.js';
import type { TreeEntry, TreeFormat } from './format.js';
import { getValue } from './level.js';
import type { Listing } from './list-tree.js';

/** Any leaf may read an entry that is listed by key. An entry that is named by its place is for one leaf only. */
function isFor({ leaf: matched, rank }: TreeEntry, { field, path, isIndexed }: LeafInfo): boolean {
  if (!rank || !matched) return true;
  return matched.field === field && (isIndexed ? path.endsWith(`.${matched.path}`) : path === matched.path);
}

/** Reads from what `listTree` returned. */
export function openTree<Node>(listing: Listing, view: SchemaView, format: TreeFormat<Node>): OpenLookup {
  const { entries, flatHolders } = listing;
  const nodeOf = ({ level, property }: TreeEntry) => getValue(level, property) as Node;
  const isSetByKey = (key: string) => entries.get(key)?.some((entry) => !entry.rank && nodeOf(entry) != null);

  function losesToAnotherKey(key: string, leaf: LeafInfo): boolean {
    const scope = key.slice(0, key.length - leaf.key.length);
    return !isSetByKey(key) && view.leaves.some((other) => other.path === leaf.path && isSetByKey(scope + other.key));
  }

  /** Returns the entries for a key, best first. */
  function findEntries(key: string, leaf: LeafInfo | undefined): TreeEntry[] {
    // Without a leaf, the question is about an indexed or unknown key.
    if (!leaf && view.leaves.some((other) => other.key === key)) return [];
    const found = (entries.get(key) ?? []).filter((entry) => !leaf || isFor(entry, leaf));
    if (leaf && format.prefersKeys && found.some(({ rank }) => rank) && losesToAnotherKey(key, leaf)) return [];
    // A single entry is not checked for a value, since that would run its getter twice.
    if (found.length < 2) return found;
    return found.filter((entry) => nodeOf(entry) != null).sort((a, b) => a.order - b.order);
  }

  function toIssue({ entry, example }: Listing['flatHolders'][number]): Issue {
    const reason = { kind: 'remark', text: `should hold keys such as ${example}, so it is ignored` } as const;
    const where = { source: format.source, key: entry.name, ...format.locate(entry, entry.name, undefined) };
    return toPlainIssue({ severity: 'warning', code: 'spelling', ...where, reason });
  }

  return {
    keys: () => [...entries.keys()],
    read(key, leaf, warn) {
      const found = findEntries(key, leaf);
      const raw = found[0] && format.getRaw(nodeOf(found[0]), leaf.field);
      const ignored = found.find((other, index) => index > 0 && !same(format.getRaw(nodeOf(other), leaf.field), raw));
      if (ignored) warn(`is also set as ${ignored.name}, which is ignored`);
      return raw;
    },
    locate(key, leaf) {
      const [first] = findEntries(key, leaf);
      return first && format.locate(first, key, (leaf ?? first.leaf)?.field);
    },
    issues: () => flatHolders.map(toIssue),
  };
}
