import { notify } from '@unmarshal/core/bindings';

/** The page's address, and who follows it. */
export const address: {
  listeners: Set<() => void>;
  /** A write that the UI already shows but the browser's history does not hold yet. */
  pending?: (() => string | undefined) | undefined;
} = { listeners: /* @__PURE__ */ new Set() };

let patched: History | undefined;

export const currentHref = (): string => address.pending?.() ?? window.location.href;

export const announce = (): void => notify(address.listeners);

// Not at once: Next.js writes to the history in an insertion effect, where React forbids updates.
const announceSoon = () => queueMicrotask(announce);

/** Calls the listener when the address may have changed. */
export function followAddress(listener: () => void): () => void {
  if (typeof window === 'undefined') return () => {};
  // Never undone, since a router may have wrapped our wrappers by then.
  const { history } = window;
  if (patched !== history) {
    patched = history;
    for (const method of ['pushState', 'replaceState'] as const) {
      const original = history[method];
      history[method] = (...args) => {
        original.apply(history, args);
        announceSoon();
      };
    }
    window.addEventListener('popstate', announce);
    window.addEventListener('hashchange', announce);
    // Where the browser has it, this also hears a router that kept the methods from before they were wrapped.
    (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', announceSoon);
  }
  address.listeners.add(listener);
  return () => address.listeners.delete(listener);
}
