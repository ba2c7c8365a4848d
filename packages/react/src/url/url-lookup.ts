import { type LookupObject, type QueryInput, queryLookup } from '@unmarshal/core';
import { splitUrl } from '@unmarshal/core/bindings';
import { currentHref, followAddress } from './address.js';

export interface UrlOptions {
  /** The request's query. A server renders from it, so give the same value when hydrating. */
  initial?: QueryInput | undefined;
  /** Reads and writes the query in the fragment (`#/path?key=value`), where a hash router keeps it. */
  hash?: boolean | undefined;
  /** Hands writes to a router. `to` is relative to the current route: `?query#fragment`. */
  navigate?: ((to: string, options: { replace: boolean }) => unknown) | undefined;
}

export interface UrlLookup extends LookupObject {
  options: UrlOptions;
}

function create(options: UrlOptions): UrlLookup {
  const server = queryLookup(options.initial ?? '');
  let href: string | undefined;
  let query = server;

  function current(): LookupObject {
    if (typeof window !== 'undefined' && href !== currentHref()) {
      href = currentHref();
      query = queryLookup(options.hash ? splitUrl(href)[2].slice(1) : href);
    }
    return query;
  }

  return {
    ...server,
    options,
    server,
    subscribe: followAddress,
    keys: (leaves) => current().keys?.(leaves) ?? [],
    read: (key, leaf, warn) => current().read(key, leaf, warn),
  };
}

let plain: UrlLookup | undefined;

/** The browser's URL, live: it follows back and forward, the fragment, and any router. */
export function urlLookup(options?: UrlOptions): LookupObject {
  if (options) return create(options);
  plain ??= create({});
  return plain;
}
