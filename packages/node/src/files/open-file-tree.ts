// Reads a JSON, YAML or JavaScript file with core's reader of nested values.
import type { Field } from '@unmarshal/core';
import {
  addTo,
  getOrCreate,
  getReadableLeaves,
  getTreeNames,
  type LeafInfo,
  type Listing,
  listTree,
  type Open,
  openTree,
  type SchemaView,
  type TreeEntry,
  type TreeFormat,
} from '@unmarshal/core/internal';
import { allLeavesOf } from '../all-leaves.js';
import { indexedReader, strayKeyOf } from '../indexed.js';
import type { Expander } from './expander.js';
import { locationOf } from './problem.js';
import { type Fill, isAbsent, rawValue, textsOf } from './raw-value.js';
import type { Entries, Tree } from './tree.js';

/** How much longer than a field's name a typo of it can be. */
const MAX_TYPO_LENGTH = 16;

/** How much indices and members can add to the name of a list. */
const MAX_INDEXED_LENGTH = 256;

/** Core checks each key that is listed, which would take seconds for a large file of data. */
const MAX_LISTED = 100_000;

const treeAt = ({ level, property }: TreeEntry): Tree => (level as Entries).get(`${property}`) as Tree;

const isBlank = ({ value }: Tree): boolean => value === null || (typeof value === 'string' && !value.trim());

/** The fields at any depth that have no secret in them. A plain field that shares an `or` with a secret is secret. */
const getPlainFields = ({ field, containsSecret, members }: LeafInfo): (Field | undefined)[] => [
  ...(containsSecret ? [] : [field]),
  ...(members ? allLeavesOf(members).flatMap(getPlainFields) : []),
];

/** The rules for names in which a file differs from an object. */
function createNameRules(view: SchemaView): Omit<TreeFormat<Tree>, 'source' | 'getLevel' | 'getRaw' | 'locate'> {
  const names = getTreeNames(view);
  const isHolder = (name: string) =>
    names.levels.has(name) && view.leaves.some(({ path }) => path.startsWith(`${name}.`));
  let unknownCount = 0;
  let indexedCount = 0;
  return {
    maxNameLength: 2 * names.longest + MAX_INDEXED_LENGTH,
    ignores({ name, leaf }, tree, kind) {
      if (isAbsent(tree, leaf?.field) || (tree.value instanceof Map && isHolder(name))) return true;
      if (kind === 'indexed' && ++indexedCount > MAX_LISTED) throw new Error('it has more than 100,000 indexed keys');
      // In a file of data, any number of names may end in a setting's key.
      return kind === 'scoped' && ++unknownCount > MAX_LISTED;
    },
    matchIndexed: indexedReader(getReadableLeaves(view), (list) =>
      [...names.leaves].filter(([, leaves]) => leaves.includes(list)).map(([name]) => name),
    ),
    getUnknownKey(name, tree) {
      if (isBlank(tree) || name.length > 4 * names.longest + MAX_TYPO_LENGTH) return undefined;
      return ++unknownCount > MAX_LISTED ? undefined : strayKeyOf(name, view.leaves);
    },
  };
}

/** In a file, a single value for a holder is an error for each setting inside. In an object it is one warning. */
function rejectFlatHolders({ entries, flatHolders }: Listing, view: SchemaView): Listing {
  for (const { entry } of flatHolders.filter(({ isInRecord }) => !isInRecord)) {
    for (const leaf of view.leaves.filter(({ path, hasPathKey }) => !hasPathKey && path.startsWith(`${entry.name}.`))) {
      const [example] = leaf.path.slice(entry.name.length + 1).split('.');
      const error: Tree = { value: new Error(`it should hold keys such as ${example}`), line: treeAt(entry).line };
      addTo(entries, leaf.key, { ...entry, level: new Map([[entry.property, error]]), leaf, rank: 1, order: Infinity });
    }
  }
  return { entries, flatHolders: flatHolders.filter(({ isInRecord }) => isInRecord) };
}

/** Lists the settings in the schema's order, and then the other keys in the file's order. */
function listFile(root: Entries, view: SchemaView, format: TreeFormat<Tree>): Listing {
  const listing = rejectFlatHolders(listTree(root, view, { ...format, ...createNameRules(view) }), view);
  const lineOf = (entry: TreeEntry | undefined) => (entry && treeAt(entry).line) ?? 0;
  const own = [...new Set(view.leaves.map(({ key }) => key))].filter((key) => listing.entries.has(key));
  const all = [...listing.entries].sort(([, a], [, b]) => lineOf(a[0]) - lineOf(b[0]));
  // If a member is set twice, the earlier line wins.
  for (const [key, entries] of all) {
    if (entries.length > 1 && !own.includes(key)) entries.sort((a, b) => lineOf(a) - lineOf(b));
  }
  return { ...listing, entries: new Map([...own.map((key): [string, TreeEntry[]] => [key, []]), ...all]) };
}

export function fileTreeOpener(root: Entries, label: string, expander?: Expander): Open {
  const listings = new WeakMap<SchemaView, Listing>();

  const fill: Fill = (text, field) => {
    const value = expander?.expand(text, field) ?? text;
    if (value instanceof Error) throw value;
    return value;
  };

  /** Marks the variables that a secret is filled in from as secrets too. */
  function conceal(entry: TreeEntry): void {
    const { leaf } = entry;
    if (!expander || !leaf?.containsSecret) return;
    const plainFields = new Set(getPlainFields(leaf));
    for (const [text, owner] of textsOf(treeAt(entry), leaf.field)) if (!plainFields.has(owner)) expander.conceal(text);
  }

  return (view) => {
    /** Cached, since each member of each record asks about its whole list. */
    const verdicts = new Map<Tree, boolean>();

    /** Whether a secret is filled into a part that is not declared secret. */
    function isSecret(tree: Tree, field: Field | undefined): boolean {
      if (!expander || !field || field.secret) return false;
      return getOrCreate(verdicts, tree, () =>
        textsOf(tree, field).some(([text, owner]) => !owner?.secret && expander.isSecret(text)),
      );
    }

    const format: TreeFormat<Tree> = {
      source: 'file',
      getLevel: ({ value }) => (value instanceof Map ? value : undefined),
      // With no field, core only asks whether the value is blank.
      getRaw: (tree, field) => (field ? rawValue(tree, field, fill) : tree.value),
      locate(entry, _key, field) {
        const where = { key: entry.name, location: locationOf(label, treeAt(entry).line) };
        return isSecret(treeAt(entry), field) ? { ...where, secret: true } : where;
      },
    };
    expander?.start(view);
    const listing = getOrCreate(listings, view, () => listFile(root, view, format));
    for (const entries of listing.entries.values()) entries.forEach(conceal);
    return openTree(listing, view, format);
  };
}
