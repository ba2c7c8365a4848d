// Puts a list of records together from the layers: a whole list from one, and indexed keys from it and those above.
import type { Reason } from '../issues/issue.js';
import { causeOf } from '../issues/refusal.js';
import { isString, sameItems, type Values } from '../plain-data.js';
import { DEFAULT_SOURCE } from '../resolver/authored.js';
import { layersOf, readingOf, take } from '../resolver/layer.js';
import type {
  Details,
  Finding,
  Layer,
  LayerLookup,
  Plan,
  Reading,
  RecordList,
  Resolution,
  Slot,
} from '../resolver/model.js';
import { originOf } from '../resolver/origins.js';
import { resolve } from '../resolver/resolve.js';
import { parseJson } from '../types/object.js';
import { type Edit, editsOf, membersSetBy, type RecordEdit } from './edits.js';
import { asRecord, MAX_RECORDS } from './json.js';
import { recordIssuesOf, type Unused } from './record-issues.js';
import { indexedLookup, wholeLookup } from './record-lookups.js';

/** A link can leave any number of gaps, and the first few say it all. */
const MAX_GAPS = 20;

/** A list on its way up through the layers. */
interface Draft {
  findings: Finding[];
  unused: Unused[];
  /** The highest that has set anything, if any has. */
  origin: Reading | undefined;
  /** Each record's layers, the highest first. */
  records: Layer[][];
}

interface Context {
  slot: Slot;
  /** The plan of one record. */
  plan: Plan;
  /** The records as they were last resolved. */
  last: readonly Resolution[];
}

function layerFor(lookup: LayerLookup, index: number, { plan, last }: Context): Layer {
  const old = last[index]?.layers.filter((layer) => layer.lookup.source === lookup.source);
  return layersOf(lookup, plan, undefined, old)[0] as Layer;
}

/** A whole list keeps its records' layers, so that it is taken apart once. */
interface WholeList extends Reading {
  records?: Layer[][] | undefined;
}

function draftOf(whole: WholeList | undefined, context: Context): Draft {
  if (!whole) return { origin: undefined, records: [], findings: [], unused: [] };
  whole.records ??= (whole.value as Values[]).map((item, index) => [
    layerFor(wholeLookup(item, whole, `.${index}.`), index, context),
  ]);
  return { origin: whole, records: whole.records, findings: [], unused: [] };
}

const errorAt = ({ index, reading }: Edit, reason: Reason): Finding => ({
  severity: 'error',
  code: 'invalid',
  reading,
  reason,
  within: `.${index}`,
});

function readEdit(edit: Edit, { lookup, prefix }: Layer, context: Context): RecordEdit {
  const { index, reading, own, members } = edit;
  const result: RecordEdit = {
    layers:
      members.size > 0 ? [layerFor(indexedLookup(lookup, members, reading.leaf, index, prefix), index, context)] : [],
    isFresh: false,
    counts: [...members.keys()].some((rest) => membersSetBy(rest, context.plan, lookup).length > 0),
    findings: [],
  };
  if (own === undefined) return result;
  const whole = { ...reading, key: own };
  try {
    const raw = lookup.read(own, { ...reading.leaf, key: `${reading.leaf.key}.${index}` }, () => {});
    if (raw == null) return result;
    const item = asRecord(isString(raw) ? parseJson(raw.trim() || '{}') : raw);
    const spelling = { ...whole, lookup: { ...whole.lookup, loose: lookup.loose ?? false } };
    result.layers.push(layerFor(wholeLookup(item, spelling, '.'), index, context));
    return { ...result, isFresh: true, counts: true };
  } catch (error) {
    return {
      ...result,
      findings: [
        errorAt(
          { ...edit, reading: whole },
          context.slot.hidden || originOf(whole).secret ? { kind: 'secret' } : causeOf(error),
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
  const { slot } = context;
  const { edits, findings } = editsOf(layer, slot);
  if (edits.length + findings.length === 0) return below;
  const draft = {
    ...below,
    records: [...below.records],
    findings: [...findings, ...below.findings],
    unused: [...below.unused],
  };
  const { records } = draft;
  const limit = Math.min(slot.field.maxItems ?? Infinity, MAX_RECORDS);
  const mayAdd = (layer.index.probes[slot.index]?.length ?? 0) > 0;
  let gaps = 0;

  for (const edit of edits) {
    const { index, reading } = edit;
    if (index >= records.length && !mayAdd) {
      draft.findings.push({ ...errorAt(edit, { kind: 'not-allowed' }), severity: 'warning', code: 'not-allowed' });
    } else if (index > records.length || (index === records.length && index >= limit)) {
      const reason: Reason =
        records.length < limit ? { kind: 'gap', next: records.length } : { kind: 'max-items', limit };
      if (gaps++ < MAX_GAPS) draft.findings.push(errorAt(edit, reason));
    } else {
      edit.read ??= readEdit(edit, layer, context);
      const { layers, isFresh, counts } = edit.read;
      draft.findings.push(...edit.read.findings);
      if (!counts) {
        for (const unused of layers) draft.unused.push([index, unused]);
        continue;
      }
      records[index] = isFresh ? layers : [...layers, ...(records[index] ?? [])];
      const isOwnList = draft.origin?.lookup === layer.lookup && draft.origin.prefix === layer.prefix;
      // A list that has no secret member is shown whole, so one that a lookup made from a secret hides it all.
      const secret = (draft.origin && originOf(draft.origin).secret) || (!slot.hidden && setsSecret(edit, layer));
      const origin =
        (isOwnList && draft.origin) ||
        readingOf(layer.lookup, slot, reading.leaf, layer.prefix, layer.prefix + reading.leaf.key);
      draft.origin = secret ? { ...origin, secret } : origin;
    }
  }
  return draft;
}

/** The `compose` of one slot. */
export function composerOf(slot: Slot, plan: Plan): RecordList['compose'] {
  const { defaultValue, minItems = 0 } = slot.field;
  const byDefault = defaultValue == null ? undefined : { ...readingOf(DEFAULT_SOURCE, slot), value: defaultValue };
  /** Stands in for the last list where there is none, so that the default is resolved once. */
  let defaultList: Details | undefined;

  return (layers, below, found, lastResolution) => {
    const before = lastResolution?.found.lists?.get(slot) ?? defaultList;
    const context: Context = { slot, plan, last: before?.records ?? [] };

    function draftFrom(at: number): Draft {
      const layer = layers[at];
      if (!layer) return draftOf(below() ?? byDefault, context);
      const whole = layer.slots.includes(slot) ? take(layer, slot, found.rejected) : undefined;
      if (whole) {
        const draft = edited(draftOf(whole, context), layer, context);
        if (draft.records.length >= minItems) return draft;
        found.rejected.add({ ...whole, refusal: { kind: 'min-items', limit: minItems } });
      }
      return edited(draftFrom(at + 1), layer, context);
    }

    const { origin, records: stacks, findings, unused } = draftFrom(0);
    const records = stacks.map((stack, index) => {
      const last = context.last[index];
      return last && sameItems(stack, last.layers) ? last : resolve(plan, stack, last);
    });
    const configs = records.map(({ config }) => config);
    const value = before && sameItems(configs, before.value) ? before.value : configs;
    const details: Details = {
      value,
      records,
      findings,
      issuesOf: (collect) => recordIssuesOf(slot, records, unused, collect),
    };
    found.lists ??= new Map();
    found.lists.set(slot, details);
    if (origin && origin === byDefault && !lastResolution) defaultList ??= details;
    return origin && { ...origin, value, earlier: undefined, records: undefined };
  };
}
