import { notify } from '@unmarshal/core/internal';
// Not by name: the React of a Server Component, which may import this file, has no `startTransition`.
import * as React from 'react';
import type { Router } from './router.js';
import type { WriteQueue } from './write-queue.js';

/** Where the browser or a router is, and who follows it. */
export interface Address {
  /** Without the pending write. */
  href(): string;
  listeners: Set<() => void>;
  /** Attached by the first write, so that a bundle which only reads holds none of it. */
  queue?: WriteQueue;
  /** The router that it belongs to, unless it is the browser's. */
  router?: Router;
}

export type HistoryMethod = 'pushState' | 'replaceState';
export type HistoryArguments = Parameters<History[HistoryMethod]>;

interface BrowserAddress extends Address {
  /** Whether its last change stayed on the same history entry. */
  replaced?: boolean;
  /** Makes the calls to the history, while a writer needs to know what becomes of them. */
  intercept?: ((call: () => void, method: HistoryMethod, args: HistoryArguments) => void) | undefined;
}

/** Two copies of this package share the address, and so the limit on writes. */
const KEY: unique symbol = /* @__PURE__ */ Symbol.for('unmarshal.address');

type Page = Window & { [KEY]?: BrowserAddress };

/** A server has no window, and React Native's has no address. */
const page = (): Page | undefined => (globalThis.window?.location && window.history ? window : undefined);

const withoutQueries = (href: string) => href.replace(/\?[^#]*/g, '');

function listenTo(window: Window): BrowserAddress {
  const { history } = window;
  const address: BrowserAddress = { href: () => window.location.href, listeners: new Set() };
  let last = address.href();
  let isNewPage = false;

  function hear(replaced: boolean): void {
    const href = address.href();
    if (href !== last) {
      address.replaced = replaced;
      isNewPage = withoutQueries(href) !== withoutQueries(last);
      last = href;
    }
    address.queue?.moved(replaced);
  }

  function announce(): void {
    // A router changes pages in a transition. Told any sooner, the page that is leaving would get the next one's values.
    if (isNewPage) React.startTransition(() => notify(address.listeners));
    else notify(address.listeners);
  }

  function afterCall(replaced: boolean): void {
    hear(replaced);
    // Not at once: Next.js writes to the history in an insertion effect, where React forbids updates.
    queueMicrotask(announce);
  }

  // Never undone, since a router may have wrapped our wrappers by then.
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method];
    history[method] = (...args) => {
      const call = () => original.apply(history, args);
      if (address.intercept) address.intercept(call, method, args);
      else call();
      afterCall(method === 'replaceState');
    };
  }
  for (const type of ['popstate', 'hashchange']) {
    window.addEventListener(type, () => {
      hear(false);
      announce();
    });
  }
  // Where the browser has it, this also hears a router that kept the methods from before they were wrapped.
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', (event) =>
    afterCall((event as { navigationType?: string }).navigationType === 'replace'),
  );
  return address;
}

/** The browser's address, where there is one. From the first call on, its changes are heard. */
export function browserAddress(): BrowserAddress | undefined {
  const window = page();
  if (window) window[KEY] ??= listenTo(window);
  return window?.[KEY];
}

/** The browser's address as the UI shows it: with the pending write. */
export function browserHref(): string | undefined {
  const window = page();
  return window && (window[KEY]?.queue?.shownAt(window.location.href) ?? window.location.href);
}

/** Calls the listener when the address may have changed, until the returned function is called. */
export function followAddress(address: Address | undefined, listener: () => void): () => void {
  address?.listeners.add(listener);
  return () => address?.listeners.delete(listener);
}
