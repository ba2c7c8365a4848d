import type { LookupObject } from '../lookups/lookup.js';
import { propsLookup } from '../lookups/props.js';
import { sameItems } from '../plain-data.js';
import type { Plan, Resolution, Snapshot } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { type BaseConfig, createBaseConfig } from './base-config.js';
import { createResolver, type Resolver } from './caching-resolver.js';
import { type MergedProps, mergeProps } from './merge-props.js';
import type { ResolvedPropsLookup } from './resolved-props.js';
import { changeCount } from './watch.js';

interface Parts {
  /** The lookups that take precedence over a component's own lookup. */
  overrides: readonly LookupObject[];
  /** The lookups that a component's own lookup takes precedence over. */
  lookups: readonly LookupObject[];
  /** The scopes to try before a key, the nearest first and `''` last. */
  prefixes: readonly string[];
}

/** The result for a plan when a component has no lookup of its own. */
interface SharedResult {
  resolution: Resolution;
  /** The `changeCount` when the result was last known to be current. */
  checkedAt: number;
  base: BaseConfig | undefined;
}

type SharedResults = [inBrowser: WeakMap<Plan, SharedResult>, onServer: WeakMap<Plan, SharedResult>];

/** The lookups around a component's own. They are read and parsed once for all the components that share the stack. */
export interface Stack extends Parts {
  /** Resolves a schema, with a component's `own` lookups between `overrides` and `lookups`. */
  resolve(schema: Schema, own: readonly LookupObject[], last?: Snapshot, onServer?: boolean): Resolution;
  /**
   * Like `resolve` for props, using the fast path if possible. `isRecheck` means that `last` came from the same props.
   */
  readProps(schema: Schema, props: object, last?: Snapshot, onServer?: boolean, isRecheck?: boolean): Snapshot;
  /** Returns a stack with the same lookups under one more scope. */
  within(scope: string, last?: Stack): Stack;
  /** @internal */
  resolver: Resolver;
  /** @internal */
  results: SharedResults;
}

/** The resolutions that components with no lookup of their own have in common. */
const sharedResolutions = /* @__PURE__ */ new WeakSet<Snapshot>();

const NO_PARTS: Parts = { overrides: [], lookups: [], prefixes: [''] };

const getServerLookup = (lookup: LookupObject): LookupObject => lookup.server ?? lookup;

const isSame = (a: Parts, b: Parts): boolean =>
  sameItems(a.overrides, b.overrides) && sameItems(a.lookups, b.lookups) && sameItems(a.prefixes, b.prefixes);

/** Whether each value is the same, and from the same lookup. */
function hasSameValuesAndSources(result: SharedResult | undefined, next: Resolution): boolean {
  const getUsedLookups = ({ used }: Resolution) => Array.from(used, (candidate) => candidate?.lookup.original);
  return (
    result?.resolution.config === next.config && sameItems(getUsedLookups(result.resolution), getUsedLookups(next))
  );
}

/** Returns `last` itself if nothing differs. Otherwise, the unchanged parts of its configs keep their identity. */
export function createStack(parts: Parts = NO_PARTS, last?: Stack): Stack {
  if (last && isSame(parts, last)) return last;
  const { overrides, lookups, prefixes } = parts;
  const resolver = last && sameItems(prefixes, last.prefixes) ? last.resolver : createResolver(prefixes);
  return buildStack({ overrides, lookups, prefixes }, resolver, last?.results ?? []);
}

// This is separate from `createStack` so that no closure retains `last`, which would keep every earlier stack in
// memory.
function buildStack(parts: Parts, resolver: Resolver, earlier: readonly WeakMap<Plan, SharedResult>[]): Stack {
  const { overrides, lookups, prefixes } = parts;
  const results: SharedResults = [new WeakMap(), new WeakMap()];
  // An SDK counts each evaluation, so it must not be asked for a setting that a prop sets.
  const canReadEagerly = lookups.every((lookup) => lookup.keys);

  function resolveWith(schema: Schema, own: readonly LookupObject[], last?: Snapshot, onServer?: boolean): Resolution {
    const all = [...overrides, ...own, ...lookups];
    return resolver(onServer ? all.map(getServerLookup) : all, schema, last);
  }

  function getSharedResult(plan: Plan, onServer?: boolean): SharedResult {
    const cache = results[onServer ? 1 : 0];
    let result = cache.get(plan);
    if (result?.checkedAt === changeCount()) return result;
    const before = result ?? [...results, ...earlier].find((other) => other.has(plan))?.get(plan);
    const resolution = resolveWith(plan.schema, [], before?.resolution, onServer);
    if (result?.resolution !== resolution)
      result = {
        resolution,
        checkedAt: 0,
        base: hasSameValuesAndSources(result, resolution) ? result?.base : undefined,
      };
    result.checkedAt = changeCount();
    sharedResolutions.add(resolution);
    cache.set(plan, result);
    return result;
  }

  function getBaseConfig(plan: Plan, onServer?: boolean): BaseConfig {
    const result = getSharedResult(plan, onServer);
    if (!result.base) {
      const { config, used } = result.resolution;
      const overriding: readonly unknown[] = onServer ? overrides.map(getServerLookup) : overrides;
      result.base = createBaseConfig(plan, config, ({ index }) => overriding.includes(used[index]?.lookup.original));
    }
    return result.base;
  }

  return {
    ...parts,
    resolver,
    results,
    resolve(schema, own, last, onServer) {
      // A component that has had its own config keeps resolving separately, so that its objects keep their identity.
      if (own.length > 0 || (last && !sharedResolutions.has(last))) return resolveWith(schema, own, last, onServer);
      return getSharedResult(getPlan(schema, last?.plan), onServer).resolution;
    },
    readProps(schema, props, last, onServer, isRecheck) {
      const plan = getPlan(schema, last?.plan);
      if (plan.steps.length > 0 || !canReadEagerly) {
        const first: ResolvedPropsLookup | undefined = overrides[0] ?? lookups[0];
        return first?.['~resolution']?.(plan, props) ?? resolveWith(schema, [propsLookup(props)], last, onServer);
      }
      const base = getBaseConfig(plan, onServer);
      const merged = last as MergedProps | undefined;
      // Return a new snapshot even if the config is the same, since the issues may have changed.
      return isRecheck && merged?.base === base ? { ...merged } : mergeProps(plan, base, props, merged);
    },
    within: (scope, last) => createStack({ ...parts, prefixes: [`${prefixes[0]}${scope}.`, ...prefixes] }, last),
  };
}
