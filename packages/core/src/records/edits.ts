// Finds the indexed keys that one layer has for a list of records, and groups them by the record that they name.
import type { Reason } from '../issues/issue.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { addTo, getOrCreate } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import { guard } from '../resolver/layer.js';
import type { Candidate, Layer, PendingIssue, Plan, RecordList, Setting, Source } from '../resolver/model.js';
import { getSchemaView } from '../resolver/schema-view.js';
import { getSpellings, normalizeKey } from '../resolver/spellings.js';
import { suggestKeys } from '../resolver/suggest-keys.js';
import { CLEAR, normalize, ORDER, stripScope } from '../spelling.js';
import { getListLeaves, type Match, matchIndexed } from './indexed-key.js';
import { isIndex } from './record-names.js';

/** A layer's keys for one record. */
export interface Edit {
  /** The record's name in the keys. */
  name: string;
  /** The list's leaf that the first key starts with. */
  list: LeafInfo;
  /** Represents the first key in issues. */
  candidate: Candidate;
  /** The key for the whole record, if there is one: `series.0`. */
  recordKey?: string;
  /** The members' full keys, by the text after the name. */
  memberKeys: Map<string, string[]>;
  /** Set when the edit is first applied. An index that leaves a gap is never read. */
  result?: EditResult;
  /** For the order, the lowest layer of each new record. */
  blankLayer?: Layer;
  /** The cache of `mergeEdits`. */
  merged?: Map<Edit, Edit>;
}

export interface EditResult {
  /** Highest precedence first. */
  layers: Layer[];
  /** The edit replaces the record from the lower layers, instead of changing some of its members. */
  replacesRecord: boolean;
  /** Only an edit that sets something can add a record. */
  setsAnything: boolean;
  /** Why the key for the whole record cannot be used, if it cannot. */
  rejection?: Reason;
}

export interface Edits {
  /** By the record's name. */
  edits: Map<string, Edit>;
  /** The order key, as the `recordKey` of an edit. */
  order: Edit | undefined;
  /** Warnings about the keys that are ignored. */
  pendingIssues: PendingIssue[];
}

const NO_EDITS: Edits = { edits: /* @__PURE__ */ new Map(), order: undefined, pendingIssues: [] };

/** Returns the members that the text after an index sets. */
export function findMembers(rest: string, plan: Plan, source: Source): Setting[] {
  const view = getSchemaView(plan, source);
  const key =
    view.settingsByKey.has(rest) || !source.loose ? rest : getSpellings(plan, view).keys.get(normalizeKey(rest, view));
  return view.settingsByKey.get(key ?? '') ?? plan.settings.filter((setting) => setting.records?.split(rest, source));
}

/** Returns the reason to ignore an indexed key, if there is one. */
function checkKey(
  key: string,
  match: Match,
  { lookup, scope, plan, view }: Layer,
  setting: Setting,
): Reason | undefined {
  const { rest, isMisspelt } = match;
  if (isMisspelt) {
    // Our spelling would be a wrong suggestion for a lookup that has its own.
    const suggestions = lookup.locate?.(key) ? [] : suggestKeys(stripScope(key, scope), plan, lookup);
    return { kind: 'unknown-key', suggestions: suggestions.map((suggestion) => scope + suggestion) };
  }
  if (view.leavesBySetting[setting.index]?.length) return undefined;
  // If a list is closed to a source, so are its members, unless their own `sources` include that source.
  const members = findMembers(rest, (setting.records as RecordList).plan, lookup);
  return members.length > 0 && members.every(({ field }) => field.sources) ? undefined : { kind: 'not-allowed' };
}

/** Whether a key starts with a list's key but has no valid index, like `series.color`. */
function lacksIndex(name: string, leaves: readonly LeafInfo[], { plan, lookup }: Layer): boolean {
  const starts = leaves.flatMap(({ key }) => [`${normalize(key)}.`, `${normalize(key)}[`]);
  return (
    starts.some((start) => normalize(name).startsWith(start)) &&
    !plan.settings.some((setting) => setting.records?.split(name, lookup))
  );
}

function findEdits(layer: Layer, setting: Setting): Edits {
  const { lookup, scope, plan, view } = layer;
  if (!lookup.keys || lookup.final) return NO_EDITS;
  const leaves = getListLeaves(setting, view);
  const edits = new Map<string, Edit>();
  const pendingIssues: PendingIssue[] = [];
  for (const key of guard(layer, () => [...(lookup.keys?.() ?? [])]) ?? []) {
    const name = lookup.loose || key.startsWith(scope) ? stripScope(key, scope) : '';
    if (key.endsWith(CLEAR)) continue;
    // Another field may declare a key that looks like an indexed one.
    if (getSpellings(plan, view).keys.has(normalizeKey(name, view))) continue;
    const candidate = createCandidate(lookup, setting, key, scope);
    const match = matchIndexed(name, setting, view, lookup);
    if (!match) {
      const meant = leaves.find((leaf) => normalize(name) === normalize(leaf.key + ORDER));
      const reason: Reason = { kind: 'unknown-key', suggestions: meant ? [`${scope}${meant.key}.${ORDER}`] : [] };
      if (lacksIndex(name, leaves, layer))
        pendingIssues.push({ severity: 'warning', code: reason.kind, candidate, reason });
      continue;
    }
    const { name: record, rest, leaf: list } = match;
    const reason = checkKey(key, match, layer, setting);
    if (reason) {
      const within = isIndex(record) ? `.${record}` : '';
      pendingIssues.push({ severity: 'warning', code: reason.kind, candidate, reason, within });
      continue;
    }
    const edit = getOrCreate(edits, record, () => ({ name: record, list, candidate, memberKeys: new Map() }));
    if (rest) addTo(edit.memberKeys, rest, key);
    else edit.recordKey = key;
  }
  const order = edits.get(ORDER);
  edits.delete(ORDER);
  return { edits, order, pendingIssues };
}

/** Combines the keys that name one record by its index and by its id. If both set a member, the id wins. */
export function mergeEdits(byIndex: Edit, byId: Edit): Edit {
  byId.merged ??= new Map();
  return getOrCreate(byId.merged, byIndex, () => {
    const { name, list, candidate, recordKey = byIndex.recordKey } = byId;
    const memberKeys = new Map(byIndex.memberKeys);
    for (const [rest, keys] of byId.memberKeys) memberKeys.set(rest, [...(memberKeys.get(rest) ?? []), ...keys]);
    return { name, list, candidate, memberKeys, ...(recordKey !== undefined && { recordKey }) };
  });
}

/** The cache is on the layer, because a `WeakMap` with such short-lived keys makes garbage collection much slower. */
interface LayerWithEdits extends Layer {
  edits?: Map<Setting, Edits>;
}

/** Returns a layer's edits for a list. They are found once, however many components share the layer. */
export function getEdits(layer: LayerWithEdits, setting: Setting): Edits {
  layer.edits ??= new Map();
  return getOrCreate(layer.edits, setting, () => findEdits(layer, setting));
}
