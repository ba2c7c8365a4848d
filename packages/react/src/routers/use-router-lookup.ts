'use client';
import type { LookupObject } from '@unmarshal/core';
import { notify, shared } from '@unmarshal/core/internal';
import { useInsertionEffect, useMemo } from 'react';
import { type Address, getBrowserAddress } from '../url/address.js';
import type { Router } from '../url/router.js';
import { createUrlLookup } from '../url/url-lookup.js';

/** A router's location in the current render. */
export interface RouterLocation {
  href: string;
  /** Whether the navigation replaced the history entry. If the router cannot tell, the browser is asked at commit. */
  replaced?: boolean;
}

const addresses = shared('routers', new WeakMap<object, Address>());

function getRouterAddress(instance: object, href: string, router: Router): Address {
  const address = addresses.get(instance) ?? { href: () => href, listeners: new Set(), router };
  addresses.set(instance, address);
  return address;
}

/** Returns a new lookup for each location of a router. Callers that pass the same `instance` share one write queue. */
export function useRouterLookup(instance: object, { href, replaced }: RouterLocation, router: Router): LookupObject {
  const address = getRouterAddress(instance, href, router);

  // An insertion effect runs before any effect that may write, and even while Suspense hides the component.
  useInsertionEffect(() => {
    address.router = router;
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: `replaced` only says how this `href` was reached
  useInsertionEffect(() => {
    if (address.href() === href) return;
    address.href = () => href;
    const shown = address.queue?.shownAt(href, replaced);
    address.queue?.moved(replaced ?? getBrowserAddress()?.replaced ?? false);
    if (shown !== address.queue?.shownAt(href, replaced)) queueMicrotask(() => notify(address.listeners));
  }, [address, href]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: as above
  return useMemo(
    () =>
      createUrlLookup({
        options: { initial: href },
        address: () => address,
        href: () => address.queue?.shownAt(href, replaced) ?? href,
      }),
    [address, href],
  );
}
