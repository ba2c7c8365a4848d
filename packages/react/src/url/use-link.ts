'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import { useContext, useSyncExternalStore } from 'react';
import { SettingsContext } from '../context.js';
import { currentHref, followAddress } from './address.js';
import { editAddress, urlOptionsOf } from './edit-address.js';

/** The page's address as a link to send on: with the writes still pending, and without secrets. Empty on a server. */
export function useLink(schema: Schema, lookup?: Lookup): string {
  const settings = useContext(SettingsContext);
  const href = useSyncExternalStore(followAddress, currentHref, () => '');
  const options = urlOptionsOf(settings, lookup);
  const withoutSecrets = (link: string, prefix: string) =>
    editAddress(link, schema, { prefix, remove: ({ secret }) => secret }, options);
  return href && (settings?.prefixes ?? ['']).reduce(withoutSecrets, href);
}
