'use client';
import type { LookupObject } from '@unmarshal/core';
import { shared, splitUrl } from '@unmarshal/core/internal';
// With its extension, since Next.js has no export map that would let Node find it without.
import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import { useRef } from 'react';
import { useBeforePaint } from '../use-before-paint.js';
import { useRouterLookup } from './use-router-lookup.js';

/** A page has one App Router, though `useRouter` may give each caller an object of its own. */
const APP_ROUTER = shared('app-router', {});

/** Next.js does not tell a render of the fragment, so it is the browser's. */
function afterPath(href: string): string {
  const [, query] = splitUrl(href);
  return `?${query}${window.location.hash}`;
}

/** The query of Next.js's App Router as a lookup. Writes go through the router, and keep the scroll position. */
export function useUrlLookup(): LookupObject {
  const router = useRouter();
  const pathname = usePathname();
  const query = `${useSearchParams()}`;
  // The browser's address can differ from the router's, as by a `basePath`. So it is compared with itself.
  const atCommit = useRef<URL>(undefined);
  useBeforePaint(() => {
    atCommit.current = new URL(window.location.href);
  }, [pathname, query]);

  return useRouterLookup(
    APP_ROUTER,
    { href: `${pathname}?${query}` },
    {
      go: (href, push) => router[push ? 'push' : 'replace'](afterPath(href), { scroll: false }),
      linkTo: (href) => new URL(afterPath(href), window.location.href).href.replace(/^([^?#]*)\?(?=#|$)/, '$1'),
      heading() {
        const now = new URL(window.location.href);
        const before = atCommit.current ?? now;
        if (now.pathname !== before.pathname) return now.href;
        return now.search === before.search || `${now.searchParams}` === query ? undefined : pathname + now.search;
      },
    },
  );
}
