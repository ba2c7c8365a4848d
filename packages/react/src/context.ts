'use client';
import { type Stack, sharedInternal } from '@unmarshal/core/internal';
import { type Context, createContext } from 'react';
import type { ProviderStore } from './provider-store.js';

/** Copies of this package share these contexts if they have the same internals and use the same copy of React. */
const createSharedContext = <T>(name: string) =>
  sharedInternal(name, createContext<T | undefined>(undefined), createContext);

/** The nearest provider's store. The store keeps its identity, so this context never causes a re-render. */
export const StoreContext: Context<ProviderStore | undefined> = /* @__PURE__ */ createSharedContext('store');

/** The nearest provider's stack in the current render. Its consumers re-render whenever the stack changes. */
export const StackContext: Context<Stack | undefined> = /* @__PURE__ */ createSharedContext('stack');
