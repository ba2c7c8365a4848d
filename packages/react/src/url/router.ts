import { splitUrl } from '@unmarshal/core/internal';
import type { UrlOptions } from './url-lookup.js';

/** What writes need of a router. Each `href` is spelt as in the address that they go to. */
export interface Router {
  go(href: string, push: boolean): void;
  /** The whole link that the browser would show. */
  linkTo(href: string): string;
  /** Where it will come to rest, which may be ahead of what is rendered. `undefined` if it cannot tell. */
  heading?(): string | undefined;
}

/** The router behind the `navigate` option, if that is given. */
export function routerOf({ navigate, hash }: UrlOptions): Router | undefined {
  if (!navigate) return undefined;
  return {
    go(href, push) {
      const [, query, fragment] = splitUrl(hash ? splitUrl(href)[2].slice(1) : href);
      navigate(`?${query}${fragment}`, { replace: !push });
    },
    linkTo: (href) => href,
  };
}
