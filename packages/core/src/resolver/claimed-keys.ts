// The components of a page share a lookup, so a key that is unknown to one schema may belong to another.
import type { LookupObject } from '../lookups/lookup.js';
import { getOrCreate } from '../plain-data.js';
import { normalize } from '../spelling.js';
import type { Layer, LayerLookup } from './model.js';

const claimedKeys = /* @__PURE__ */ new WeakMap<LookupObject, Set<string>>();

/**
 * Records the keys that a layer found in its lookup. Only keys with a scope or a namespace can cause a false warning.
 */
export function claimKeys(lookup: LookupObject, { scope, settings, view }: Layer): void {
  if (!lookup.keys || lookup.final) return;
  for (const { index, key: settingKey } of settings) {
    if (!scope && !settingKey.includes('.')) continue;
    const keys = getOrCreate(claimedKeys, lookup, () => new Set());
    for (const { key } of view.leavesBySetting[index] ?? []) keys.add(normalize(scope + key));
  }
}

/** Whether any component has read this key from the lookup. */
export const isClaimed = ({ original }: LayerLookup, key: string): boolean =>
  !!original && !!claimedKeys.get(original)?.has(normalize(key));
