'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import { encodeQueryEnd } from '@unmarshal/core/internal';
import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react';
import { SettingsContext } from '../context.js';
import { browserAddress, followAddress } from './address.js';
import { editAddress } from './edit-address.js';
import { findView } from './find-view.js';
import { browserView } from './url-lookup.js';

/** The page's address as a link to send on: with the writes still pending, and without secrets. Empty on a server. */
export function useLink(schema: Schema, lookup?: Lookup): string {
  const settings = useContext(SettingsContext);
  const { address, href, options } = findView(settings, lookup) ?? browserView();

  const subscribe = useCallback(
    (listener: () => void) => {
      // A router's link has parts that only the browser knows, such as the fragment in Next.js.
      const stops = [address(), browserAddress()].map((one) => followAddress(one, listener));
      return () => {
        for (const stop of stops) stop();
      };
    },
    [address],
  );

  const shown = useSyncExternalStore(subscribe, href, () => undefined);
  const prefixes = settings?.prefixes;
  const { hash } = options;
  // Apart from the snapshot below, which React asks for several times at each change.
  const safe = useMemo(() => {
    const withoutSecrets = (from: string, prefix: string) =>
      editAddress(from, schema, { prefix, remove: ({ secret }) => secret }, { hash });
    return shown === undefined ? undefined : (prefixes ?? ['']).reduce(withoutSecrets, shown);
  }, [shown, schema, prefixes, hash]);

  // A router may decode the last character again, so it is encoded last.
  const link = () =>
    safe === undefined ? '' : (address()?.router?.linkTo(safe) ?? safe).replace(/\?[^#]+$/, encodeQueryEnd);
  return useSyncExternalStore(subscribe, link, () => '');
}
