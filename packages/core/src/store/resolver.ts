import type { LookupObject } from '../lookups/lookup.js';
import { createLayer, type Layer } from '../resolver/layer.js';
import { type Resolution, resolve } from '../resolver/resolve.js';
import type { Schema } from '../schema/field.js';
import { type Plan, planOf } from '../schema/plan.js';
import { channels } from './watch.js';

/**
 * Resolves again. Gives `last` itself if no lookup has changed, and otherwise keeps the identity of what is the same
 * in its config. `reread` asks even the lookups that have announced no change.
 */
export type Resolver = (
  lookups: readonly LookupObject[],
  schema: Schema,
  last?: Resolution,
  reread?: boolean,
) => Resolution;

/**
 * A resolver that remembers what each lookup said until `watch` hears of a change. Everything resolved through it
 * shares that memory, so a lookup is read and parsed once however many components use it.
 */
export function createResolver(prefixes?: readonly string[]): Resolver {
  const memory = new WeakMap<Plan, WeakMap<LookupObject, [Layer, number | undefined]>>();

  return (lookups, schema, last, reread) => {
    const plan = planOf(schema, last?.plan);
    const known = memory.get(plan) ?? new WeakMap<LookupObject, [Layer, number | undefined]>();
    memory.set(plan, known);
    const layers = lookups.map((lookup) => {
      const channel = channels.get(lookup);
      const [old, version] = known.get(lookup) ?? [];
      if (old && version === channel?.version && !reread) return old;
      const layer = createLayer(lookup, plan, prefixes, old?.readings);
      if (channel?.failure) layer.failure = channel.failure;
      known.set(lookup, [layer, channel?.version]);
      return layer;
    });
    const unchanged =
      last?.plan === plan && last.layers.length === layers.length && layers.every((one, at) => one === last.layers[at]);
    return unchanged ? last : resolve(plan, layers, last);
  };
}
