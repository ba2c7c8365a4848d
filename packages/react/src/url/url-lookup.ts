import { type LookupObject, queryLookup } from '@unmarshal/core';
import { liveQueryLookup, splitUrl } from '@unmarshal/core/internal';
import { type Address, getBrowserAddress, getBrowserHref, subscribeToAddress } from './address.js';
import type { UrlOptions } from './url-options.js';

/**
 * The address that a URL lookup reads, and its options. The writer and the panel find it as `lookup.view`, also on a
 * lookup from another version of this package, so the members must keep their names.
 */
export interface UrlView {
  options: UrlOptions;
  address(): Address | undefined;
  /** The URL with the pending write applied. */
  href(): string | undefined;
}

export interface UrlLookup extends LookupObject {
  view: UrlView;
}

export function createUrlLookup(view: UrlView): UrlLookup {
  const { initial = '', hash } = view.options;
  const server = queryLookup(initial);
  let parsedHref: string | undefined;
  let query = server;

  function current(): LookupObject {
    const href = view.href();
    if (href !== undefined && href !== parsedHref) {
      parsedHref = href;
      query = queryLookup(hash ? splitUrl(href)[2].slice(1) : href);
    }
    return query;
  }

  function subscribe(listener: () => void): () => void {
    let lastQuery = current();
    return subscribeToAddress(view.address(), () => {
      // The UI shows a write before it reaches the address, so its arrival does not change the query.
      const now = current();
      if (now === lastQuery) return;
      lastQuery = now;
      listener();
    });
  }

  return { ...liveQueryLookup(current), view, server, subscribe };
}

export const createBrowserView = (options: UrlOptions = {}): UrlView => ({
  options,
  address: getBrowserAddress,
  href: getBrowserHref,
});

let defaultLookup: UrlLookup | undefined;

/** A live lookup of the browser's URL. It updates on back and forward, on a fragment change, and under any router. */
export function urlLookup(options?: UrlOptions): LookupObject {
  if (options) return createUrlLookup(createBrowserView(options));
  defaultLookup ??= createUrlLookup(createBrowserView());
  return defaultLookup;
}
