import type { Issue } from '@unmarshal/core';
import { createStack, issueId, issuesOfSnapshot, type Snapshot, type Stack } from '@unmarshal/core/internal';
import type { Hub } from './context.js';

declare const process: { env: { NODE_ENV?: string } };

const REMEMBERED = 1000;

/** Passes each issue on once. It forgets when `seen` is full, so that a long-lived page does not grow. */
export const once =
  (hear: (issue: Issue) => void, seen: Set<string>) =>
  (issue: Issue): void => {
    const id = issueId(issue);
    if (seen.has(id)) return;
    if (seen.size > REMEMBERED) seen.clear();
    seen.add(id);
    hear(issue);
  };

const toConsole = ({ message }: Issue): void => console.warn(`[unmarshal] ${message}`);

/** One for all components, since a stack remembers whether a schema's defaults have any issues. */
let noProvider: Stack | undefined;

/** Warns of what a component with no provider has read. */
export function warn(snapshot: Snapshot, warned: Set<string>): void {
  noProvider ??= createStack();
  issuesOfSnapshot(snapshot, noProvider).forEach(once(toConsole, warned));
}

/** Gives issues to each `onIssue` above a component or, with none and in development, to the console. */
export function report(hub: Hub, snapshot: Snapshot, stack: Stack): void {
  const hearers = [];
  for (let above: Hub | undefined = hub; above; above = above.parent) {
    if (above.hear) hearers.push(above.hear);
  }
  if (hearers.length === 0 && process.env.NODE_ENV !== 'production') hearers.push(once(toConsole, hub.warned));
  if (hearers.length === 0 || hub.reported.has(snapshot)) return;
  hub.reported.add(snapshot);
  for (const issue of issuesOfSnapshot(snapshot, stack)) {
    for (const hear of hearers) hear(issue);
  }
}
