'use client';
// The two contexts that the providers of every version fill. They are the contexts of the first release with providers
// that could be shared (`INTERNALS_VERSION` 1), so they keep its names.
import { shared } from '@unmarshal/core/internal';
import { type Context, createContext, useContext } from 'react';
import type { ProviderStore } from '../provider-store.js';
import { useContextIf } from '../use-context-if.js';
import type { PortableStack } from './portable-stack.js';

export interface PortableProvider {
  /** The provider's store. Only a copy that finds the same object in its own `StoreContext` may use it. */
  store?: unknown;
  /** The stack of the provider's last commit. */
  readonly settings: PortableStack;
}

const createSharedContext = <T>(name: string) => shared(name, createContext<T | undefined>(undefined), createContext);

/** The nearest provider of any version. Its value keeps its identity. */
export const PortableProviderContext: Context<PortableProvider | undefined> =
  /* @__PURE__ */ createSharedContext('hub');

/** That provider's stack in the current render. */
export const PortableStackContext: Context<PortableStack | undefined> = /* @__PURE__ */ createSharedContext('settings');

/** Whether the nearest provider comes from another version. `store` is the value of `StoreContext`. */
export const isOtherVersion = (
  provider: PortableProvider | undefined,
  store: ProviderStore | undefined,
): provider is PortableProvider => provider !== undefined && (!store || provider.store !== store);

/** Returns the stack of the nearest provider if that provider comes from another version. Convert it before use. */
export function useOtherVersionStack(store: ProviderStore | undefined): PortableStack | undefined {
  const isOther = isOtherVersion(useContext(PortableProviderContext), store);
  // Consuming the stack's context would otherwise re-render every component whenever a provider's props change.
  return useContextIf(isOther, PortableStackContext, PortableProviderContext);
}

let hasWarned = false;

/** Logged in production too, because the page may be ignoring its link. */
export function warnAboutOtherVersion(): void {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    "[unmarshal] A component and its ConfigProvider use different versions of @unmarshal/react, so it may miss the provider's settings. Install one version, or wrap the component in its own version's <ConfigProvider>.",
  );
}
