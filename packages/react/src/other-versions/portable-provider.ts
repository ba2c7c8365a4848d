'use client';
import type { Stack } from '@unmarshal/core/internal';
import { createElement, type ReactElement, type ReactNode, useContext, useMemo, useState } from 'react';
import type { ProviderStore } from '../provider-store.js';
import {
  type PortableProvider,
  PortableProviderContext,
  PortableStackContext,
  warnAboutOtherVersion,
} from './portable-context.js';
import { convertStack } from './portable-stack.js';

// The hooks of version 1 do not check a provider's version. They call the members below on whatever they find in the
// portable contexts, so a provider gives them their own version's nearest provider, or else an inert one.

interface Version1Provider extends PortableProvider {
  /** Each hook calls this first, in every render. */
  affects(request: { scope: string | undefined }): boolean;
  /** In a provider of a later version: the nearest real provider of version 1 above it. */
  version1?: Version1Provider | undefined;
}

/** A hook with a scope reads from the stack that `within` returns, and this one returns the hook's own. */
const NO_PROVIDER = { within: (_scope: string, ownStack: unknown) => ownStack };

function createInertProvider(store: ProviderStore): Version1Provider {
  const provider = {
    // The URL writer of version 1 finds the router and the scope here.
    get settings() {
      return { ...NO_PROVIDER, ...convertStack(store.stack) };
    },
    affects(request: { scope: string | undefined }) {
      // This sends the hook to `within`, so it reads as it would with no provider.
      request.scope ||= 'none';
      return false;
    },
    listeners: new Set(),
    isHeard: () => false,
    report() {},
  };
  return provider;
}

function createPortableProvider(store: ProviderStore, outer: Version1Provider | undefined): Version1Provider {
  const version1 = outer?.store ? outer.version1 : outer;
  const base = version1 ?? createInertProvider(store);
  const affects: Version1Provider['affects'] = (request) => {
    warnAboutOtherVersion();
    return base.affects(request);
  };
  return Object.assign(Object.create(base), { store, version1, affects });
}

/** Wraps a provider's children in the contexts through which other versions see the provider. */
export function usePortableContexts(store: ProviderStore, stack: Stack, children: ReactNode): ReactElement {
  const outerProvider = useContext(PortableProviderContext) as Version1Provider | undefined;
  const outerStack = useContext(PortableStackContext);
  const [provider] = useState(() => createPortableProvider(store, outerProvider));
  // If there is a provider of version 1 above, its hooks call the methods of its stack on this object.
  const portableStack = useMemo(() => ({ ...outerStack, ...convertStack(stack) }), [outerStack, stack]);
  return createElement(
    PortableStackContext.Provider,
    { value: portableStack },
    createElement(PortableProviderContext.Provider, { value: provider }, children),
  );
}
