'use client';
import type { Issue, Lookup } from '@unmarshal/core';
import { createStack, type Stack, toLookups } from '@unmarshal/core/internal';
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { StackContext, StoreContext } from './context.js';
import { mountedStores } from './mounted-stores.js';
import { usePortableContexts } from './other-versions/portable-provider.js';
import { createProviderStore, notifyListeners, type ProviderStore } from './provider-store.js';
import { oncePerIssue } from './report-issues.js';
import { cleansUpInsertionEffects, subscribeToLookups } from './subscribe.js';
import { useBeforePaint } from './use-before-paint.js';
import { useStoreConfig } from './use-config.js';
import { useProviderStack } from './use-provider-stack.js';

export interface ConfigProviderProps {
  /** The fallback for settings that a component's own props or lookup do not set. */
  lookup?: Lookup | undefined;
  /** Wins over a component's own props or lookup. */
  overrides?: Lookup | undefined;
  /** Under `hero`, each lookup tries the key `hero.title` before `title`. Nested scopes join with dots. */
  scope?: string | undefined;
  /** Called once for each issue in the subtree. Without it, development builds log issues to the console. */
  onIssue?: ((issue: Issue) => void) | undefined;
  children?: ReactNode;
}

const subscribeToStack = (store: ProviderStore, { overrides, lookups }: Stack): (() => void) =>
  subscribeToLookups([...overrides, ...lookups], () => notifyListeners(store));

/** Provides lookups to a subtree. When providers are nested, the nearest one wins. */
export function ConfigProvider({ lookup, overrides, scope, onIssue, children }: ConfigProviderProps): ReactElement {
  const parent = useContext(StoreContext);
  const outer = useProviderStack();
  const ownOverrides = useMemo(() => toLookups(overrides ?? []), [overrides]);
  const ownLookups = useMemo(() => toLookups(lookup ?? []), [lookup]);
  const prefixes = outer?.prefixes ?? [''];
  const parts = {
    overrides: [...ownOverrides, ...(outer?.overrides ?? [])],
    lookups: [...ownLookups, ...(outer?.lookups ?? [])],
    prefixes: scope ? [`${prefixes[0]}${scope}.`, ...prefixes] : prefixes,
  };
  const [store] = useState(() => createProviderStore(createStack(parts), parent, useStoreConfig));
  const stack = createStack(parts, store.stack);
  // Writing during render is safe here: hooks use this only to decide whether to consume `StackContext`.
  store.pendingStack = stack;

  useInsertionEffect(() => {
    store.onIssue = onIssue ? oncePerIssue(onIssue, store.handledIssues) : undefined;
  }, [store, onIssue]);

  const insertionCleanup = useRef<() => void>(undefined);
  useInsertionEffect(() => {
    // In a hidden tree, the layout effect below does not run.
    if (store.stack !== stack) queueMicrotask(() => notifyListeners(store));
    store.stack = stack;
    insertionCleanup.current = subscribeToStack(store, stack);
    return insertionCleanup.current;
  }, [store, stack]);

  useEffect(() => {
    const unsubscribe = subscribeToStack(store, stack);
    const cleanUpInsertion = insertionCleanup.current;
    mountedStores.add(store);
    return () => {
      mountedStores.delete(store);
      unsubscribe();
      if (!cleansUpInsertionEffects) cleanUpInsertion?.();
    };
  }, [store, stack]);

  // Before paint, update the components that were not part of this render, and let a newly added `onIssue` receive
  // their issues.
  const hasOnIssue = Boolean(onIssue);
  useBeforePaint(() => notifyListeners(store), [store, stack, hasOnIssue]);

  const content = usePortableContexts(store, stack, children);
  return createElement(
    StackContext.Provider,
    { value: stack },
    createElement(StoreContext.Provider, { value: store }, content),
  );
}
