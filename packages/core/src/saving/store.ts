// Finds the lookup that reads the saved values, and what it holds for a setting.
import type { LeafInfo } from '../lookups/open-lookup.js';
import type { Values } from '../plain-data.js';
import { getEdits } from '../records/edits.js';
import { createIndexedLeaf } from '../records/record-layers.js';
import { guard } from '../resolver/layer.js';
import type { Layer, Setting } from '../resolver/model.js';
import type { SaveView } from './save-view.js';

/** Nothing marks a lookup as the store, and flags have the source `sdk` too. These are the likeliest kinds, in order. */
const STORE_KINDS: ((layer: Layer) => boolean)[] = [
  ({ lookup }) => lookup.source === 'sdk' && !!lookup.original && 'refresh' in lookup.original,
  ({ lookup }) => lookup.source === 'object',
  ({ lookup }) => lookup.source === 'sdk',
];

/** Returns the layers under this scope that may be the store's, highest precedence first. */
export function getStoreLayers({ page, prefix }: SaveView): Layer[] {
  const layers = page.layers.filter(({ scope }) => scope === prefix);
  return STORE_KINDS.map((isKind) => layers.filter(isKind)).find((found) => found.length > 0) ?? [];
}

/** Returns the raw values that a layer has for a setting, by key without the scope. A shared key is left out. */
export function readStored(layer: Layer, setting: Setting): Values {
  const { lookup, scope, view } = layer;
  const leaves = new Map<string, LeafInfo>();
  for (const leaf of view.leavesBySetting[setting.index] ?? []) {
    if (view.settingsByKey.get(leaf.key)?.length === 1 && !leaves.has(scope + leaf.key))
      leaves.set(scope + leaf.key, leaf);
  }
  if (setting.records) {
    const { edits, order } = getEdits(layer, setting);
    for (const edit of [...edits.values(), ...(order ? [order] : [])]) {
      for (const key of [edit.recordKey ?? [], ...edit.memberKeys.values()].flat())
        leaves.set(key, createIndexedLeaf(edit));
    }
  }
  return Object.fromEntries(
    [...leaves].flatMap(([key, leaf]) => {
      const raw = guard(layer, () => lookup.read(key, leaf, () => {}));
      return raw == null ? [] : [[key.slice(scope.length), raw]];
    }),
  );
}
