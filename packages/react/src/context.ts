'use client';
import { type Stack, shared } from '@unmarshal/core/internal';
import { type Context, createContext } from 'react';
import type { ProviderStore } from './provider-store.js';

/** Copies of this package share their contexts, unless they use different copies of React. */
const createSharedContext = <T>(name: string) => shared(name, createContext<T | undefined>(undefined), createContext);

/** The nearest provider's store. The store keeps its identity, so this context never causes a re-render. */
export const StoreContext: Context<ProviderStore | undefined> = /* @__PURE__ */ createSharedContext('hub');

/** The nearest provider's stack in the current render. Its consumers re-render whenever the stack changes. */
export const StackContext: Context<Stack | undefined> = /* @__PURE__ */ createSharedContext('settings');
