'use client';
import { useContext, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { StackContext, StoreContext } from './context.js';
import { ConfigObserver, type ObserverState } from './observer.js';
import { useOtherVersionStack, warnAboutOtherVersion } from './other-versions/portable-context.js';
import type { PortableStack } from './other-versions/portable-stack.js';
import type { ProviderStore } from './provider-store.js';
import { createRequest, type HookArgs, hasSameArgs } from './request.js';
import { useBeforePaint } from './use-before-paint.js';
import { useContextIf } from './use-context-if.js';

type ReadOtherVersion = (args: HookArgs, stack: PortableStack) => HookArgs;

const createState = (): ObserverState => [new ConfigObserver()];

/**
 * The hook behind `useProps`, `useUnmarshal` and `useExplain`. `readOtherVersion` lets it read a provider from another
 * version of this package. That needs the whole resolver, which `useProps` keeps out of its bundle.
 */
export const useConfig = (args: HookArgs, readOtherVersion?: ReadOtherVersion): unknown =>
  useStoreConfig(useContext(StoreContext), args, readOtherVersion);

/** `useConfig`, for a caller that already has the nearest provider's store. */
export function useStoreConfig(
  store: ProviderStore | undefined,
  hookArgs: HookArgs,
  readOtherVersion?: ReadOtherVersion,
): unknown {
  const otherStack = useOtherVersionStack(store);
  if (otherStack) warnAboutOtherVersion();
  const args = otherStack && readOtherVersion ? readOtherVersion(hookArgs, otherStack) : hookArgs;

  const [state, setState] = useState(createState);
  const observer = state[0];
  observer.setState = setState;
  const committed = observer.committedRequest;
  const current = committed && hasSameArgs(committed, args) ? committed : createRequest(args, committed);
  // The next read may need the props after all.
  if (current.ignoresProps) current.props = args.props;

  // A provider's new props reach its store at commit, which is too late for a component in the same render.
  // `StackContext` has them in time but re-renders every consumer, so a component consumes it only if it is affected.
  const isAffected = store?.affects(current);
  const pendingStack = useContextIf(isAffected, StackContext, StoreContext);
  const request = isAffected ? createRequest(args, current) : current;
  observer.startRender(state, request, store, pendingStack ?? store?.stack);

  // React picks the server snapshot during hydration, and restarts a slow render if a lookup changes during it.
  useSyncExternalStore(observer.passiveEffect, observer.getSnapshot, observer.getServerSnapshot);
  const value = observer.finishRender();
  const dependencies = [request, value];
  // biome-ignore lint/correctness/useExhaustiveDependencies: the effects read both from the observer, to save closures
  useInsertionEffect(observer.insertionEffect, dependencies);
  useBeforePaint(observer.layoutEffect, dependencies);
  return value;
}
