import type { Issue } from '@unmarshal/core';
import { createStack, issueId, issuesOfSnapshot, type Snapshot, type Stack } from '@unmarshal/core/internal';

declare const process: { env: { NODE_ENV?: string } };

type IssueHandler = (issue: Issue) => void;

/** Where a provider sends issues, and which issues it has already sent. */
export interface IssueHandlers {
  /** The handlers of the next provider up the tree. */
  parent: IssueHandlers | undefined;
  /** The provider's `onIssue` prop, wrapped so that it receives each issue once. */
  onIssue: IssueHandler | undefined;
  /** The ids of the issues that `onIssue` has received. */
  handledIssues: Set<string>;
  /** The ids of the issues that were logged to the console. */
  loggedIssues: Set<string>;
  reportedSnapshots: WeakSet<Snapshot>;
}

const MAX_SEEN_ISSUES = 1000;

/** Wraps a handler to skip repeated issues. `seen` is cleared when it is full, so a long-lived page does not leak. */
export const oncePerIssue =
  (handler: IssueHandler, seen: Set<string>): IssueHandler =>
  (issue) => {
    const id = issueId(issue);
    if (seen.has(id)) return;
    if (seen.size > MAX_SEEN_ISSUES) seen.clear();
    seen.add(id);
    handler(issue);
  };

const logIssue = ({ message }: Issue): void => console.warn(`[unmarshal] ${message}`);

/** Shared by all components, because a stack caches whether a schema's defaults have any issues. */
let emptyStack: Stack | undefined;

/** Logs the issues of a component that has no provider. */
export function logIssues(snapshot: Snapshot, loggedIssues: Set<string>): void {
  emptyStack ??= createStack();
  issuesOfSnapshot(snapshot, emptyStack).forEach(oncePerIssue(logIssue, loggedIssues));
}

/** Returns every `onIssue` above a component. If there is none, development builds log the issues. */
export function getIssueHandlers(nearest: IssueHandlers): IssueHandler[] {
  const handlers: IssueHandler[] = [];
  for (let provider: IssueHandlers | undefined = nearest; provider; provider = provider.parent) {
    if (provider.onIssue) handlers.push(provider.onIssue);
  }
  if (handlers.length === 0 && process.env.NODE_ENV !== 'production') {
    handlers.push(oncePerIssue(logIssue, nearest.loggedIssues));
  }
  return handlers;
}

/** Passes a component's issues to their handlers. */
export function reportIssues(nearest: IssueHandlers, snapshot: Snapshot, stack: Stack): void {
  const handlers = getIssueHandlers(nearest);
  if (handlers.length === 0 || nearest.reportedSnapshots.has(snapshot)) return;
  nearest.reportedSnapshots.add(snapshot);
  for (const issue of issuesOfSnapshot(snapshot, stack)) {
    for (const handler of handlers) handler(issue);
  }
}
