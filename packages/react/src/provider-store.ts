import type { Issue } from '@unmarshal/core';
import type { Snapshot, Stack } from '@unmarshal/core/internal';
import { getIssueHandlers, type IssueHandlers, reportIssues } from './report-issues.js';
import { type ConfigRequest, createRequest, type HookArgs, readRequest } from './request.js';

export interface StoreListener {
  /** Called when a lookup or the provider's stack may have changed. */
  onChange(): void;
}

/** The mutable state that a provider shares with the hooks below it. */
export interface ProviderStore extends IssueHandlers {
  /** The stack of the provider's last commit. */
  stack: Stack;
  /** The stack of the provider's last render, which React may still discard. */
  pendingStack: Stack;
  listeners: Set<StoreListener>;
  /** Whether the provider is rendering with new props that change the result of this request. */
  affects(request: ConfigRequest): boolean;
  /** Whether this provider or an outer provider has an `onIssue`. */
  hasIssueHandler(): boolean;
  /** Reports a component's issues. The provider supplies this code, so a bundle with only hooks has no messages. */
  reportIssues(snapshot: Snapshot, stack: Stack): void;
  reportIssue(issue: Issue): void;
  /** The hook that subscribes to this store. `configurable` needs it only under a provider, and so does not bundle it. */
  useConfig(store: ProviderStore, args: HookArgs): unknown;
}

export function createProviderStore(
  stack: Stack,
  parent: ProviderStore | undefined,
  useConfig: ProviderStore['useConfig'],
): ProviderStore {
  const store: ProviderStore = {
    stack,
    pendingStack: stack,
    listeners: new Set(),
    parent,
    useConfig,
    onIssue: undefined,
    handledIssues: new Set(),
    loggedIssues: parent?.loggedIssues ?? new Set(),
    reportedSnapshots: new WeakSet(),
    affects: (request) =>
      store.pendingStack !== store.stack &&
      readRequest(request, store.stack) !== readRequest(createRequest(request, request), store.pendingStack),
    hasIssueHandler: () => store.onIssue !== undefined || (parent?.hasIssueHandler() ?? false),
    reportIssues: (snapshot, stack) => reportIssues(store, snapshot, stack),
    reportIssue(issue) {
      for (const handler of getIssueHandlers(store)) handler(issue);
    },
  };
  return store;
}

/** Tells the hooks below a provider that a lookup or the stack may have changed. */
export function notifyListeners({ listeners }: ProviderStore): void {
  for (const listener of [...listeners]) listener.onChange();
}
