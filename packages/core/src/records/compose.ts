// Builds a list of records from the layers. The highest layer that has a whole list supplies the records. The indexed
// keys of that layer, and of the layers above it, then edit them.
import type { Reason } from '../issues/issue.js';
import { toReason } from '../issues/rejection.js';
import { isString, sameItems, type Values } from '../plain-data.js';
import { createCandidate, readUsable } from '../resolver/candidate.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import type { Candidate, Layer, PendingIssue, Plan, RecordList, ResolvedList, Setting } from '../resolver/model.js';
import { getOrigin, isSecretValue } from '../resolver/origins.js';
import { resolve } from '../resolver/resolve.js';
import { parseJson } from '../types/object.js';
import { type Edit, type EditResult, findMembers, getEdits } from './edits.js';
import { asRecord, MAX_RECORDS } from './json.js';
import { getRecordIssues, type UnusedLayer } from './record-issues.js';
import { createEditLayer, createIndexedLeaf, createItemLayer, type RecordTarget } from './record-layers.js';

/** A link can leave any number of gaps, and only the first few are worth reporting. */
const MAX_GAPS = 20;

/** A list with the edits of some of the layers applied. */
interface Draft {
  /** One candidate for each layer that has set anything. The first is the list's origin. */
  inputs: Candidate[];
  /** Each record's layers, highest precedence first. */
  records: Layer[][];
  pendingIssues: PendingIssue[];
  unused: UnusedLayer[];
}

interface Context {
  setting: Setting;
  getTarget(index: number): RecordTarget;
}

/** The candidate for a whole list caches its records' layers. */
interface WholeList extends Candidate {
  records?: Layer[][] | undefined;
}

function createDraft(list: WholeList | undefined, { getTarget }: Context): Draft {
  if (!list) return { inputs: [], records: [], pendingIssues: [], unused: [] };
  // An unchecked prop need not be an array.
  list.records ??= Array.from(Array.isArray(list.value) ? list.value : [], (item: Values, index) => [
    createItemLayer(item, list, `.${index}.`, getTarget(index)),
  ]);
  return { inputs: [list], records: list.records, pendingIssues: [], unused: [] };
}

const createError = (index: number, candidate: Candidate, reason: Reason): PendingIssue => ({
  severity: 'error',
  code: 'invalid',
  candidate,
  reason,
  within: `.${index}`,
});

function readEdit(edit: Edit, layer: Layer, target: RecordTarget): EditResult {
  const { index, recordKey, memberKeys } = edit;
  const result: EditResult = {
    layers: memberKeys.size > 0 ? [createEditLayer(edit, layer, target)] : [],
    replacesRecord: false,
    setsAnything: [...memberKeys.keys()].some((rest) => findMembers(rest, target.plan, layer.lookup).length > 0),
    pendingIssues: [],
  };
  if (recordKey === undefined) return result;
  const candidate = { ...edit.candidate, key: recordKey };
  try {
    const raw = layer.lookup.read(recordKey, createIndexedLeaf(edit), () => {});
    if (raw == null) return result;
    const item = asRecord(isString(raw) ? parseJson(raw.trim() || '{}') : raw);
    result.layers.push(createItemLayer(item, candidate, '.', target));
    return { ...result, replacesRecord: true, setsAnything: true };
  } catch (error) {
    const reason: Reason = isSecretValue(candidate) ? { kind: 'secret' } : toReason(error);
    return { ...result, pendingIssues: [createError(index, candidate, reason)] };
  }
}

function setsSecret({ recordKey, memberKeys }: Edit, { lookup }: Layer): boolean {
  if (!lookup.locate) return false;
  return [recordKey, ...memberKeys.values()].flat().some((key) => key !== undefined && lookup.locate?.(key)?.secret);
}

/** Returns the list's inputs once a layer has edited it. */
function addInput(inputs: Candidate[], edit: Edit, layer: Layer, setting: Setting): Candidate[] {
  const [origin] = inputs;
  const { lookup, scope } = layer;
  const isSameLayer = origin?.lookup === lookup && origin.scope === scope;
  const edited = isSameLayer ? origin : createCandidate(lookup, setting, scope + edit.list.key, scope, edit.list);
  // A list that has no secret member is shown whole, so it must be hidden if any part of it was built from a secret.
  const secret = (origin && getOrigin(origin).secret) || (!setting.containsSecret && setsSecret(edit, layer));
  return [secret ? { ...edited, secret } : edited, ...inputs.slice(isSameLayer ? 1 : 0)];
}

/** Applies a layer's indexed keys, in order of index. */
function applyEdits(base: Draft, layer: Layer, { setting, getTarget }: Context): Draft {
  const { edits, pendingIssues } = getEdits(layer, setting);
  if (edits.length + pendingIssues.length === 0) return base;
  const records = [...base.records];
  const draft = {
    ...base,
    records,
    pendingIssues: [...pendingIssues, ...base.pendingIssues],
    unused: [...base.unused],
  };
  const limit = Math.min(setting.field.maxItems ?? Infinity, MAX_RECORDS);
  const mayAdd = (layer.view.leavesBySetting[setting.index]?.length ?? 0) > 0;
  let gaps = 0;

  for (const edit of edits) {
    const { index, candidate } = edit;
    if (index >= records.length && !mayAdd) {
      const error = createError(index, candidate, { kind: 'not-allowed' });
      draft.pendingIssues.push({ ...error, severity: 'warning', code: 'not-allowed' });
    } else if (index > records.length || (index === records.length && index >= limit)) {
      const reason: Reason =
        records.length < limit ? { kind: 'gap', next: records.length } : { kind: 'max-items', limit };
      if (gaps++ < MAX_GAPS) draft.pendingIssues.push(createError(index, candidate, reason));
    } else {
      edit.result ??= readEdit(edit, layer, getTarget(index));
      const { layers, replacesRecord, setsAnything } = edit.result;
      draft.pendingIssues.push(...edit.result.pendingIssues);
      if (setsAnything) {
        records[index] = replacesRecord ? layers : [...layers, ...(records[index] ?? [])];
        draft.inputs = addInput(draft.inputs, edit, layer, setting);
      } else for (const unused of layers) draft.unused.push([index, unused]);
    }
  }
  return draft;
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
      const list = layer.settings.includes(setting) ? readUsable(layer, setting, resolution.rejected) : undefined;
      if (list) {
        const draft = applyEdits(createDraft(list, context), layer, context);
        if (draft.records.length >= minItems || layer.lookup.unchecked) return draft;
        resolution.rejected.add({ ...list, rejection: { kind: 'min-items', limit: minItems } });
      }
      return applyEdits(composeFrom(layerIndex + 1), layer, context);
    }

    const { inputs, records: layersByRecord, pendingIssues, unused } = composeFrom(0);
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
      getIssues: (collect) => getRecordIssues(setting, records, unused, collect),
    };
    resolution.lists ??= new Map();
    resolution.lists.set(setting, list);
    if (origin && origin === defaultCandidate && !lastResolution) defaultList ??= list;
    return origin && { ...origin, value, earlier: undefined, records: undefined };
  };
}
