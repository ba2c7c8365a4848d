// Applies one layer's keys to the list of the layers below it. An index or an id always names a record of that
// underlying list, whatever the layer does to the order or to the ids.
import type { Reason } from '../issues/issue.js';
import { toReason } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import { guard } from '../resolver/layer.js';
import type { Arrangement, Candidate, Layer, PendingIssue, Setting } from '../resolver/model.js';
import { getOrigin, isSecretValue } from '../resolver/origins.js';
import { ORDER } from '../spelling.js';
import { parseJson } from '../types/object.js';
import { type Edit, type EditResult, findMembers, getEdits, mergeEdits } from './edits.js';
import { asRecord, MAX_RECORDS } from './json.js';
import { type OrderEntry, parseOrder } from './order.js';
import type { UnusedLayer } from './record-issues.js';
import { createEditLayer, createIndexedLeaf, createItemLayer, type RecordTarget } from './record-layers.js';
import { findById, getIds, getOriginalName, isIndex, matchAttributeName } from './record-names.js';

/** A link can name any number of records that do not exist, and only the first few are worth reporting. */
const MAX_MISSING = 20;

/** A list with the edits of some of the layers applied. */
export interface Draft {
  /** One candidate for each layer that has set anything. The first is the list's origin. */
  inputs: Candidate[];
  /** Each record's layers, highest precedence first. */
  records: Layer[][];
  pendingIssues: PendingIssue[];
  unused: UnusedLayer[];
  arrangement?: Arrangement;
}

export interface Context {
  setting: Setting;
  getTarget(index: number): RecordTarget;
}

/** The state while one layer is applied. */
interface Step extends Context {
  layer: Layer;
  draft: Draft;
  /** The id of each underlying record. */
  ids: (string | undefined)[];
  /** The number of edits so far that named no record. */
  missing: number;
}

const createError = (candidate: Candidate, reason: Reason, index?: number | string): PendingIssue => ({
  severity: 'error',
  code: 'invalid',
  candidate,
  reason,
  within: index === undefined ? '' : `.${index}`,
});

function reportMissing(step: Step, { candidate, name }: Edit, cause: Reason | string): void {
  const reason: Reason = isString(cause) ? { kind: 'remark', text: `is ignored, as ${cause}` } : cause;
  if (step.missing++ < MAX_MISSING)
    step.draft.pendingIssues.push(createError(candidate, reason, isIndex(name) ? name : undefined));
}

function readEdit(edit: Edit, layer: Layer, target: RecordTarget): EditResult {
  const { recordKey, memberKeys } = edit;
  const result: EditResult = {
    layers: memberKeys.size > 0 ? [createEditLayer(edit, layer, target)] : [],
    replacesRecord: false,
    setsAnything: [...memberKeys.keys()].some((rest) => findMembers(rest, target.plan, layer.lookup).length > 0),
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
    return { ...result, rejection: isSecretValue(candidate) ? { kind: 'secret' } : toReason(error) };
  }
}

function setsSecret({ recordKey, memberKeys }: Edit, { lookup }: Layer): boolean {
  if (!lookup.locate) return false;
  return [recordKey, ...memberKeys.values()].flat().some((key) => key !== undefined && lookup.locate?.(key)?.secret);
}

/** Makes the layer the list's origin. */
function addInput({ draft, layer, setting }: Step, edit: Edit): void {
  const [origin] = draft.inputs;
  const { lookup, scope } = layer;
  const isSameLayer = origin?.lookup === lookup && origin.scope === scope;
  const edited = isSameLayer ? origin : createCandidate(lookup, setting, scope + edit.list.key, scope, edit.list);
  // A list that has no secret member is shown whole, so it must be hidden if any part of it was built from a secret.
  const secret = (origin && getOrigin(origin).secret) || (!setting.containsSecret && setsSecret(edit, layer));
  draft.inputs = [secret ? { ...edited, secret } : edited, ...draft.inputs.slice(isSameLayer ? 1 : 0)];
}

function editRecord(step: Step, edit: Edit, index: number): void {
  const { draft, layer, getTarget } = step;
  edit.result ??= readEdit(edit, layer, getTarget(index));
  const { layers, replacesRecord, setsAnything, rejection } = edit.result;
  if (rejection) draft.pendingIssues.push(createError({ ...edit.candidate, key: edit.recordKey }, rejection, index));
  if (setsAnything) {
    draft.records[index] = replacesRecord ? layers : [...layers, ...(draft.records[index] ?? [])];
    addInput(step, edit);
  } else for (const unused of layers) draft.unused.push([index, unused]);
}

/** Warns if an index is also the id of another record, since the link's author may have meant that record. */
function checkIndex({ draft, ids }: Step, { name, candidate }: Edit): void {
  if (!ids.includes(name) || ids[Number(name)] === name) return;
  const text = `is read as the index ${name}: for the record with that id, write @${name}`;
  draft.pendingIssues.push({ severity: 'warning', code: 'spelling', candidate, reason: { kind: 'remark', text } });
}

/** Returns the edits that name a record by its index or its id, in order of index. */
function locateEdits(step: Step, edits: Iterable<Edit>): [index: number, Edit][] {
  const located = new Map<number, Edit>();
  for (const edit of edits) {
    const { name } = edit;
    if (getOriginalName(name)) continue;
    const member = isIndex(name) ? undefined : step.setting.records?.id;
    const index = member ? findById(matchAttributeName(name, step.ids, step.layer), step.ids, member) : Number(name);
    if (isString(index)) {
      const hint = `.${name}` === ORDER ? `. The order's key has two dots: ${edit.list.key}.${ORDER}` : '';
      reportMissing(step, edit, index + hint);
      continue;
    }
    const other = located.get(index);
    if (!member) checkIndex(step, edit);
    if (other) located.set(index, member ? mergeEdits(other, edit) : mergeEdits(edit, other));
    else located.set(index, edit);
  }
  return [...located].sort(([a], [b]) => a - b);
}

/** Edits the underlying records, and adds those that have the next free indices. */
function editUnderlying(step: Step, edits: Iterable<Edit>): void {
  const { draft, layer, setting } = step;
  const { records } = draft;
  const limit = Math.min(setting.field.maxItems ?? Infinity, MAX_RECORDS);
  const mayAdd = (layer.view.leavesBySetting[setting.index]?.length ?? 0) > 0;
  for (const [index, edit] of locateEdits(step, edits)) {
    if (index >= records.length && !mayAdd) {
      const error = createError(edit.candidate, { kind: 'not-allowed' }, index);
      draft.pendingIssues.push({ ...error, severity: 'warning', code: 'not-allowed' });
    } else if (index > records.length || (index === records.length && index >= limit)) {
      reportMissing(
        step,
        edit,
        records.length < limit ? { kind: 'gap', next: records.length } : { kind: 'max-items', limit },
      );
    } else editRecord(step, edit, index);
  }
}

function readOrder({ draft, layer, setting, ids }: Step, order: Edit): OrderEntry[] | undefined {
  const candidate = { ...order.candidate, key: order.recordKey };
  const warn = (text: string, reason: Reason = { kind: 'remark', text }) =>
    void draft.pendingIssues.push({ severity: 'warning', code: 'spelling', candidate, reason });
  const raw = guard(layer, () => layer.lookup.read(order.recordKey as string, createIndexedLeaf(order), warn));
  if (raw == null) return undefined;
  const { entries, problems } = parseOrder(raw, ids, draft.records.length, setting);
  const isSecret = setting.secret || getOrigin(candidate).secret;
  for (const reason of problems)
    draft.pendingIssues.push(createError(candidate, isSecret ? { kind: 'secret' } : reason));
  return entries;
}

/** Reorders the records. A duplicate starts from the underlying record, so it can be edited apart from its original. */
function reorder(step: Step, order: Edit, entries: readonly OrderEntry[], underlying: readonly Layer[][]): void {
  const { draft, getTarget } = step;
  const { records, unused } = draft;
  draft.records = entries.map(({ index, ownName }, position) => {
    if (index !== undefined) return (ownName ? underlying : records)[index] as Layer[];
    order.blankLayer ??= createItemLayer({}, order.candidate, '.', getTarget(position));
    return [order.blankLayer];
  });
  draft.unused = unused.map(([before, layer]) => {
    const position = entries.findIndex(({ index, ownName }) => index === before && !ownName);
    return [position < 0 ? entries.length : position, layer];
  });
}

/** Applies a layer's indexed keys, and then its order. */
export function applyEdits(base: Draft, layer: Layer, { setting, getTarget }: Context): Draft {
  const { edits, order, pendingIssues } = getEdits(layer, setting);
  if (edits.size + pendingIssues.length === 0 && !order) return base;
  const underlying = base.records;
  const draft: Draft = {
    ...base,
    records: [...underlying],
    pendingIssues: [...pendingIssues, ...base.pendingIssues],
    unused: [...base.unused],
  };
  const step: Step = { setting, getTarget, layer, draft, ids: getIds(underlying, setting), missing: 0 };
  editUnderlying(step, edits.values());

  const count = draft.records.length;
  const entries = order && readOrder(step, order);
  if (order && entries) {
    reorder(step, order, entries, underlying);
    addInput(step, order);
  }
  const names = entries?.map(({ index, ownName }) => ownName ?? (index as number));
  for (const edit of edits.values()) {
    if (!getOriginalName(edit.name)) continue;
    const position = names?.indexOf(matchAttributeName(edit.name, names, layer)) ?? -1;
    if (position >= 0) editRecord(step, edit, position);
    else reportMissing(step, edit, `${edit.list.key}.${ORDER} does not add that record`);
  }
  // A layer whose keys all failed leaves the list, and so its arrangement, as it was.
  if (draft.inputs !== base.inputs) draft.arrangement = { layer, underlying, count, order: names };
  return draft;
}
