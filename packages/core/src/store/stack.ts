import type { LookupObject } from '../lookups/lookup.js';
import { propsLookup } from '../lookups/props.js';
import { sameItems } from '../plain-data.js';
import type { Plan, Resolution, Snapshot } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { type BaseConfig, createBaseConfig } from './base-config.js';
import { createResolver, type Resolver } from './caching-resolver.js';
import { type MergedProps, mergeProps } from './merge-props.js';
import { changeCount } from './watch.js';

interface Parts {
  /** Above a component's own lookup. */
  overrides: readonly LookupObject[];
  /** Below it. */
  lookups: readonly LookupObject[];
  /** The scopes to try before a key, the nearest first and `''` last. */
  prefixes: readonly string[];
}

/** What the stack alone gives for a plan. */
interface SharedResult {
  resolution: Resolution;
  /** The `changeCount` at which it was last found current. */
  at: number;
  base: BaseConfig | undefined;
}

type SharedResults = [inBrowser: WeakMap<Plan, SharedResult>, onServer: WeakMap<Plan, SharedResult>];

/** The lookups around a component's own. They are read and parsed once for all the components that share the stack. */
export interface Stack extends Parts {
  /** Resolves with a component's own lookups in their place. */
  resolve(schema: Schema, own: readonly LookupObject[], last?: Snapshot, onServer?: boolean): Resolution;
  /** The same for props, by a shorter way where there is one. `isRecheck`: `last` was read from these very props. */
  readProps(schema: Schema, props: object, last?: Snapshot, onServer?: boolean, isRecheck?: boolean): Snapshot;
  /** The same lookups under one more scope. */
  within(scope: string, last?: Stack): Stack;
  /** @internal */
  resolver: Resolver;
  /** @internal */
  results: SharedResults;
}

/** The resolutions that components with no lookup of their own have in common. */
const shared = /* @__PURE__ */ new WeakSet<Snapshot>();

const NO_PARTS: Parts = { overrides: [], lookups: [], prefixes: [''] };

const serverLookupOf = (lookup: LookupObject): LookupObject => lookup.server ?? lookup;

const isSame = (a: Parts, b: Parts): boolean =>
  sameItems(a.overrides, b.overrides) && sameItems(a.lookups, b.lookups) && sameItems(a.prefixes, b.prefixes);

/** Whether each value is the same, and from the same lookup. */
function hasSameValuesAndSources(result: SharedResult | undefined, next: Resolution): boolean {
  const lookupsOf = ({ used }: Resolution) => Array.from(used, (candidate) => candidate?.lookup.original);
  return result?.resolution.config === next.config && sameItems(lookupsOf(result.resolution), lookupsOf(next));
}

/** Gives `last` itself if nothing differs, and otherwise keeps the identity of what is the same in its configs. */
export function createStack(parts: Parts = NO_PARTS, last?: Stack): Stack {
  if (last && isSame(parts, last)) return last;
  const { overrides, lookups, prefixes } = parts;
  const resolver = last && sameItems(prefixes, last.prefixes) ? last.resolver : createResolver(prefixes);
  return stackOf({ overrides, lookups, prefixes }, resolver, last?.results ?? []);
}

// Apart from `createStack`, so that no closure holds on to the last stack, and it to the one before.
function stackOf(parts: Parts, resolver: Resolver, earlier: readonly WeakMap<Plan, SharedResult>[]): Stack {
  const { overrides, lookups, prefixes } = parts;
  const results: SharedResults = [new WeakMap(), new WeakMap()];
  // An SDK counts each evaluation, so it must not be asked for a setting that a prop has.
  const isFreeToRead = lookups.every((lookup) => lookup.keys);

  function resolveWith(schema: Schema, own: readonly LookupObject[], last?: Snapshot, onServer?: boolean): Resolution {
    const all = [...overrides, ...own, ...lookups];
    return resolver(onServer ? all.map(serverLookupOf) : all, schema, last);
  }

  function getSharedResult(plan: Plan, onServer?: boolean): SharedResult {
    const known = results[onServer ? 1 : 0];
    let result = known.get(plan);
    if (result?.at === changeCount()) return result;
    const before = result ?? [...results, ...earlier].find((one) => one.has(plan))?.get(plan);
    const resolution = resolveWith(plan.schema, [], before?.resolution, onServer);
    if (result?.resolution !== resolution)
      result = { resolution, at: 0, base: hasSameValuesAndSources(result, resolution) ? result?.base : undefined };
    result.at = changeCount();
    shared.add(resolution);
    known.set(plan, result);
    return result;
  }

  function getBaseConfig(plan: Plan, onServer?: boolean): BaseConfig {
    const result = getSharedResult(plan, onServer);
    if (!result.base) {
      const { config, used } = result.resolution;
      const high: readonly unknown[] = onServer ? overrides.map(serverLookupOf) : overrides;
      result.base = createBaseConfig(plan, config, ({ index }) => high.includes(used[index]?.lookup.original));
    }
    return result.base;
  }

  return {
    ...parts,
    resolver,
    results,
    resolve(schema, own, last, onServer) {
      // A component that has had a config of its own stays apart: the shared one has other identities in it.
      if (own.length > 0 || (last && !shared.has(last))) return resolveWith(schema, own, last, onServer);
      return getSharedResult(getPlan(schema, last?.plan), onServer).resolution;
    },
    readProps(schema, props, last, onServer, isRecheck) {
      const plan = getPlan(schema, last?.plan);
      if (plan.steps.length > 0 || !isFreeToRead) return resolveWith(schema, [propsLookup(props)], last, onServer);
      const base = getBaseConfig(plan, onServer);
      const merged = last as MergedProps | undefined;
      // A new snapshot all the same, since the issues may have changed.
      return isRecheck && merged?.base === base ? { ...merged } : mergeProps(plan, base, props, merged);
    },
    within: (scope, last) => createStack({ ...parts, prefixes: [`${prefixes[0]}${scope}.`, ...prefixes] }, last),
  };
}
