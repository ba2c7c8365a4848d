// The contract between the resolver and a lookup. The resolver opens a lookup with a view of the schema, and then reads
// from the result. This is the only way in which a lookup learns about a schema.
import type { Issue, IssueData, Reason } from '../issues/issue.js';
import { getOrCreate } from '../plain-data.js';
import type { Leaf, Schema } from '../schema/field.js';
import type { Parse } from '../types/type.js';
import type { LookupObject } from './lookup.js';

/** One key under which a source may set a field, with what core knows about that key. */
export interface LeafInfo extends Leaf {
  view: SchemaView;
  /** The key is the setting's path. Core adds such a key when several settings share their declared key. */
  isPathKey: boolean;
  /** The same field has another leaf, tried earlier, whose key is the path. */
  hasPathKey: boolean;
  /** The leaf is one record of a list, or a member of that record: `plans.1.price`. It is not in `view.leaves`. */
  isIndexed: boolean;
  /** The field is a deprecated alternative that has a successor, so only its old key sets it, and its path does not. */
  isRetired: boolean;
  containsSecret: boolean;
  /** For a list of records, the view of one record. */
  members: SchemaView | undefined;
  parse: Parse;
}

/** A schema as one source sees it, with `sources`, `keys` and the namespace applied. */
export interface SchemaView {
  schema: Schema;
  source: string;
  /** The keys that the source may set. */
  leaves: readonly LeafInfo[];
  /** The keys of the fields whose `sources` option leaves this source out. */
  closedLeaves: readonly LeafInfo[];
}

export type Warn = (message: string, reason?: Reason) => void;

/** A lookup's contents for one schema. The functions mean the same as in `LookupObject`, but have no `this`. */
export interface OpenLookup {
  keys?: (() => Iterable<string>) | undefined;
  read(key: string, leaf: LeafInfo, warn: Warn): unknown;
  locate?: ((key: string, leaf?: LeafInfo) => ReturnType<Required<LookupObject>['locate']>) | undefined;
  issues?: (() => readonly Issue[]) | undefined;
  /** Returns warnings that are costly to find. It is called only when someone asks for the issues. */
  findWarnings?: ((scopes: readonly string[]) => IssueData[]) | undefined;
}

export type Open = (view: SchemaView) => OpenLookup;

/** What `defineLookup` stores on a lookup: `open`, and the public methods that it derived from `open`. */
export interface Opener extends Required<Pick<LookupObject, 'keys' | 'read' | 'locate'>> {
  issues: LookupObject['issues'];
  open: Open;
}

/** The symbol is not registered, so another copy of this package reads our lookups through their public methods. */
export const OPENER: unique symbol = /* @__PURE__ */ Symbol();

const readableLeaves = /* @__PURE__ */ new WeakMap<SchemaView, readonly LeafInfo[]>();

/** The leaves that a lookup may be asked for. A list that it may not set is included, since it may set a member. */
export const getReadableLeaves = (view: SchemaView): readonly LeafInfo[] =>
  getOrCreate(readableLeaves, view, () => [...view.leaves, ...view.closedLeaves.filter(({ members }) => members)]);

/** Opens any lookup object. */
export function openLookup(lookup: LookupObject, view: SchemaView): OpenLookup {
  const { keys, read, locate, issues, [OPENER]: opener } = lookup as LookupObject & { [OPENER]?: Opener };
  if (opener?.read === read && opener.keys === keys && opener.locate === locate && opener.issues === issues) {
    return opener.open(view);
  }
  // The lookup is hand-written, or is a copy of ours with a method replaced, so its public methods must be called.
  return {
    keys: keys && (() => keys.call(lookup, getReadableLeaves(view))),
    read: (key, leaf, warn) => lookup.read(key, leaf, warn),
    locate: locate?.bind(lookup),
    issues: issues?.bind(lookup),
    findWarnings: opener && ((scopes) => opener.open(view).findWarnings?.(scopes) ?? []),
  };
}
