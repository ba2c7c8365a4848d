'use client';
import type { LookupObject } from '@unmarshal/core';
import { notify, shared } from '@unmarshal/core/internal';
import { useInsertionEffect, useMemo } from 'react';
import { type Address, browserAddress } from '../url/address.js';
import type { Router } from '../url/router.js';
import { lookupOf } from '../url/url-lookup.js';

/** A router's location, as of this render. */
export interface Place {
  href: string;
  /** Whether it came with no new history entry. If the router does not say, the browser is asked at the commit. */
  replaced?: boolean;
}

const addresses = shared('routers', new WeakMap<object, Address>());

function addressOf(instance: object, href: string, router: Router): Address {
  const address = addresses.get(instance) ?? { href: () => href, listeners: new Set(), router };
  addresses.set(instance, address);
  return address;
}

/** One lookup for each location of a router. All who name the same `instance` share their writes. */
export function useRouterLookup(instance: object, { href, replaced }: Place, router: Router): LookupObject {
  const address = addressOf(instance, href, router);

  // Before any effect that may write, and even while Suspense hides the component.
  useInsertionEffect(() => {
    address.router = router;
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: `replaced` only says how this `href` was reached
  useInsertionEffect(() => {
    if (address.href() === href) return;
    address.href = () => href;
    const shown = address.queue?.shownAt(href, replaced);
    address.queue?.moved(replaced ?? browserAddress()?.replaced ?? false);
    if (shown !== address.queue?.shownAt(href, replaced)) queueMicrotask(() => notify(address.listeners));
  }, [address, href]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: as above
  return useMemo(
    () =>
      lookupOf({
        options: { initial: href },
        address: () => address,
        href: () => address.queue?.shownAt(href, replaced) ?? href,
      }),
    [address, href],
  );
}
