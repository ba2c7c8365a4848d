'use client';
import type { LookupObject } from '@unmarshal/core';
import { splitUrl } from '@unmarshal/core/internal';
import { useContext } from 'react';
// No public hook returns the router instance, or exposes a pending navigation without re-rendering for it.
import {
  type Location,
  type Navigator,
  type Path,
  UNSAFE_DataRouterContext,
  UNSAFE_NavigationContext,
  useLocation,
  useNavigationType,
} from 'react-router';
import { toAbsoluteUrl } from './absolute-url.js';
import { useRouterLookup } from './use-router-lookup.js';

const toHref = ({ pathname, search, hash }: Path) => pathname + search + hash;

function toPath(href: string): Path {
  const [pathname, query, hash] = splitUrl(href);
  return { pathname, search: query && `?${query}`, hash };
}

/**
 * Without a data router, the navigator is the history object. An entry with the default key was not made by the router.
 */
function getPendingLocation(rendered: Location, navigator: Navigator): Location | undefined {
  const { location } = navigator as { location?: Location };
  return location?.key === rendered.key || location?.key === 'default' ? undefined : location;
}

/** React Router's query as a lookup. Writes go through the router, and keep the scroll position and `location.state`. */
export function useUrlLookup(): LookupObject {
  const location = useLocation();
  const replaced = useNavigationType() === 'REPLACE';
  const { navigator, basename } = useContext(UNSAFE_NavigationContext);
  const dataRouter = useContext(UNSAFE_DataRouterContext)?.router;
  const base = basename.replace(/\/$/, '');

  return useRouterLookup(
    dataRouter ?? navigator,
    { href: toHref(location), replaced },
    {
      go(href, push) {
        const { search, hash } = toPath(href);
        navigator[push ? 'push' : 'replace']({ search, hash }, location.state, { preventScrollReset: true });
      },
      linkTo: (href) => toAbsoluteUrl(navigator.createHref(toPath(base + href))),
      heading() {
        const state = dataRouter?.state;
        const next = state ? (state.navigation.location ?? state.location) : getPendingLocation(location, navigator);
        return next && toHref({ ...next, pathname: next.pathname.slice(base.length) || '/' });
      },
    },
  );
}
