// Reads the state that the hooks keep anyway, so that they do no work for the inspector.
import { type Explanation, type Lookup, propsLookup, type Schema } from '@unmarshal/core';
import {
  createStack,
  explainResolution,
  type Stack,
  same,
  toLookups,
  uncheckedPropsLookup,
} from '@unmarshal/core/internal';
import { mountedStores } from '../mounted-stores.js';
import type { ConfigObserver } from '../observer.js';
import { createProviderStore, type ProviderStore } from '../provider-store.js';
import type { IssueHandlers } from '../report-issues.js';
import type { ConfigRequest } from '../request.js';
import { useStoreConfig } from '../use-config.js';

/** The arguments of one hook, in the form that a panel takes. */
export interface Target {
  schema: Schema;
  /** The instance's props, or the lookup that it passes to its hook. */
  lookup: Lookup | undefined;
  /** The providers' lookups and scopes, with the hook's own `scope`. */
  stack: Stack;
}

/** The parent of the providers around the inspector's panels. The page has already reported the panels' issues. */
export const PANEL_STORE: ProviderStore = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ createProviderStore(/* @__PURE__ */ createStack(), undefined, useStoreConfig),
  { onIssue() {} },
);

const getOutermost = (store: IssueHandlers): IssueHandlers => (store.parent ? getOutermost(store.parent) : store);

/** `useExplain` and the panel select something other than a config. They describe a component, and are not one. */
const isComponent = ({ strategy }: ConfigRequest): boolean => strategy.passesProps || !strategy.select;

export interface MountedObservers {
  /** The hooks of the components that the inspector lists. */
  listed: ConfigObserver[];
  /** All other hooks. Their secrets must stay out of the link too. */
  others: ConfigObserver[];
}

/** Lists the hooks under the outermost provider above `nearest`, or under every provider if there is none above. */
export function getMountedObservers(nearest: ProviderStore | undefined): MountedObservers {
  const mounted: MountedObservers = { listed: [], others: [] };
  for (const store of mountedStores) {
    const outermost = getOutermost(store);
    if (outermost === PANEL_STORE) continue;
    const isInApp = !nearest || outermost === getOutermost(nearest);
    for (const observer of store.listeners as Set<ConfigObserver>) {
      // A hidden `<Activity>` keeps its hooks subscribed, but unmounts their passive effects.
      if (!observer.committedRequest || !observer.hasPassiveEffect) continue;
      mounted[isInApp && isComponent(observer.committedRequest) ? 'listed' : 'others'].push(observer);
    }
  }
  return mounted;
}

/** Resolves a hook's arguments as a panel would. */
export const explainTarget = ({ schema, lookup, stack }: Target): Explanation<unknown> =>
  explainResolution(stack.resolve(schema, toLookups(lookup ?? [])));

const targets = /* @__PURE__ */ new WeakMap<ConfigObserver, { input: unknown; target: Target }>();

function toLookup({ props, lookup, strategy }: ConfigRequest): Lookup | undefined {
  if (!props) return lookup;
  return strategy.passesProps ? uncheckedPropsLookup(props) : propsLookup(props);
}

/** Returns a hook's current arguments. The result keeps its identity until they change. */
export function getTarget(observer: ConfigObserver): Target {
  const request = observer.committedRequest as ConfigRequest;
  const input = request.props ?? request.lookup;
  const last = targets.get(observer);
  const schema = last && same(last.target.schema, request.schema) ? last.target.schema : request.schema;
  if (last && last.input === input && last.target.schema === schema && last.target.stack === request.stack) {
    return last.target;
  }
  const target = { schema, lookup: toLookup(request), stack: request.stack as Stack };
  targets.set(observer, { input, target });
  return target;
}
