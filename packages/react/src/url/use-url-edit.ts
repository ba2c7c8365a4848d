'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import type { UrlEdit } from '@unmarshal/core/internal';
import { useCallback, useContext, useEffect, useInsertionEffect, useRef } from 'react';
import { StoreContext } from '../context.js';
import { isOtherVersion, PortableProviderContext } from '../other-versions/portable-context.js';
import type { AddressQueue } from './address.js';
import { editAddress } from './edit-address.js';
import { findUrlView } from './find-url-view.js';
import { createBrowserView } from './url-lookup.js';
import { WriteQueue } from './write-queue.js';

/** Returns a stable function that queues a URL edit under the providers' scope. `push` adds a history entry. */
export function useUrlEdit(schema: Schema, lookup: Lookup | undefined): (edit: UrlEdit, push: boolean) => void {
  const store = useContext(StoreContext);
  const provider = useContext(PortableProviderContext);
  const latest = useRef({ schema, lookup });
  const lastQueue = useRef<AddressQueue>(undefined);
  useInsertionEffect(() => {
    latest.current = { schema, lookup };
  });
  useEffect(() => () => lastQueue.current?.release(), []);

  return useCallback(
    (edit, push) => {
      const { schema, lookup } = latest.current;
      const stack = isOtherVersion(provider, store) ? provider.settings : store?.stack;
      const view = findUrlView(stack, lookup) ?? createBrowserView();
      const address = view.address();
      if (!address) return;
      const scoped = { ...edit, prefix: stack?.prefixes[0] ?? '' };
      address.queue ??= new WriteQueue(address);
      lastQueue.current = address.queue;
      address.queue.add((href) => editAddress(href, schema, scoped, view.options), push, view.options);
    },
    [store, provider],
  );
}
