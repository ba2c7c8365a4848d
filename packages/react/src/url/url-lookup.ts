import { type LookupObject, type QueryInput, queryLookup } from '@unmarshal/core';
import { liveQueryLookup, splitUrl } from '@unmarshal/core/internal';
import { type Address, browserAddress, browserHref, followAddress } from './address.js';

export interface UrlOptions {
  /** The request's query. A server renders from it, so give the same value when hydrating. */
  initial?: QueryInput | undefined;
  /** Reads and writes the query in the fragment (`#/path?key=value`), where a hash router keeps it. */
  hash?: boolean | undefined;
  /** Hands writes to a router. `to` is relative to the current route: `?query#fragment`. */
  navigate?: ((to: string, options: { replace: boolean }) => unknown) | undefined;
}

/** How a lookup sees an address. The writer and the panel find it on the lookup. */
export interface UrlView {
  options: UrlOptions;
  address(): Address | undefined;
  /** With the pending write. */
  href(): string | undefined;
}

export interface UrlLookup extends LookupObject {
  view: UrlView;
}

export function lookupOf(view: UrlView): UrlLookup {
  const { initial = '', hash } = view.options;
  const server = queryLookup(initial);
  let parsed: string | undefined;
  let query = server;

  function current(): LookupObject {
    const href = view.href();
    if (href !== undefined && href !== parsed) {
      parsed = href;
      query = queryLookup(hash ? splitUrl(href)[2].slice(1) : href);
    }
    return query;
  }

  function subscribe(listener: () => void): () => void {
    let heard = current();
    return followAddress(view.address(), () => {
      // A write is shown before it reaches the address, so its arrival is no news.
      const now = current();
      if (now === heard) return;
      heard = now;
      listener();
    });
  }

  return { ...liveQueryLookup(current), view, server, subscribe };
}

export const browserView = (options: UrlOptions = {}): UrlView => ({
  options,
  address: browserAddress,
  href: browserHref,
});

let plain: UrlLookup | undefined;

/** The browser's URL, live: it follows back and forward, the fragment, and any router. */
export function urlLookup(options?: UrlOptions): LookupObject {
  if (options) return lookupOf(browserView(options));
  plain ??= lookupOf(browserView());
  return plain;
}
