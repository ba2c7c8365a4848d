import type { IssueData, Reason } from '../issues/issue.js';
import { fold, withinScope } from '../spelling.js';
import { usesNamespace } from './key-index.js';
import { ask } from './layer.js';
import type { Layer, Probe, Slot } from './model.js';
import { type Name, nameOf, nearest } from './near-miss.js';

interface Candidate extends Name {
  name: string;
  isPath: boolean;
  slot: Slot;
  /** Empty where this source may not set it. */
  probes: Probe[];
}

/** Every key and path that a typed key could be meant as. */
function candidatesOf({ lookup, plan, index }: Layer): Candidate[] {
  return plan.slots.flatMap((slot) => {
    const probes = index.probes[slot.index] as Probe[];
    const { namespace, name: bareKey } = slot.field;
    const [key, segments] = usesNamespace(lookup) ? [slot.key, slot.outerSegments] : [bareKey, slot.segments];
    const keys = new Set([key, ...probes.map((probe) => probe.key)]);
    const names = new Set(keys);
    // A link's `name` is more likely someone else's parameter than an attempt at our path `name`.
    if (!lookup.loose || lookup.exhaustive || segments.length > 1) names.add(segments.join('.'));
    return [...names].map((name) => ({ ...nameOf(name, namespace), name, isPath: !keys.has(name), slot, probes }));
  });
}

/** Why a key is ignored, and which setting it was meant for. Nothing if it is read, or is someone else's. */
function diagnose(typed: string, layer: Layer, candidates: Candidate[]): [Reason, Slot?] | undefined {
  const { lookup, plan, index, prefix } = layer;
  if (index.spellings.get(fold(typed)) === typed || plan.slots.some((slot) => slot.records?.split(typed, lookup)))
    return;
  // A holder's name is no typo.
  if ((!lookup.loose || lookup.exhaustive) && candidates.some(({ name }) => name.startsWith(`${typed}.`))) return;

  const { near, edits } = nearest(typed, candidates);
  const isRead = ({ slot, probes, name }: Candidate) =>
    fold(name) === fold(typed) && probes.some((probe) => ask(layer, slot, probe).raw !== undefined);
  if (near.some(isRead)) return;
  const allowed = near.filter(({ probes }) => probes.length > 0);
  if (allowed.length === 0 && edits === 0) return [{ kind: 'not-allowed' }, near[0]?.slot as Slot];
  if (allowed.length === 0 && !lookup.exhaustive) return;

  const suggestions = allowed.map(({ name, isPath, slot, probes }) => {
    const usual =
      probes.find(({ key }) => key === name) ?? probes.find(({ key }) => key === slot.key) ?? (probes[0] as Probe);
    return lookup.locate?.(usual.key, usual)?.key ?? prefix + (isPath && edits === 0 ? usual.key : name);
  });
  const reason: Reason = { kind: 'unknown-key', suggestions: [...new Set(suggestions)] };
  return allowed[0] ? [reason, allowed[0].slot] : [reason];
}

/** Warns of a lookup's keys that nearly match a field, or match one that this source may not set. */
export function strayKeysOf(layers: readonly Layer[]): IssueData[] {
  const unscoped = layers.at(-1) as Layer;
  const { lookup, state, index } = unscoped;
  if (!lookup.keys || lookup.final || state.failure) return [];
  const candidates = candidatesOf(unscoped);

  return [...lookup.keys(index.leaves)].flatMap((key): IssueData[] => {
    const layer = layers.find(({ prefix }) => withinScope(key, prefix)) ?? unscoped;
    const [reason, slot] = diagnose(withinScope(key, layer.prefix), layer, candidates) ?? [];
    if (!reason) return [];
    const where = { source: lookup.source, key, ...lookup.locate?.(key), ...(slot && { path: slot.path }) };
    return [{ severity: 'warning', code: reason.kind, ...where, reason }];
  });
}
