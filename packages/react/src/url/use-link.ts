'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import { encodeQueryEnd } from '@unmarshal/core/internal';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useProviderStack } from '../use-provider-stack.js';
import { getBrowserAddress, subscribeToAddress } from './address.js';
import { editAddress } from './edit-address.js';
import { findUrlView } from './find-url-view.js';
import { createBrowserView } from './url-lookup.js';

/** Returns the page's URL for sharing: with pending writes applied and secrets removed. It is empty on a server. */
export function useLink(schema: Schema, lookup?: Lookup): string {
  const stack = useProviderStack();
  const { address, href, options } = findUrlView(stack, lookup) ?? createBrowserView();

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
  const prefixes = stack?.prefixes;
  const { hash } = options;
  // Memoized outside the snapshot below, which React reads several times for each change.
  const safeHref = useMemo(() => {
    const withoutSecrets = (from: string, prefix: string) =>
      editAddress(from, schema, { prefix, remove: ({ secret }) => secret }, { hash });
    return currentHref === undefined ? undefined : (prefixes ?? ['']).reduce(withoutSecrets, currentHref);
  }, [currentHref, schema, prefixes, hash]);

  // A router may decode the last character again, so it is encoded last.
  const link = () =>
    safeHref === undefined ? '' : (address()?.router?.linkTo(safeHref) ?? safeHref).replace(/\?[^#]+$/, encodeQueryEnd);
  return useSyncExternalStore(subscribe, link, () => '');
}
