'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import { encodeQueryEnd } from '@unmarshal/core/internal';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useProviderStack } from '../use-provider-stack.js';
import { getBrowserAddress, subscribeToAddress } from './address.js';
import { editAddress } from './edit-address.js';
import { findUrlView } from './find-url-view.js';
import { createBrowserView, type UrlView } from './url-lookup.js';

interface ScopedSchema {
  schema: Schema;
  prefixes: readonly string[];
}

/**
 * Returns the page's URL with pending writes applied and the secrets of these schemas removed: `href` as the lookups read
 * it, and `link` for sharing. Both are empty on a server.
 */
export function useLinkWithoutSecrets(
  { address, href, options }: UrlView,
  schemas: readonly ScopedSchema[],
): { href: string; link: string } {
  const subscribe = useCallback(
    (listener: () => void) => {
      // A router's link has parts that only the browser knows, such as the fragment in Next.js.
      const unsubscribes = [address(), getBrowserAddress()].map((one) => subscribeToAddress(one, listener));
      return () => {
        for (const unsubscribe of unsubscribes) unsubscribe();
      };
    },
    [address],
  );

  const currentHref = useSyncExternalStore(subscribe, href, () => undefined);
  const { hash } = options;
  // Memoized outside the snapshot below, which React reads several times for each change.
  const safeHref = useMemo(() => {
    if (currentHref === undefined) return undefined;
    let safe = currentHref;
    for (const { schema, prefixes } of schemas) {
      for (const prefix of prefixes)
        safe = editAddress(safe, schema, { prefix, remove: ({ secret }) => secret }, { hash });
    }
    return safe;
  }, [currentHref, schemas, hash]);

  // A router may decode the last character again, so it is encoded last.
  const link = () =>
    safeHref === undefined ? '' : (address()?.router?.linkTo(safeHref) ?? safeHref).replace(/\?[^#]+$/, encodeQueryEnd);
  return { href: safeHref ?? '', link: useSyncExternalStore(subscribe, link, () => '') };
}

/** Returns the page's URL for sharing, without the secrets of one schema under the providers' scopes. */
export function useLink(schema: Schema, lookup?: Lookup): string {
  const stack = useProviderStack();
  const prefixes = stack?.prefixes;
  const schemas = useMemo(() => [{ schema, prefixes: prefixes ?? [''] }], [schema, prefixes]);
  return useLinkWithoutSecrets(findUrlView(stack, lookup) ?? createBrowserView(), schemas).link;
}
