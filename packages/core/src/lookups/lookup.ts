import type { Issue, Reason } from '../issues/issue.js';
import type { Leaf } from '../schema/field.js';
import { throwTypeError } from '../type-error.js';

/** Whether the lookups have their values yet. */
export type Status = 'loading' | 'ready' | 'error';

/** A lookup as an object. Only `source` and `read` are needed. */
export interface LookupObject {
  /** The label in origins and issues, and the name that a field's `sources` and `keys` use. */
  source: string;
  /**
   * The raw value for a key, or `undefined`. Give an `Error` to refuse this one value, throw if the whole lookup
   * failed, and call `warn` to remark on a value that is used.
   */
  read(key: string, leaf: Leaf, warn: (message: string, reason?: Reason) => void): unknown;
  /**
   * Every key or path that it holds. Only the fields that they fit are read, and misspelt ones get a warning. A lookup
   * that spells keys its own way can translate them with the help of `leaves`, which are all that may be read.
   */
  keys?(leaves: readonly Leaf[]): Iterable<string>;
  /** Its keys are typed by people: where the exact key is missing, case, `-` and `_` are ignored. */
  loose?: boolean;
  /** It holds props: values by path, in their final types. Its `keys` are the paths' first parts. */
  final?: boolean;
  /** Calls the listener when values, status or issues may have changed, until the returned function is called. */
  subscribe?(listener: () => void): () => void;
  status?(): Status;
  /** What stands in for it on a server and during hydration. */
  server?: LookupObject;
  /** Problems that belong to no field, such as a file's syntax error. */
  issues?(): readonly Issue[];
  /**
   * Where a value stands, or would: the key as it is spelt there, and a location such as `file:line`.
   * `secret` says that it was made from a secret, and must not be shown either.
   */
  locate?(key: string, leaf?: Leaf): { key?: string; location?: string; secret?: true } | undefined;
}

/** Where raw values come from: a function of the key, a lookup object, or an array in which the first usable value wins. */
export type Lookup = ((key: string) => unknown) | LookupObject | readonly Lookup[];

/** A flat list of lookup objects, the highest first. */
export function toLookups(lookup: Lookup): LookupObject[] {
  if (Array.isArray(lookup)) return lookup.flatMap(toLookups);
  if (typeof lookup === 'function') return [{ source: 'lookup', read: (key) => lookup(key) }];
  if (typeof (lookup as LookupObject)?.read !== 'function') throwTypeError('lookupFn', 'a function', lookup);
  return [lookup as LookupObject];
}
