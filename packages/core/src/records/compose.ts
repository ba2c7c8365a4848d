// Builds a list of records from the layers. The highest layer that has a whole list supplies the records. The indexed
// keys and the order of that layer, and of the layers above it, then edit them.

import { same, sameItems, type Values } from '../plain-data.js';
import { createCandidate, readUsable } from '../resolver/candidate.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import { guard } from '../resolver/layer.js';
import type { Candidate, Layer, Plan, RecordList, ResolvedList, Setting } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';
import { applyEdits, type Context, type Draft } from './apply-edits.js';
import { getEdits } from './edits.js';
import { createInlineImageLayers } from './inline-images.js';
import { getRecordIssues } from './record-issues.js';
import { createItemLayer } from './record-layers.js';

/** The candidate for a whole list caches its records' layers. */
export interface WholeList extends Candidate {
  records?: Layer[][] | undefined;
}

function createDraft(list: WholeList | undefined, { getTarget }: Context): Draft {
  if (!list) return { inputs: [], records: [], pendingIssues: [], unused: [] };
  // An unchecked prop need not be an array.
  list.records ??= Array.from(Array.isArray(list.value) ? list.value : [], (item: Values, index) => [
    ...createInlineImageLayers(item, list, `.${index}.`, getTarget(index)),
    createItemLayer(item, list, `.${index}.`, getTarget(index)),
  ]);
  return { inputs: [list], records: list.records, pendingIssues: [], unused: [] };
}

/**
 * Whether a higher layer reads the same link, as it does if two providers have a `urlLookup`. Applying an order twice
 * would give another list, and a renamed id would not be found again.
 */
function isReadAgain(layer: Layer, higher: readonly Layer[], setting: Setting): boolean {
  const { source, exhaustive } = layer.lookup;
  if (source !== 'url' || exhaustive) return false;
  const { order, edits } = getEdits(layer, setting);
  const leaf = (order ?? edits.values().next().value)?.list;
  if (!leaf) return false;
  const readAll = ({ lookup }: Layer) =>
    guard(layer, () => [...(lookup.keys?.() ?? [])].map((key) => [key, lookup.read(key, leaf, () => {})]));
  return higher.some(
    (other) => other.lookup.source === source && other.scope === layer.scope && same(readAll(other), readAll(layer)),
  );
}

/** Returns the `compose` function for one list. `plan` is the plan of one record. */
export function createComposer(setting: Setting, plan: Plan): RecordList['compose'] {
  const { defaultValue, minItems = 0 } = setting.field;
  const defaultCandidate =
    defaultValue == null ? undefined : { ...createCandidate(DEFAULT_SOURCE, setting), value: defaultValue };
  /** Used as the last list when there is none, so that the default list is resolved only once. */
  let defaultList: ResolvedList | undefined;

  return (layers, getFallback, resolution, lastResolution) => {
    const lastList = lastResolution?.lists?.get(setting) ?? defaultList;
    const context: Context = { setting, getTarget: (index) => ({ plan, last: lastList?.records[index] }) };

    function composeFrom(layerIndex: number): Draft {
      const layer = layers[layerIndex];
      if (!layer) return createDraft(getFallback() ?? defaultCandidate, context);
      if (layerIndex > 0 && isReadAgain(layer, layers.slice(0, layerIndex), setting))
        return composeFrom(layerIndex + 1);
      const list = layer.settings.includes(setting) ? readUsable(layer, setting, resolution.rejected) : undefined;
      if (list) {
        const draft = applyEdits(createDraft(list, context), layer, context);
        if (draft.records.length >= minItems || layer.lookup.unchecked) return draft;
        resolution.rejected.add({ ...list, rejection: { kind: 'min-items', limit: minItems } });
      }
      return applyEdits(composeFrom(layerIndex + 1), layer, context);
    }

    const { inputs, records: layersByRecord, pendingIssues, unused, arrangement } = composeFrom(0);
    const [origin] = inputs;
    const records = layersByRecord.map((recordLayers, index) => {
      const last = lastList?.records[index];
      return last && sameItems(recordLayers, last.layers) ? last : resolve(plan, recordLayers, last);
    });
    const configs = records.map(({ config }) => config);
    const value = lastList && sameItems(configs, lastList.value) ? lastList.value : configs;
    const list: ResolvedList = {
      value,
      records,
      inputs,
      pendingIssues,
      arrangement,
      getIssues: (collect) => getRecordIssues(setting, records, unused, collect),
    };
    resolution.lists ??= new Map();
    resolution.lists.set(setting, list);
    if (origin && origin === defaultCandidate && !lastResolution) defaultList ??= list;
    return origin && { ...origin, value, earlier: undefined, records: undefined };
  };
}
