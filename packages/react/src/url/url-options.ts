import type { QueryInput } from '@unmarshal/core';

export interface UrlOptions {
  /** The request's query. The server renders from it, so pass the same value when hydrating. */
  initial?: QueryInput | undefined;
  /** Reads and writes the query in the fragment (`#/path?key=value`), where a hash router keeps it. */
  hash?: boolean | undefined;
  /** Sends writes through a router. `to` is relative to the current route: `?query#fragment`. */
  navigate?: ((to: string, options: { replace: boolean }) => unknown) | undefined;
}
