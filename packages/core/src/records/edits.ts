// What one layer's indexed keys say about a list.
import type { Reason } from '../issues/issue.js';
import { addTo, getOrMake } from '../plain-data.js';
import { indexOf } from '../resolver/key-index.js';
import { readingOf } from '../resolver/layer.js';
import type { Finding, Layer, Plan, Reading, RecordList, Slot, Source } from '../resolver/model.js';
import { spellingsOf } from '../resolver/spellings.js';
import { fold, withinScope } from '../spelling.js';
import { listLeavesOf, type Match, matchIndexed } from './indexed-key.js';

/** The keys of one index. */
export interface Edit {
  index: number;
  /** Stands for its first key, in origins and issues. */
  reading: Reading;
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
  findings: Finding[];
}

export interface Edits {
  /** In numeric order. */
  edits: Edit[];
  /** The keys that are ignored. */
  findings: Finding[];
}

const NO_EDITS: Edits = { edits: [], findings: [] };

/** The members that a key sets. */
export function membersSetBy(rest: string, plan: Plan, source: Source): Slot[] {
  const index = indexOf(plan, source);
  const key = index.exact.has(rest) || !source.loose ? rest : spellingsOf(plan, index).keys.get(fold(rest));
  return index.exact.get(key ?? '') ?? plan.slots.filter((slot) => slot.records?.split(rest, source));
}

/** Why an indexed key is not read at all, if it is not. */
function objectionTo(
  key: string,
  { rest, index, leaf, isMisspelt }: Match,
  layer: Layer,
  slot: Slot,
): Reason | undefined {
  const { lookup, prefix } = layer;
  if (isMisspelt) {
    const usual = `${prefix}${leaf.key}.${index}${rest && `.${rest}`}`;
    // A lookup that spells keys its own way lists those that it does not read under a spelling that fits none.
    return { kind: 'unknown-key', suggestions: lookup.locate?.(key) ? [] : [usual] };
  }
  if (layer.index.probes[slot.index]?.length) return undefined;
  // A list that is closed to this source closes its members too, unless they name it themselves.
  const { plan } = slot.records as RecordList;
  const members = membersSetBy(rest, plan, lookup);
  return members.length > 0 && members.every(({ field }) => field.sources) ? undefined : { kind: 'not-allowed' };
}

/** Whether a key continues a list's own, as `series.color` does. */
const goesOnFrom = (key: string, list: string): boolean =>
  ['.', '['].some((mark) => fold(key).startsWith(fold(list) + mark));

function findEdits(layer: Layer, slot: Slot): Edits {
  const { lookup, prefix, plan, state } = layer;
  if (!lookup.keys || lookup.final || state.failure) return NO_EDITS;
  const leaves = listLeavesOf(slot, plan, lookup);
  // Given the list's leaf, a lookup would locate the list's own key.
  const speller = { source: lookup.source, locate: (key: string) => lookup.locate?.(key) };
  const byIndex = new Map<number, Edit>();
  const findings: Finding[] = [];
  // A lookup that spells keys its own way needs a closed list's leaves too, to translate its indexed keys.
  const isOpen = layer.index.probes[slot.index]?.length;
  for (const key of lookup.keys(isOpen ? layer.index.leaves : [...layer.index.leaves, ...leaves])) {
    const name = lookup.loose || key.startsWith(prefix) ? withinScope(key, prefix) : '';
    // A field may have such a key for its own.
    if (spellingsOf(plan, layer.index).keys.has(fold(name))) continue;
    const match = matchIndexed(name, leaves, lookup);
    if (!match) {
      const isStray =
        leaves.some((leaf) => goesOnFrom(name, leaf.key)) &&
        !plan.slots.some((other) => other.records?.split(name, lookup));
      const reading = readingOf(speller, slot, slot, prefix, key);
      if (isStray)
        findings.push({
          severity: 'warning',
          code: 'unknown-key',
          reading,
          reason: { kind: 'unknown-key', suggestions: [] },
        });
      continue;
    }
    const { index, rest, leaf } = match;
    const reading = readingOf(speller, slot, leaf, prefix, key);
    const reason = objectionTo(key, match, layer, slot);
    if (reason) {
      findings.push({ severity: 'warning', code: reason.kind, reading, reason, within: `.${index}` });
      continue;
    }
    const edit = getOrMake(byIndex, index, () => ({ index, reading, members: new Map() }));
    if (rest) addTo(edit.members, rest, key);
    else edit.own = key;
  }
  return { edits: [...byIndex.values()].sort((a, b) => a.index - b.index), findings };
}

/** Kept on the layer, since a `WeakMap` of such short-lived keys makes the garbage collector's work many times harder. */
interface LayerWithEdits extends Layer {
  edits?: Map<Slot, Edits>;
}

/** A layer's indexed keys for a list. They are sorted out once, however many components share the layer. */
export function editsOf(layer: LayerWithEdits, slot: Slot): Edits {
  layer.edits ??= new Map();
  return getOrMake(layer.edits, slot, () => findEdits(layer, slot));
}
