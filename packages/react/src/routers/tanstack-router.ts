'use client';
import { type AnyRouter, useRouter, useRouterState } from '@tanstack/react-router';
import type { LookupObject } from '@unmarshal/core';
import { useEffect, useReducer, useRef } from 'react';
import { toAbsoluteUrl } from './absolute-url.js';
import { type Search, toQueryString, toSearch } from './tanstack-search.js';
import { useRouterLookup } from './use-router-lookup.js';

/** The deepest match's search includes the search of all its parents. */
function toHref(matches: readonly { pathname: string; search: Search }[]): string {
  const { pathname = '/', search = {} } = matches.at(-1) ?? {};
  return `${pathname}?${toQueryString(search)}`;
}

function toNavigateOptions(router: AnyRouter, href: string) {
  const location = router.latestLocation;
  const search = toSearch(href, location.search, router.matchRoutes(location).at(-1)?.search ?? {});
  return { to: '.', search, hash: true, state: true } as const;
}

/** Returns the URL of the rendered matches. The router's location is already the next page's while that page loads. */
function useRenderedHref(router: AnyRouter): string {
  const href = useRouterState({ select: ({ matches }) => toHref(matches) });
  // If a render suspends and the store then returns to the committed value, React sees no change and keeps the
  // fallback. So record every render, even a discarded one, and force a re-render if the router ends up elsewhere.
  const rendered = useRef(href);
  rendered.current = href;
  const [, forceRender] = useReducer((count: number) => count + 1, 0);
  useEffect(
    () =>
      router.subscribe('onResolved', () => {
        if (toHref(router.state.matches) !== rendered.current) forceRender();
      }),
    [router],
  );
  return href;
}

function toLink(router: AnyRouter, to: string): string {
  const { publicHref, href } = router.buildLocation(toNavigateOptions(router, to));
  // Older versions of the router have no `publicHref`, and include the base path in `href`.
  return toAbsoluteUrl(router.history.createHref(publicHref ?? href));
}

/** TanStack Router's search as a lookup. Writes go through the router, and keep the scroll position and its state. */
export function useUrlLookup(): LookupObject {
  const router: AnyRouter = useRouter();
  const href = useRenderedHref(router);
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
        router.navigate({
          ...toNavigateOptions(router, to),
          replace: !push,
          resetScroll: false,
          hashScrollIntoView: false,
        });
      },
      linkTo: (to) => toLink(router, to),
      heading() {
        const { latestLocation, state } = router;
        const isIdle = state.status === 'idle' && state.resolvedLocation?.href === latestLocation.href;
        return toHref(isIdle ? state.matches : router.matchRoutes(latestLocation));
      },
    },
  );
}
