'use client';
import type { Lookup, Props, Schema } from '@unmarshal/core';
import type { UrlEdit } from '@unmarshal/core/bindings';
import { useContext, useMemo, useRef } from 'react';
import { HubContext } from '../context.js';
import { useBeforePaint } from '../use-before-paint.js';
import { editAddress, urlOptionsOf } from './edit-address.js';
import { queueWrite } from './write-queue.js';

export interface WriteOptions {
  /** `push` adds a history entry, so that back undoes the write. The default is `replace`. */
  history?: 'push' | 'replace' | undefined;
}

export interface UrlWriter<S> {
  /** Writes the values, even those that equal their default. Secrets and fields that a link may not set are skipped. */
  set(values: Props<S>, options?: WriteOptions): void;
  /** Takes the settings or holders at these paths, or all of the schema's, out of the URL. */
  reset(paths?: readonly string[], options?: WriteOptions): void;
}

/**
 * Writes settings to the browser's URL, under the providers' scope. Pass `lookup` when the `urlLookup` with your
 * `hash` or `navigate` option is the hook's own and not a provider's.
 */
export function useUrlWriter<S extends Schema>(schema: S, lookup?: Lookup): UrlWriter<S> {
  const hub = useContext(HubContext);
  const latest = useRef({ schema, lookup });
  useBeforePaint(() => {
    latest.current = { schema, lookup };
  });

  return useMemo(() => {
    function write(edit: UrlEdit, { history }: WriteOptions = {}): void {
      const options = urlOptionsOf(hub?.settings, latest.current.lookup) ?? {};
      const scoped = { ...edit, prefix: hub?.settings.prefixes[0] ?? '' };
      queueWrite((href) => editAddress(href, latest.current.schema, scoped, options), history === 'push', options);
    }
    return {
      set: (values, options) => write({ values, withDefaults: true }, options),
      reset: (paths, options) =>
        write({ remove: ({ path }) => !paths || paths.some((one) => `${path}.`.startsWith(`${one}.`)) }, options),
    };
  }, [hub]);
}
