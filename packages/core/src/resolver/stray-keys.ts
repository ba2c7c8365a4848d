import { MAX_KEY_WARNINGS } from '../issues/cap.js';
import type { IssueData, Reason } from '../issues/issue.js';
import { getOrMake, same } from '../plain-data.js';
import { withinScope } from '../spelling.js';
import { usesNamespace } from './key-index.js';
import { ask } from './layer.js';
import type { KeyIndex, Layer, Probe, Reading, Slot } from './model.js';
import { type Name, nameOf, nearest } from './near-miss.js';

interface Candidate extends Name {
  name: string;
  isPath: boolean;
  /** A path with no holder in it. */
  isBarePath: boolean;
  slot: Slot;
  /** Empty where this source may not set it. */
  probes: Probe[];
}

function candidatesFor(slot: Slot, { lookup, index }: Layer): Candidate[] {
  const probes = index.probes[slot.index] as Probe[];
  const { namespace, name: bareKey } = slot.field;
  const [key, segments] = usesNamespace(lookup) ? [slot.key, slot.outerSegments] : [bareKey, slot.segments];
  const keys = new Set([key, ...probes.map((probe) => probe.key)]);
  return [...new Set([...keys, segments.join('.')])].map((name) => {
    const isPath = !keys.has(name);
    return { ...nameOf(name, namespace), name, isPath, isBarePath: isPath && segments.length === 1, slot, probes };
  });
}

const candidatesByIndex = /* @__PURE__ */ new WeakMap<KeyIndex, Candidate[]>();

/** Every key and path that a typed key could be meant as. */
function candidatesOf(layer: Layer): Candidate[] {
  const { lookup, plan, index } = layer;
  const candidates = getOrMake(candidatesByIndex, index, () =>
    plan.slots.flatMap((slot) => candidatesFor(slot, layer)),
  );
  // A link's `name` is more likely someone else's parameter than an attempt at our path `name`.
  return lookup.loose && !lookup.exhaustive ? candidates.filter(({ isBarePath }) => !isBarePath) : candidates;
}

type Verdict = [Reason, Slot?];

/** Whether a key needs no word: it is read as it stands, or by `records`, or it is a holder's name. */
function isInOrder(key: string, layer: Layer, candidates: Candidate[]): boolean {
  const { lookup, plan, index, prefix } = layer;
  const typed = withinScope(key, prefix);
  if (key === prefix + typed && index.exact.has(typed)) return true;
  if (plan.slots.some((slot) => slot.records?.split(typed, lookup))) return true;
  return (!lookup.loose || !!lookup.exhaustive) && candidates.some(({ name }) => name.startsWith(`${typed}.`));
}

/** A key whose setting has a value. People's own spelling is worth a word if another one beat it. */
function respeltOf(key: string, { lookup }: Layer, readings: Reading[]): Verdict | undefined {
  const [{ slot, leaf, raw, key: used = '' }] = readings as [Reading];
  if (!lookup.loose || readings.some((reading) => reading.key === key)) return undefined;
  const own = lookup.read(key, leaf, () => {});
  return own == null || same(own, raw) ? undefined : [{ kind: 'respelt', used }, slot];
}

function ignoredOf(near: Candidate[], edits: number, { lookup, prefix }: Layer): Verdict | undefined {
  const allowed = near.filter(({ probes }) => probes.length > 0);
  if (allowed.length === 0 && edits === 0) return [{ kind: 'not-allowed' }, near[0]?.slot as Slot];
  if (allowed.length === 0 && !lookup.exhaustive) return undefined;

  const suggestions = allowed.map(({ name, isPath, slot, probes }) => {
    const usual =
      probes.find(({ key }) => key === name) ?? probes.find(({ key }) => key === slot.key) ?? (probes[0] as Probe);
    return lookup.locate?.(usual.key, usual)?.key ?? prefix + (isPath && edits === 0 ? usual.key : name);
  });
  const reason: Reason = { kind: 'unknown-key', suggestions: [...new Set(suggestions)] };
  return allowed[0] ? [reason, allowed[0].slot] : [reason];
}

/** `pad[top]` may mean `pad.top`, and `margin[top]` or `tags.0` a part of a setting that is only set whole. */
const meaningsOf = (key: string): Set<string> =>
  new Set([key, key.replace(/\[([^[\]]+)\]/g, '.$1'), key.replace(/(\[|\.\d+$).*/s, '')]);

/** Why a key is ignored, and which setting it was meant for. Nothing if it is read, or is someone else's. */
function diagnose(key: string, layers: readonly Layer[], candidates: Candidate[]): Verdict | undefined {
  const unscoped = layers.at(-1) as Layer;
  const layerOf = (name: string) => layers.find(({ prefix }) => withinScope(name, prefix)) ?? unscoped;
  if (isInOrder(key, layerOf(key), candidates)) return undefined;

  for (const meaning of meaningsOf(key)) {
    const layer = layerOf(meaning);
    const { near, edits } = nearest(withinScope(meaning, layer.prefix), candidates);
    // `records` has its own word on the keys that go on from a list's.
    if (meaning !== key && near.some(({ slot }) => slot.records)) return undefined;
    const readings = (edits === 0 && meaning === key ? near : [])
      .flatMap(({ slot, probes }) => probes.map((probe) => ask(layer, slot, probe)))
      .filter(({ raw }) => raw !== undefined);
    if (readings.length > 0) return respeltOf(key, layer, readings);
    if (near.length > 0) return ignoredOf(near, edits, layer);
  }
  return ignoredOf([], Infinity, unscoped);
}

/** Warns of a lookup's keys that nearly match a field, or match one that this source may not set. */
export function strayKeysOf(layers: readonly Layer[]): IssueData[] {
  const unscoped = layers.at(-1) as Layer;
  const { lookup, state, index } = unscoped;
  if (!lookup.keys || lookup.final || state.failure) return [];
  const candidates = candidatesOf(unscoped);

  const issues: IssueData[] = [];
  for (const key of [...lookup.keys(index.leaves)]) {
    const [reason, slot] = diagnose(key, layers, candidates) ?? [];
    if (!reason) continue;
    const where = { source: lookup.source, key, ...lookup.locate?.(key), ...(slot && { path: slot.path }) };
    issues.push({ severity: 'warning', code: reason.kind === 'respelt' ? 'spelling' : reason.kind, ...where, reason });
    if (issues.length > MAX_KEY_WARNINGS) break;
  }
  return issues;
}
