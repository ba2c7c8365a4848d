import { splitUrl } from '@unmarshal/core/internal';
import type { UrlOptions } from './url-options.js';

/**
 * What the write queue needs from a router. Each `href` has the same form as `Address.href()`. Every version of this
 * package on a page shares these objects, so the members must keep their names.
 */
export interface Router {
  go(href: string, push: boolean): void;
  /** Returns the absolute URL that the browser would show for `href`. */
  linkTo(href: string): string;
  /**
   * Returns the URL of the router's latest navigation, which may not be rendered yet, or `undefined` if it is unknown.
   */
  heading?(): string | undefined;
}

/** Wraps the `navigate` option, if it is set, as a router. */
export function getNavigateRouter({ navigate, hash }: UrlOptions): Router | undefined {
  if (!navigate) return undefined;
  return {
    go(href, push) {
      const [, query, fragment] = splitUrl(hash ? splitUrl(href)[2].slice(1) : href);
      navigate(`?${query}${fragment}`, { replace: !push });
    },
    linkTo: (href) => href,
  };
}
