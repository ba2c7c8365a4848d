import type { Issue } from '@unmarshal/core';
import { issuesOf, type Resolution } from '@unmarshal/core/bindings';
import type { Hub } from './context.js';

declare const process: { env: { NODE_ENV?: string } };

const REMEMBERED = 1000;

/** What is used instead differs from component to component, and does not make it another issue. */
function idOf({ source, key, raw, reason, fallback, message }: Issue): string {
  if (fallback === undefined) return source + message;
  return JSON.stringify([source, key, Object(raw) === raw ? '' : String(raw), reason?.kind]);
}

/** Whether an issue is new to `seen`. It forgets when full, so that a long-lived page does not grow. */
export function isNew(issue: Issue, seen: Set<string>): boolean {
  const id = idOf(issue);
  if (seen.size > REMEMBERED) seen.clear();
  if (seen.has(id)) return false;
  seen.add(id);
  return true;
}

/** Gives a resolution's issues to `onIssue` or, in development, to the console. */
export function report(hub: Hub, resolution: Resolution): void {
  let hear = hub.settings.report;
  if (!hear && process.env.NODE_ENV !== 'production') {
    const { warned } = hub.settings;
    hear = (issue) => isNew(issue, warned) && console.warn(`[unmarshal] ${issue.message}`);
  }
  if (!hear || hub.reported.has(resolution)) return;
  hub.reported.add(resolution);
  for (const issue of issuesOf(resolution, true)) hear(issue);
}
