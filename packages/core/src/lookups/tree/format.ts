import type { Field } from '../../schema/field.js';
import type { LeafInfo, OpenLookup } from '../open-lookup.js';

/** The place of a value in a tree. */
export interface TreeEntry {
  /** The properties that lead to the value, joined with dots. */
  name: string;
  level: object;
  property: string | number;
  parent: TreeEntry | undefined;
  depth: number;
  /** The leaf that the name matched, if any. */
  leaf: LeafInfo | undefined;
  /** How the name matched: 0 by key, 1 by path, and 2 by the key inside its holder. */
  rank: number;
  /** If a setting is given twice, the lower order wins, and then the entry that is listed first. */
  order: number;
}

/** Whether a key is inside a list of records, is a setting's key under a scope, or is neither. */
export type KeyKind = 'indexed' | 'scoped' | 'plain';

/** What an indexed name sets. */
export interface IndexedName {
  /** The indexed keys, in core's spelling: `series.1.color`. There are several if the name matches several leaves. */
  keys: string[];
  /** The member, or the list if the name is a whole record's. It is `undefined` if no member has that name. */
  leaf: LeafInfo | undefined;
  isRecord: boolean;
}

/** What differs between objects, JSON records and files. `Node` is the type of the values in a level. */
export interface TreeFormat<Node> {
  /** The source that issues name. */
  source: string;
  /** Returns the level inside a node, or `undefined` if the node is a single value. */
  getLevel(node: Node): object | undefined;
  /** Returns the raw value for a field to parse. */
  getRaw(node: Node, field: Field | undefined): unknown;
  locate(entry: TreeEntry, key: string, field: Field | undefined): ReturnType<NonNullable<OpenLookup['locate']>>;
  /** The root is one record, so its names have no scope, and the values under an unknown name are not listed. */
  isRecord?: boolean;
  /** If a setting has several keys, each of them wins over its path. Otherwise only the first does. */
  prefersKeys?: boolean;
  /** A longer name is skipped, with everything under it. */
  maxNameLength?: number;
  /** Whether to treat an entry as if it were not there. It may throw to stop the walk. */
  ignores?(entry: TreeEntry, node: Node, kind: KeyKind): boolean;
  /** Matches other spellings of an indexed name. A record under such a name edits the record, not replaces it. */
  matchIndexed?(name: string): IndexedName | undefined;
  /** Returns the key under which a name that matches nothing is checked for a typo, or `undefined` to skip it. */
  getUnknownKey?(name: string, node: Node): string | undefined;
}
