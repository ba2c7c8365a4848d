import type { LookupObject } from '../lookups/lookup.js';
import { getOrCreate, sameItems } from '../plain-data.js';
import { createLayers } from '../resolver/layer.js';
import type { Layer, Plan, Resolution, Snapshot } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { isResolution, resolve } from '../resolver/resolve.js';
import type { Schema } from '../schema/field.js';
import { getChannel } from './watch.js';

/**
 * Resolves again. Gives `last` itself if no lookup has changed, and otherwise keeps the identity of what is the same
 * in its config. `reread` asks even the lookups that have announced no change.
 */
export type Resolver = (
  lookups: readonly LookupObject[],
  schema: Schema,
  last?: Snapshot,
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
    const plan = getPlan(schema, last?.plan);
    const known = getOrCreate(memory, plan, () => new WeakMap());
    const before = last?.plan === plan && isResolution(last) ? last : undefined;
    const layers: Layer[] = [];
    for (const lookup of lookups) {
      const channel = getChannel(lookup);
      let entry = known.get(lookup);
      if (!entry || entry.version !== channel?.version || reread) {
        // A lookup that is made in a render follows the one that stood in its place.
        const old = entry?.layers ?? before?.layers.slice(layers.length);
        entry = { layers: createLayers(lookup, plan, prefixes, old), version: channel?.version };
        if (channel?.failure) for (const layer of entry.layers) layer.lookup.failure = channel.failure;
        known.set(lookup, entry);
      }
      layers.push(...entry.layers);
    }
    return before && sameItems(before.layers, layers) ? before : resolve(plan, layers, last);
  };
}
