'use client';
import type { Lookup, Props, PropsInput, Schema } from '@unmarshal/core';
import { isWithin, type UrlEdit } from '@unmarshal/core/internal';
import { useMemo } from 'react';
import { removal } from './edit-address.js';
import { useUrlEdit } from './use-url-edit.js';

export interface WriteOptions {
  /** `push` adds a history entry, so that back undoes the write. The default is `replace`. */
  history?: 'push' | 'replace' | undefined;
}

/** The same values, any of which may be `null`. */
type Removable<T> = T extends readonly unknown[] | Date ? T : { [Name in keyof T]: Removable<T[Name]> | null };

/** What `useUrlWriter` gives. `Values` is what `set` takes. */
export interface UrlWriter<S, Values = Props<S>> {
  /**
   * Writes the values, even those that equal their default. `null` takes a setting or holder out of the URL. Secrets and
   * fields that a link may not set are skipped.
   */
  set(values: Values, options?: WriteOptions): void;
  /** Takes the settings or holders at these paths, or all of the schema's, out of the URL. */
  reset(paths?: readonly string[], options?: WriteOptions): void;
}

/** Whether the value at the path, or a holder on the way to it, is `null`. */
function isNullAt(values: unknown, path: string): boolean {
  if (typeof values !== 'object' || values === null) return values === null;
  return Object.entries(values).some(
    ([name, value]) => isWithin(path, name) && isNullAt(value, path.slice(name.length + 1)),
  );
}

/**
 * Writes settings to the URL, under the providers' scope. Pass `lookup` when your `useUrlLookup()`, or the `urlLookup`
 * with your `hash` or `navigate` option, is the hook's own and not a provider's.
 */
export function useUrlWriter<S extends Schema>(
  schema: S,
  lookup?: Lookup,
): UrlWriter<S, PropsInput<S> | Removable<Props<S>>> {
  const write = useUrlEdit(schema, lookup);
  return useMemo(
    () => ({
      set(values, options) {
        const edit: UrlEdit = { values, withDefaults: true, remove: ({ path }) => isNullAt(values, path) };
        write(edit, options?.history === 'push');
      },
      reset(paths, options) {
        const edit = paths ? removal(paths) : { remove: () => true };
        write(edit, options?.history === 'push');
      },
    }),
    [write],
  );
}
