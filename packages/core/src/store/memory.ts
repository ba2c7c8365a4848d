import type { LookupObject } from '../lookups/lookup.js';
import { layersOf } from '../resolver/layer.js';
import type { Layer, Plan, Resolution } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import { resolve } from '../resolver/resolve.js';
import type { Schema } from '../schema/field.js';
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

interface Remembered {
  layers: Layer[];
  version: number | undefined;
}

/**
 * A resolver that remembers what each lookup said until `watch` hears of a change. Everything resolved through it
 * shares that memory, so a lookup is read and parsed once however many components use it.
 */
export function createResolver(prefixes?: readonly string[]): Resolver {
  const memory = new WeakMap<Plan, WeakMap<LookupObject, Remembered>>();

  return (lookups, schema, last, reread) => {
    const plan = planOf(schema, last?.plan);
    const known = memory.get(plan) ?? new WeakMap<LookupObject, Remembered>();
    memory.set(plan, known);
    const layers: Layer[] = [];
    for (const lookup of lookups) {
      const channel = channels.get(lookup);
      let entry = known.get(lookup);
      if (!entry || entry.version !== channel?.version || reread) {
        entry = { layers: layersOf(lookup, plan, prefixes, entry?.layers), version: channel?.version };
        if (channel?.failure) for (const { state } of entry.layers) state.failure = channel.failure;
        known.set(lookup, entry);
      }
      layers.push(...entry.layers);
    }
    const unchanged =
      last?.plan === plan && last.layers.length === layers.length && layers.every((one, at) => one === last.layers[at]);
    return unchanged ? last : resolve(plan, layers, last);
  };
}
