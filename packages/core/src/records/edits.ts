// What one layer's indexed keys say about a list.
import type { Reason } from '../issues/issue.js';
import { addTo, getOrCreate } from '../plain-data.js';
import { createCandidate } from '../resolver/layer.js';
import type { Candidate, Layer, PendingIssue, Plan, RecordList, Setting, Source } from '../resolver/model.js';
import { getSchemaView } from '../resolver/schema-view.js';
import { getSpellings } from '../resolver/spellings.js';
import { normalize, stripScope } from '../spelling.js';
import { listLeavesOf, type Match, matchIndexed } from './indexed-key.js';

/** The keys of one index. */
export interface Edit {
  index: number;
  /** Stands for its first key, in origins and issues. */
  candidate: Candidate;
  /** The key of the record as a whole: `series.0`. */
  own?: string;
  /** The whole keys of members, by what follows the index. */
  members: Map<string, string[]>;
  /** What it comes to, once that was needed. A far index is never read. */
  read?: RecordEdit;
}

export interface RecordEdit {
  /** The highest first. */
  layers: Layer[];
  /** It replaces the record, and does not change the one from below. */
  isFresh: boolean;
  /** It sets something, so it can add a record. */
  counts: boolean;
  pendingIssues: PendingIssue[];
}

export interface Edits {
  /** In numeric order. */
  edits: Edit[];
  /** The keys that are ignored. */
  pendingIssues: PendingIssue[];
}

const NO_EDITS: Edits = { edits: [], pendingIssues: [] };

/** The members that a key sets. */
export function membersSetBy(rest: string, plan: Plan, source: Source): Setting[] {
  const index = getSchemaView(plan, source);
  const key = index.exact.has(rest) || !source.loose ? rest : getSpellings(plan, index).keys.get(normalize(rest));
  return index.exact.get(key ?? '') ?? plan.settings.filter((setting) => setting.records?.split(rest, source));
}

/** Why an indexed key is not read at all, if it is not. */
function objectionTo(
  key: string,
  { rest, index, leaf, isMisspelt }: Match,
  layer: Layer,
  setting: Setting,
): Reason | undefined {
  const { lookup, prefix } = layer;
  if (isMisspelt) {
    const usual = `${prefix}${leaf.key}.${index}${rest && `.${rest}`}`;
    // A lookup that spells keys its own way lists those that it does not read under a spelling that fits none.
    return { kind: 'unknown-key', suggestions: lookup.locate?.(key) ? [] : [usual] };
  }
  if (layer.view.leavesBySetting[setting.index]?.length) return undefined;
  // A list that is closed to this source closes its members too, unless they name it themselves.
  const { plan } = setting.records as RecordList;
  const members = membersSetBy(rest, plan, lookup);
  return members.length > 0 && members.every(({ field }) => field.sources) ? undefined : { kind: 'not-allowed' };
}

/** Whether a key continues a list's own, as `series.color` does. */
const goesOnFrom = (key: string, list: string): boolean =>
  ['.', '['].some((mark) => normalize(key).startsWith(normalize(list) + mark));

function findEdits(layer: Layer, setting: Setting): Edits {
  const { lookup, prefix, plan, state } = layer;
  if (!lookup.keys || lookup.final || state.failure) return NO_EDITS;
  const leaves = listLeavesOf(setting, plan, lookup);
  // Given the list's leaf, a lookup would locate the list's own key.
  const speller = { source: lookup.source, locate: (key: string) => lookup.locate?.(key) };
  const byIndex = new Map<number, Edit>();
  const pendingIssues: PendingIssue[] = [];
  // A lookup that spells keys its own way needs a closed list's leaves too, to translate its indexed keys.
  const isOpen = layer.view.leavesBySetting[setting.index]?.length;
  for (const key of lookup.keys(isOpen ? layer.view.leaves : [...layer.view.leaves, ...leaves])) {
    const name = lookup.loose || key.startsWith(prefix) ? stripScope(key, prefix) : '';
    // A field may have such a key for its own.
    if (getSpellings(plan, layer.view).keys.has(normalize(name))) continue;
    const match = matchIndexed(name, leaves, lookup);
    if (!match) {
      const isStray =
        leaves.some((leaf) => goesOnFrom(name, leaf.key)) &&
        !plan.settings.some((other) => other.records?.split(name, lookup));
      const candidate = createCandidate(speller, setting, setting, prefix, key);
      if (isStray)
        pendingIssues.push({
          severity: 'warning',
          code: 'unknown-key',
          candidate,
          reason: { kind: 'unknown-key', suggestions: [] },
        });
      continue;
    }
    const { index, rest, leaf } = match;
    const candidate = createCandidate(speller, setting, leaf, prefix, key);
    const reason = objectionTo(key, match, layer, setting);
    if (reason) {
      pendingIssues.push({ severity: 'warning', code: reason.kind, candidate, reason, within: `.${index}` });
      continue;
    }
    const edit = getOrCreate(byIndex, index, () => ({ index, candidate, members: new Map() }));
    if (rest) addTo(edit.members, rest, key);
    else edit.own = key;
  }
  return { edits: [...byIndex.values()].sort((a, b) => a.index - b.index), pendingIssues };
}

/** Kept on the layer, since a `WeakMap` of such short-lived keys makes the garbage collector's work many times harder. */
interface LayerWithEdits extends Layer {
  edits?: Map<Setting, Edits>;
}

/** A layer's indexed keys for a list. They are sorted out once, however many components share the layer. */
export function getEdits(layer: LayerWithEdits, setting: Setting): Edits {
  layer.edits ??= new Map();
  return getOrCreate(layer.edits, setting, () => findEdits(layer, setting));
}
