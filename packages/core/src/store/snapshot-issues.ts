import type { Issue } from '../issues/issue.js';
import { propsLookup } from '../lookups/props.js';
import { getOrCreate } from '../plain-data.js';
import { issuesOf } from '../resolver/issues.js';
import type { Resolution, Snapshot } from '../resolver/model.js';
import { isResolution } from '../resolver/resolve.js';
import type { MergedProps } from './merge-props.js';
import type { Stack } from './stack.js';

const hasIssues = /* @__PURE__ */ new WeakMap<Resolution, boolean>();

/** Returns a snapshot's issues. Merged props go through the full resolver only if they may have issues. */
export function issuesOfSnapshot(snapshot: Snapshot, stack: Stack): Issue[] {
  if (isResolution(snapshot)) return issuesOf(snapshot, true);
  const { plan, props, isClean } = snapshot as MergedProps;
  if (isClean) {
    const base = stack.resolve(plan.schema, []);
    if (!getOrCreate(hasIssues, base, () => issuesOf(base, true).length > 0)) return [];
  }
  return issuesOf(stack.resolve(plan.schema, [propsLookup(props)]), true);
}
