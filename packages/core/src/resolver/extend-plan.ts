import { toIssue } from '../issues/schema-wording.js';
import { propsLookup } from '../lookups/props.js';
import { createLayers } from './layer.js';
import type { Plan } from './model.js';
import { resolve } from './resolve.js';

/** Gives a finished plan what `records` and `defineSchema` both need, and other bundles can do without. */
export function extendPlan(plan: Plan): void {
  plan.toIssue = toIssue;
  if (plan.finish) plan.resolveProps = (props, last) => resolve(plan, createLayers(propsLookup(props), plan), last);
}
