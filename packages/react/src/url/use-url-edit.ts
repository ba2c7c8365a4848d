'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import type { UrlEdit } from '@unmarshal/core/internal';
import { useCallback, useContext, useEffect, useInsertionEffect, useRef } from 'react';
import { HubContext } from '../context.js';
import { editAddress } from './edit-address.js';
import { findView } from './find-view.js';
import { browserView } from './url-lookup.js';
import { WriteQueue } from './write-queue.js';

/** A stable function that queues an edit of the address, under the providers' scope. `push` adds a history entry. */
export function useUrlEdit(schema: Schema, lookup: Lookup | undefined): (edit: UrlEdit, push: boolean) => void {
  const hub = useContext(HubContext);
  const latest = useRef({ schema, lookup });
  const used = useRef<WriteQueue>(undefined);
  useInsertionEffect(() => {
    latest.current = { schema, lookup };
  });
  useEffect(() => () => used.current?.release(), []);

  return useCallback(
    (edit, push) => {
      const { schema, lookup } = latest.current;
      const view = findView(hub?.settings, lookup) ?? browserView();
      const address = view.address();
      if (!address) return;
      const scoped = { ...edit, prefix: hub?.settings.prefixes[0] ?? '' };
      address.queue ??= new WriteQueue(address);
      used.current = address.queue;
      address.queue.add((href) => editAddress(href, schema, scoped, view.options), push, view.options);
    },
    [hub],
  );
}
