// A custom element passes its whole config to a component as props. If the component resolved those again, a value that
// a rule rejected could come back, and a record's member that props may not set would be lost.
import type { LookupObject } from '../lookups/lookup.js';
import { same, valueAt } from '../plain-data.js';
import type { Plan, Resolution } from '../resolver/model.js';

export interface ResolvedPropsLookup extends LookupObject {
  /** Returns the resolution that these props were made from, if there is one. */
  '~resolution'?(plan: Plan, props: object): Resolution | undefined;
}

/** An empty lookup. As a stack's first, it gives this resolution to a hook whose props are the resolution's config. */
export const resolvedPropsLookup = (resolution: Resolution): ResolvedPropsLookup => ({
  source: 'props',
  keys: () => [],
  read: () => undefined,
  '~resolution': (plan, props) =>
    plan === resolution.plan &&
    plan.settings.every(({ segments }) => same(valueAt(props, segments), valueAt(resolution.config, segments)))
      ? resolution
      : undefined,
});
