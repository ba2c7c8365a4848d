'use client';
import type { Lookup, Props, PropsInput, Schema } from '@unmarshal/core';
import { isWithin, type UrlEdit } from '@unmarshal/core/internal';
import { useMemo } from 'react';
import { createRemoveEdit } from './edit-address.js';
import { useUrlEdit } from './use-url-edit.js';

export interface WriteOptions {
  /** `push` adds a history entry, so that back undoes the write. The default is `replace`. */
  history?: 'push' | 'replace' | undefined;
}

/** The same values, any of which may be `null`. */
type Removable<T> = T extends readonly unknown[] | Date ? T : { [Name in keyof T]: Removable<T[Name]> | null };

/** The return value of `useUrlWriter`. `Values` is the type that `set` accepts. */
export interface UrlWriter<S, Values = Props<S>> {
  /**
   * Writes the values, even those that equal their default. `null` removes a setting or holder from the URL. Secrets
   * and fields that a link may not set are skipped.
   */
  set(values: Values, options?: WriteOptions): void;
  /**
   * Removes the settings or holders at these paths from the URL. Without `paths`, it removes all the schema's settings.
   */
  reset(paths?: readonly string[], options?: WriteOptions): void;
}

/** Whether the value at the path, or a holder that contains it, is `null`. */
function isNullAt(values: unknown, path: string): boolean {
  if (typeof values !== 'object' || values === null) return values === null;
  return Object.entries(values).some(
    ([name, value]) => isWithin(path, name) && isNullAt(value, path.slice(name.length + 1)),
  );
}

/**
 * Writes settings to the URL, under the providers' scope. Pass `lookup` if no provider has your `useUrlLookup()`, or
 * your `urlLookup` with the `hash` or `navigate` option.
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
        const edit = paths ? createRemoveEdit(paths) : { remove: () => true };
        write(edit, options?.history === 'push');
      },
    }),
    [write],
  );
}
