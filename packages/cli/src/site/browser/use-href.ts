import type { LookupObject } from '@unmarshal/core';
import { urlLookup } from '@unmarshal/react';
import { useSyncExternalStore } from 'react';

/** Returns the page's URL with the latest change, which may not have reached the address bar yet. */
export function useHref(): string {
  const { subscribe, view } = urlLookup() as Required<LookupObject> & { view: { href(): string } };
  return useSyncExternalStore(subscribe, view.href);
}
