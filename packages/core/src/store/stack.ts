import type { LookupObject } from '../lookups/lookup.js';
import { propsLookup } from '../lookups/props.js';
import { sameItems } from '../plain-data.js';
import type { Found, Plan, Resolution, Snapshot } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import { type Ground, groundOf } from './ground.js';
import { type LaidProps, layProps } from './lay-props.js';
import { createResolver, type Resolver } from './memory.js';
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
interface Base {
  resolution: Resolution;
  /** The `changeCount` at which it was last found current. */
  at: number;
  ground: Ground | undefined;
}

type Bases = [inBrowser: WeakMap<Plan, Base>, onServer: WeakMap<Plan, Base>];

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
  bases: Bases;
}

/** The resolutions that components with no lookup of their own have in common. */
const shared = /* @__PURE__ */ new WeakSet<Snapshot>();

const NO_PARTS: Parts = { overrides: [], lookups: [], prefixes: [''] };

const standIn = (lookup: LookupObject): LookupObject => lookup.server ?? lookup;

const isSame = (a: Parts, b: Parts): boolean =>
  sameItems(a.overrides, b.overrides) && sameItems(a.lookups, b.lookups) && sameItems(a.prefixes, b.prefixes);

/** Whether each value is the same, and from the same lookup. */
function hasSameGround(base: Base | undefined, { config, found }: Resolution): boolean {
  const lookupsOf = ({ used }: Found) => Array.from(used, (reading) => reading?.lookup);
  return base?.resolution.config === config && sameItems(lookupsOf(base.resolution.found), lookupsOf(found));
}

/** Gives `last` itself if nothing differs, and otherwise keeps the identity of what is the same in its configs. */
export function createStack(parts: Parts = NO_PARTS, last?: Stack): Stack {
  if (last && isSame(parts, last)) return last;
  const { overrides, lookups, prefixes } = parts;
  const resolver = last && sameItems(prefixes, last.prefixes) ? last.resolver : createResolver(prefixes);
  return stackOf({ overrides, lookups, prefixes }, resolver, last?.bases ?? []);
}

// Apart from `createStack`, so that no closure holds on to the last stack, and it to the one before.
function stackOf(parts: Parts, resolver: Resolver, earlier: readonly WeakMap<Plan, Base>[]): Stack {
  const { overrides, lookups, prefixes } = parts;
  const bases: Bases = [new WeakMap(), new WeakMap()];
  // An SDK counts each evaluation, so it must not be asked for a setting that a prop has.
  const isFreeToRead = lookups.every((lookup) => lookup.keys);

  function resolveWith(schema: Schema, own: readonly LookupObject[], last?: Snapshot, onServer?: boolean): Resolution {
    const all = [...overrides, ...own, ...lookups];
    return resolver(onServer ? all.map(standIn) : all, schema, last);
  }

  function baseOf(plan: Plan, onServer?: boolean): Base {
    const known = bases[onServer ? 1 : 0];
    let base = known.get(plan);
    if (base?.at === changeCount()) return base;
    const before = base ?? [...bases, ...earlier].find((one) => one.has(plan))?.get(plan);
    const resolution = resolveWith(plan.schema, [], before?.resolution, onServer);
    if (base?.resolution !== resolution)
      base = { resolution, at: 0, ground: hasSameGround(base, resolution) ? base?.ground : undefined };
    base.at = changeCount();
    shared.add(resolution);
    known.set(plan, base);
    return base;
  }

  function groundFor(plan: Plan, onServer?: boolean): Ground {
    const base = baseOf(plan, onServer);
    if (!base.ground) {
      const { config, found } = base.resolution;
      const high: readonly unknown[] = onServer ? overrides.map(standIn) : overrides;
      base.ground = groundOf(plan, config, ({ index }) => high.includes(found.used[index]?.lookup));
    }
    return base.ground;
  }

  return {
    ...parts,
    resolver,
    bases,
    resolve(schema, own, last, onServer) {
      // A component that has had a config of its own stays apart: the shared one has other identities in it.
      if (own.length > 0 || (last && !shared.has(last))) return resolveWith(schema, own, last, onServer);
      return baseOf(planOf(schema, last?.plan), onServer).resolution;
    },
    readProps(schema, props, last, onServer, isRecheck) {
      const plan = planOf(schema, last?.plan);
      if (plan.finish || !isFreeToRead) return resolveWith(schema, [propsLookup(props)], last, onServer);
      const ground = groundFor(plan, onServer);
      const laid = last as LaidProps | undefined;
      // A new snapshot all the same, since the issues may have changed.
      return isRecheck && laid?.ground === ground ? { ...laid } : layProps(plan, ground, props, laid);
    },
    within: (scope, last) => createStack({ ...parts, prefixes: [`${prefixes[0]}${scope}.`, ...prefixes] }, last),
  };
}
