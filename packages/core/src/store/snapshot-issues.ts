import type { Issue } from '../issues/issue.js';
import { propsLookup } from '../lookups/props.js';
import { getOrCreate } from '../plain-data.js';
import { issuesOf } from '../resolver/issues.js';
import type { Resolution, Snapshot } from '../resolver/model.js';
import { isResolution } from '../resolver/resolve.js';
import type { MergedProps } from './merge-props.js';
import type { Stack } from './stack.js';

const hasIssues = /* @__PURE__ */ new WeakMap<Resolution, boolean>();

/** A snapshot's issues. Props that were laid over the stack are resolved in full only if there may be any. */
export function issuesOfSnapshot(snapshot: Snapshot, stack: Stack): Issue[] {
  if (isResolution(snapshot)) return issuesOf(snapshot, true);
  const { plan, props, isClean } = snapshot as MergedProps;
  if (isClean) {
    const base = stack.resolve(plan.schema, []);
    if (!getOrCreate(hasIssues, base, () => issuesOf(base, true).length > 0)) return [];
  }
  return issuesOf(stack.resolve(plan.schema, [propsLookup(props)]), true);
}
