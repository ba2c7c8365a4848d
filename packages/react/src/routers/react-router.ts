'use client';
import type { LookupObject } from '@unmarshal/core';
import { splitUrl } from '@unmarshal/core/internal';
import { useContext } from 'react';
// No public hook names the router's instance, or gives a navigation that is under way without a render for it.
import {
  type Location,
  type Navigator,
  type Path,
  UNSAFE_DataRouterContext,
  UNSAFE_NavigationContext,
  useLocation,
  useNavigationType,
} from 'react-router';
import { useRouterLookup } from './use-router-lookup.js';
import { wholeLink } from './whole-link.js';

const hrefOf = ({ pathname, search, hash }: Path) => pathname + search + hash;

function pathOf(href: string): Path {
  const [pathname, query, hash] = splitUrl(href);
  return { pathname, search: query && `?${query}`, hash };
}

/** Without a data router, the navigator is the history itself. An entry with no key of its own is not the router's. */
function aheadOf(rendered: Location, navigator: Navigator): Location | undefined {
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
    { href: hrefOf(location), replaced },
    {
      go(href, push) {
        const { search, hash } = pathOf(href);
        navigator[push ? 'push' : 'replace']({ search, hash }, location.state, { preventScrollReset: true });
      },
      linkTo: (href) => wholeLink(navigator.createHref(pathOf(base + href))),
      heading() {
        const state = dataRouter?.state;
        const next = state ? (state.navigation.location ?? state.location) : aheadOf(location, navigator);
        return next && hrefOf({ ...next, pathname: next.pathname.slice(base.length) || '/' });
      },
    },
  );
}
