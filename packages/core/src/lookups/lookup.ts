import type { Issue, Reason } from '../issues/issue.js';
import type { Leaf } from '../schema/field.js';
import { throwTypeError } from '../type-error.js';

/** Whether the lookups have their values yet. */
export type Status = 'loading' | 'ready' | 'error';

/** A lookup as an object. Only `source` and `read` are required. */
export interface LookupObject {
  /** The lookup's name in origins and issues, and in a field's `sources` and `keys` options. */
  source: string;
  /**
   * Returns the raw value for a key, or `undefined` if there is none. Return an `Error` to reject this value only, throw
   * if the whole lookup failed, and call `warn` to report a problem with a value that is still used.
   */
  read(key: string, leaf: Leaf, warn: (message: string, reason?: Reason) => void): unknown;
  /**
   * Returns every key or path that the lookup contains. Only the matching fields are then read, and a misspelt key gets
   * a warning. `leaves` lists the fields that may be read, for a lookup that has to translate its own spelling.
   */
  keys?(leaves: readonly Leaf[]): Iterable<string>;
  /** Set this if people type the keys. When the exact key is missing, case, `-` and `_` are then ignored. */
  loose?: boolean;
  /** Set this if the lookup contains props: values by path that need no parsing. `keys` lists the top-level names. */
  final?: boolean;
  /** Calls the listener whenever values, status or issues may have changed. Returns a function that unsubscribes. */
  subscribe?(listener: () => void): () => void;
  status?(): Status;
  /** The lookup to use instead on a server and during hydration. */
  server?: LookupObject;
  /** Returns the problems that belong to no field, such as a file's syntax error. */
  issues?(): readonly Issue[];
  /**
   * Returns where a value is, or would be: the key as the source spells it, and a location such as `file:line`.
   * `secret` means that the value was built from a secret, and must not be shown either.
   */
  locate?(key: string, leaf?: Leaf): { key?: string; location?: string; secret?: true } | undefined;
}

/** Where raw values come from: a function of the key, a lookup object, or an array in which the first usable value wins. */
export type Lookup = ((key: string) => unknown) | LookupObject | readonly Lookup[];

/** Flattens any `Lookup` into a list of lookup objects, highest precedence first. */
export function toLookups(lookup: Lookup): LookupObject[] {
  if (Array.isArray(lookup)) return lookup.flatMap(toLookups);
  if (typeof lookup === 'function') return [{ source: 'lookup', read: (key) => lookup(key) }];
  if (typeof (lookup as LookupObject)?.read !== 'function') throwTypeError('lookupFn', 'a function', lookup);
  return [lookup as LookupObject];
}
