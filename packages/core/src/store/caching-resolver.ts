import type { LookupObject } from '../lookups/lookup.js';
import { getOrCreate, sameItems } from '../plain-data.js';
import { claimKeys } from '../resolver/claimed-keys.js';
import { createLayers } from '../resolver/layer.js';
import type { Layer, Plan, Resolution, Snapshot } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { isResolution, resolve } from '../resolver/resolve.js';
import type { Schema } from '../schema/field.js';
import { getChannel } from './watch.js';

/**
 * Resolves a schema. Returns `last` itself if no lookup has changed. Otherwise, the unchanged parts of the config keep
 * their identity. `reread` also reads the lookups that have not reported a change.
 */
export type Resolver = (
  lookups: readonly LookupObject[],
  schema: Schema,
  last?: Snapshot,
  reread?: boolean,
) => Resolution;

interface CacheEntry {
  layers: Layer[];
  version: number | undefined;
}

/**
 * Creates a resolver that caches each lookup's values until `watch` reports a change. All its callers share the cache,
 * so a lookup is read and parsed once, however many components use it.
 */
export function createResolver(scopes?: readonly string[]): Resolver {
  const cache = new WeakMap<Plan, WeakMap<LookupObject, CacheEntry>>();

  return (lookups, schema, last, reread) => {
    const plan = getPlan(schema, last?.plan);
    const entries = getOrCreate(cache, plan, () => new WeakMap());
    const before = last?.plan === plan && isResolution(last) ? last : undefined;
    const layers: Layer[] = [];
    for (const lookup of lookups) {
      const channel = getChannel(lookup);
      let entry = entries.get(lookup);
      if (!entry || entry.version !== channel?.version || reread) {
        // A lookup that is created during a render reuses the parsed values of the last lookup at the same position.
        const previous = entry?.layers ?? before?.layers.slice(layers.length);
        entry = { layers: createLayers(lookup, plan, scopes, previous), version: channel?.version };
        if (channel?.failure) for (const layer of entry.layers) layer.lookup.failure = channel.failure;
        for (const layer of entry.layers) claimKeys(lookup, layer);
        entries.set(lookup, entry);
      }
      layers.push(...entry.layers);
    }
    return before && sameItems(before.layers, layers) ? before : resolve(plan, layers, last);
  };
}
