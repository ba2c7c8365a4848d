// Puts a list of records together from the layers: a whole list from one, and indexed keys from it and those above.
import type { Reason } from '../issues/issue.js';
import { toReason } from '../issues/rejection.js';
import { isString, sameItems, type Values } from '../plain-data.js';
import { createCandidate, createLayers, readUsable } from '../resolver/layer.js';
import type {
  Candidate,
  Layer,
  LayerLookup,
  PendingIssue,
  Plan,
  RecordList,
  Resolution,
  ResolvedList,
  Setting,
} from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';
import { resolve } from '../resolver/resolve.js';
import { DEFAULT_SOURCE } from '../resolver/trusted.js';
import { parseJson } from '../types/object.js';
import { type Edit, getEdits, membersSetBy, type RecordEdit } from './edits.js';
import { asRecord, MAX_RECORDS } from './json.js';
import { getRecordIssues, type Unused } from './record-issues.js';
import { indexedLookup, wholeLookup } from './record-lookups.js';

/** A link can leave any number of gaps, and the first few say it all. */
const MAX_GAPS = 20;

/** A list on its way up through the layers. */
interface Draft {
  pendingIssues: PendingIssue[];
  unused: Unused[];
  /** The highest that has set anything, if any has. */
  origin: Candidate | undefined;
  /** Each record's layers, the highest first. */
  records: Layer[][];
}

interface Context {
  setting: Setting;
  /** The plan of one record. */
  plan: Plan;
  /** The records as they were last resolved. */
  last: readonly Resolution[];
}

function layerFor(lookup: LayerLookup, index: number, { plan, last }: Context): Layer {
  const old = last[index]?.layers.filter((layer) => layer.lookup.source === lookup.source);
  return createLayers(lookup, plan, undefined, old)[0] as Layer;
}

/** A whole list keeps its records' layers, so that it is taken apart once. */
interface WholeList extends Candidate {
  records?: Layer[][] | undefined;
}

function draftOf(whole: WholeList | undefined, context: Context): Draft {
  if (!whole) return { origin: undefined, records: [], pendingIssues: [], unused: [] };
  whole.records ??= (whole.value as Values[]).map((item, index) => [
    layerFor(wholeLookup(item, whole, `.${index}.`), index, context),
  ]);
  return { origin: whole, records: whole.records, pendingIssues: [], unused: [] };
}

const errorAt = ({ index, candidate }: Edit, reason: Reason): PendingIssue => ({
  severity: 'error',
  code: 'invalid',
  candidate,
  reason,
  within: `.${index}`,
});

function readEdit(edit: Edit, { lookup, prefix }: Layer, context: Context): RecordEdit {
  const { index, candidate, own, members } = edit;
  const result: RecordEdit = {
    layers:
      members.size > 0 ? [layerFor(indexedLookup(lookup, members, candidate.leaf, index, prefix), index, context)] : [],
    isFresh: false,
    counts: [...members.keys()].some((rest) => membersSetBy(rest, context.plan, lookup).length > 0),
    pendingIssues: [],
  };
  if (own === undefined) return result;
  const whole = { ...candidate, key: own };
  try {
    const raw = lookup.read(own, { ...candidate.leaf, key: `${candidate.leaf.key}.${index}` }, () => {});
    if (raw == null) return result;
    const item = asRecord(isString(raw) ? parseJson(raw.trim() || '{}') : raw);
    const spelling = { ...whole, lookup: { ...whole.lookup, loose: lookup.loose ?? false } };
    result.layers.push(layerFor(wholeLookup(item, spelling, '.'), index, context));
    return { ...result, isFresh: true, counts: true };
  } catch (error) {
    return {
      ...result,
      pendingIssues: [
        errorAt(
          { ...edit, candidate: whole },
          context.setting.containsSecret || getOrigin(whole).secret ? { kind: 'secret' } : toReason(error),
        ),
      ],
    };
  }
}

function setsSecret({ own, members }: Edit, { lookup }: Layer): boolean {
  if (!lookup.locate) return false;
  return [own, ...members.values()].flat().some((key) => key !== undefined && lookup.locate?.(key)?.secret);
}

/** Applies a layer's indexed keys, in numeric order. */
function edited(below: Draft, layer: Layer, context: Context): Draft {
  const { setting } = context;
  const { edits, pendingIssues } = getEdits(layer, setting);
  if (edits.length + pendingIssues.length === 0) return below;
  const draft = {
    ...below,
    records: [...below.records],
    pendingIssues: [...pendingIssues, ...below.pendingIssues],
    unused: [...below.unused],
  };
  const { records } = draft;
  const limit = Math.min(setting.field.maxItems ?? Infinity, MAX_RECORDS);
  const mayAdd = (layer.view.leavesBySetting[setting.index]?.length ?? 0) > 0;
  let gaps = 0;

  for (const edit of edits) {
    const { index, candidate } = edit;
    if (index >= records.length && !mayAdd) {
      draft.pendingIssues.push({ ...errorAt(edit, { kind: 'not-allowed' }), severity: 'warning', code: 'not-allowed' });
    } else if (index > records.length || (index === records.length && index >= limit)) {
      const reason: Reason =
        records.length < limit ? { kind: 'gap', next: records.length } : { kind: 'max-items', limit };
      if (gaps++ < MAX_GAPS) draft.pendingIssues.push(errorAt(edit, reason));
    } else {
      edit.read ??= readEdit(edit, layer, context);
      const { layers, isFresh, counts } = edit.read;
      draft.pendingIssues.push(...edit.read.pendingIssues);
      if (!counts) {
        for (const unused of layers) draft.unused.push([index, unused]);
        continue;
      }
      records[index] = isFresh ? layers : [...layers, ...(records[index] ?? [])];
      const isOwnList = draft.origin?.lookup === layer.lookup && draft.origin.prefix === layer.prefix;
      // A list that has no secret member is shown whole, so one that a lookup made from a secret hides it all.
      const secret =
        (draft.origin && getOrigin(draft.origin).secret) || (!setting.containsSecret && setsSecret(edit, layer));
      const origin =
        (isOwnList && draft.origin) ||
        createCandidate(layer.lookup, setting, candidate.leaf, layer.prefix, layer.prefix + candidate.leaf.key);
      draft.origin = secret ? { ...origin, secret } : origin;
    }
  }
  return draft;
}

/** The `compose` of one slot. */
export function createComposer(setting: Setting, plan: Plan): RecordList['compose'] {
  const { defaultValue, minItems = 0 } = setting.field;
  const byDefault =
    defaultValue == null ? undefined : { ...createCandidate(DEFAULT_SOURCE, setting), value: defaultValue };
  /** Stands in for the last list where there is none, so that the default is resolved once. */
  let defaultList: ResolvedList | undefined;

  return (layers, below, found, lastResolution) => {
    const before = lastResolution?.found.lists?.get(setting) ?? defaultList;
    const context: Context = { setting, plan, last: before?.records ?? [] };

    function draftFrom(at: number): Draft {
      const layer = layers[at];
      if (!layer) return draftOf(below() ?? byDefault, context);
      const whole = layer.settings.includes(setting) ? readUsable(layer, setting, found.rejected) : undefined;
      if (whole) {
        const draft = edited(draftOf(whole, context), layer, context);
        if (draft.records.length >= minItems) return draft;
        found.rejected.add({ ...whole, rejection: { kind: 'min-items', limit: minItems } });
      }
      return edited(draftFrom(at + 1), layer, context);
    }

    const { origin, records: stacks, pendingIssues, unused } = draftFrom(0);
    const records = stacks.map((stack, index) => {
      const last = context.last[index];
      return last && sameItems(stack, last.layers) ? last : resolve(plan, stack, last);
    });
    const configs = records.map(({ config }) => config);
    const value = before && sameItems(configs, before.value) ? before.value : configs;
    const resolvedList: ResolvedList = {
      value,
      records,
      pendingIssues,
      issuesOf: (collect) => getRecordIssues(setting, records, unused, collect),
    };
    found.lists ??= new Map();
    found.lists.set(setting, resolvedList);
    if (origin && origin === byDefault && !lastResolution) defaultList ??= resolvedList;
    return origin && { ...origin, value, earlier: undefined, records: undefined };
  };
}
