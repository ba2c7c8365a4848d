import { notify } from '@unmarshal/core/internal';
// A namespace import, because Server Components may import this file and their React has no `startTransition`.
import * as React from 'react';
import type { Change } from './pending-write.js';
import type { Router } from './router.js';
import type { UrlOptions } from './url-options.js';

// Every version of this package on a page shares these objects, so their members must keep their names and meanings.

/** The writes to one address that have not reached it yet. */
export interface AddressQueue {
  /** Queues a change to the URL. `push` adds a history entry. */
  add(change: Change, push: boolean, options: UrlOptions): void;
  /** Returns the URL that the UI should show if the address is `href`. It has no side effects, so a render may call it. */
  shownAt(href: string, replaced?: boolean): string;
  /** Call this when the address may have changed. The caller notifies the listeners. */
  moved(replaced: boolean): void;
  /** Call this when a writer unmounts. If no listener is left, a write that needs no router is sent at once. */
  release(): void;
}

/** The current URL of the browser or of a router, with its listeners. */
export interface Address {
  /** The URL without the pending write. */
  href(): string;
  listeners: Set<() => void>;
  /** Created by the first write, so a bundle that only reads does not include the queue. */
  queue?: AddressQueue;
  /** The router that owns this address. The browser's address has none. */
  router?: Router;
}

export type HistoryMethod = 'pushState' | 'replaceState';
export type HistoryArguments = Parameters<History[HistoryMethod]>;

interface BrowserAddress extends Address {
  /** Whether the last change replaced the current history entry. */
  replaced?: boolean;
  /** Wraps the history calls while a writer needs to know whether the browser accepts them. */
  intercept?: ((call: () => void, method: HistoryMethod, args: HistoryArguments) => void) | undefined;
}

/** All copies of this package share the address, so together they stay within the browser's limit on history calls. */
const KEY: unique symbol = /* @__PURE__ */ Symbol.for('unmarshal.address');

type WindowWithAddress = Window & { [KEY]?: BrowserAddress };

/** A server has no `window`, and React Native's `window` has no `location`. */
const getWindow = (): WindowWithAddress | undefined =>
  globalThis.window?.location && window.history ? window : undefined;

const withoutQueries = (href: string) => href.replace(/\?[^#]*/g, '');

function createBrowserAddress(window: Window): BrowserAddress {
  const { history } = window;
  const address: BrowserAddress = { href: () => window.location.href, listeners: new Set() };
  let lastHref = address.href();
  let isNewPage = false;

  function recordChange(replaced: boolean): void {
    const href = address.href();
    if (href !== lastHref) {
      address.replaced = replaced;
      isNewPage = withoutQueries(href) !== withoutQueries(lastHref);
      lastHref = href;
    }
    address.queue?.moved(replaced);
  }

  function notifyListeners(): void {
    // Routers change pages in a transition. An urgent update would give the old page the new page's values.
    if (isNewPage) React.startTransition(() => notify(address.listeners));
    else notify(address.listeners);
  }

  function afterHistoryCall(replaced: boolean): void {
    recordChange(replaced);
    // Deferred, because Next.js calls the history in an insertion effect, where React forbids updates.
    queueMicrotask(notifyListeners);
  }

  // The patch is never removed, because a router may have wrapped these methods in turn.
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method];
    history[method] = (...args) => {
      const call = () => original.apply(history, args);
      if (address.intercept) address.intercept(call, method, args);
      else call();
      afterHistoryCall(method === 'replaceState');
    };
  }
  for (const type of ['popstate', 'hashchange']) {
    window.addEventListener(type, () => {
      recordChange(false);
      notifyListeners();
    });
  }
  // The Navigation API also reports calls from a router that saved the methods before they were patched.
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', (event) =>
    afterHistoryCall((event as { navigationType?: string }).navigationType === 'replace'),
  );
  return address;
}

/** Returns the browser's address, if there is one. The first call starts listening for changes. */
export function getBrowserAddress(): BrowserAddress | undefined {
  const window = getWindow();
  if (window) window[KEY] ??= createBrowserAddress(window);
  return window?.[KEY];
}

/** Returns the browser's URL with the pending write applied. */
export function getBrowserHref(): string | undefined {
  const window = getWindow();
  return window && (window[KEY]?.queue?.shownAt(window.location.href) ?? window.location.href);
}

/** Calls the listener when the address may have changed, until the returned function is called. */
export function subscribeToAddress(address: Address | undefined, listener: () => void): () => void {
  address?.listeners.add(listener);
  return () => address?.listeners.delete(listener);
}
