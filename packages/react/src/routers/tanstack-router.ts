'use client';
import { type AnyRouter, useRouter, useRouterState } from '@tanstack/react-router';
import type { LookupObject } from '@unmarshal/core';
import { useEffect, useReducer, useRef } from 'react';
import { queryOf, type Search, searchOf } from './tanstack-search.js';
import { useRouterLookup } from './use-router-lookup.js';
import { wholeLink } from './whole-link.js';

/** The deepest match has the search of all those above it. */
function hrefOf(matches: readonly { pathname: string; search: Search }[]): string {
  const { pathname = '/', search = {} } = matches.at(-1) ?? {};
  return `${pathname}?${queryOf(search)}`;
}

function destination(router: AnyRouter, href: string) {
  const location = router.latestLocation;
  const search = searchOf(href, location.search, router.matchRoutes(location).at(-1)?.search ?? {});
  return { to: '.', search, hash: true, state: true } as const;
}

/** Not the router's location, which is the next page's while this one is still shown. */
function useShownHref(router: AnyRouter): string {
  const href = useRouterState({ select: ({ matches }) => hrefOf(matches) });
  // After a render that suspended, React takes a store's return to the committed value for no change, and would
  // leave the fallback up. So this notes each render, even one that is thrown away, and wakes it through state.
  const rendered = useRef(href);
  rendered.current = href;
  const [, wake] = useReducer((count: number) => count + 1, 0);
  useEffect(
    () =>
      router.subscribe('onResolved', () => {
        if (hrefOf(router.state.matches) !== rendered.current) wake();
      }),
    [router],
  );
  return href;
}

/** TanStack Router's search as a lookup. Writes go through the router, and keep the scroll position and its state. */
export function useUrlLookup(): LookupObject {
  const router: AnyRouter = useRouter();
  const href = useShownHref(router);
  const replaced = useRef(false);
  useEffect(
    () =>
      router.history.subscribe(({ action }: { action: { type: string } }) => {
        replaced.current = action.type === 'REPLACE';
      }),
    [router],
  );

  return useRouterLookup(
    router,
    { href, replaced: replaced.current },
    {
      go(to, push) {
        router.navigate({ ...destination(router, to), replace: !push, resetScroll: false, hashScrollIntoView: false });
      },
      linkTo: (to) => wholeLink(router.history.createHref(router.buildLocation(destination(router, to)).publicHref)),
      heading() {
        const { latestLocation, state } = router;
        const isAtRest = state.status === 'idle' && state.resolvedLocation?.href === latestLocation.href;
        return hrefOf(isAtRest ? state.matches : router.matchRoutes(latestLocation));
      },
    },
  );
}
