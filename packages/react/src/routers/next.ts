'use client';
import type { LookupObject } from '@unmarshal/core';
import { shared, splitUrl } from '@unmarshal/core/internal';
// The extension is needed because Next.js has no export map that would let Node resolve the path without it.
import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import { useRef } from 'react';
import { useBeforePaint } from '../use-before-paint.js';
import { useRouterLookup } from './use-router-lookup.js';

/** A page has one App Router, although `useRouter` may return a different object to each caller. */
const APP_ROUTER = shared('app-router', {});

/** Next.js does not expose the fragment during render, so use the browser's. */
function getQueryAndFragment(href: string): string {
  const [, query] = splitUrl(href);
  return `?${query}${window.location.hash}`;
}

/** The query of Next.js's App Router as a lookup. Writes go through the router, and keep the scroll position. */
export function useUrlLookup(): LookupObject {
  const router = useRouter();
  const pathname = usePathname();
  const query = `${useSearchParams()}`;
  // The browser's URL can differ from the router's, for example by a `basePath`. So a navigation is detected by
  // comparing the browser's URL with its own value at the last commit.
  const committedUrl = useRef<URL>(undefined);
  useBeforePaint(() => {
    committedUrl.current = new URL(window.location.href);
  }, [pathname, query]);

  return useRouterLookup(
    APP_ROUTER,
    { href: `${pathname}?${query}` },
    {
      go: (href, push) => router[push ? 'push' : 'replace'](getQueryAndFragment(href), { scroll: false }),
      linkTo: (href) =>
        new URL(getQueryAndFragment(href), window.location.href).href.replace(/^([^?#]*)\?(?=#|$)/, '$1'),
      heading() {
        const now = new URL(window.location.href);
        const before = committedUrl.current ?? now;
        if (now.pathname !== before.pathname) return now.href;
        return now.search === before.search || `${now.searchParams}` === query ? undefined : pathname + now.search;
      },
    },
  );
}
