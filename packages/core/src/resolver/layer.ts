import type { LookupObject, Status } from '../lookups/lookup.js';
import { Rejection } from '../parsers/field-type.js';
import { fold, withinScope } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';
import type { Plan, Slot } from '../schema/plan.js';
import type { Issue } from './issues.js';
import { indexOf, type Probe } from './key-index.js';

/** One raw value and what it parsed to. */
export interface Reading {
  lookup: LookupObject;
  slot: Slot;
  leaf: Leaf;
  key: string;
  raw: unknown;
  /** A `Rejection` when it cannot be used. */
  value: unknown;
  warning: string | undefined;
  /** The unusable value that the same lookup held under a key tried earlier. */
  earlier: Reading | undefined;
}

/** What one lookup says about one plan. A slot is read when first asked for, and only once. */
export interface Layer {
  lookup: LookupObject;
  /** The slots that it may have a value for. */
  slots: Iterable<Slot>;
  /** The scopes to try before a key, ending in `''`. */
  prefixes: readonly string[];
  readings: (Reading | null | undefined)[];
  /** The raw value for a key, under whichever spelling the lookup has. */
  ask(key: string, leaf: Leaf): unknown;
  read(slot: Slot): Reading | null;
  status?: Status | undefined;
  /** The lookup's own. */
  issues?: readonly Issue[] | undefined;
  /** Kept once asked for, since many components may share the layer. */
  strayKeys?: Issue[];
  /** The first thing that the lookup threw. */
  failure?: { error: unknown; secret?: boolean };
}

/** A raw value that is the same as in `old` is not parsed again, so what a parser made keeps its identity. */
export function createLayer(
  lookup: LookupObject,
  plan: Plan,
  scopes: readonly string[] = [''],
  old?: Layer['readings'],
): Layer {
  const { probes, leaves, exact, folded, spellings } = indexOf(plan, lookup);
  const { final, loose } = lookup;
  const prefixes = final ? [''] : scopes;
  const readings: Layer['readings'] = new Array(plan.slots.length);
  let respelt: Map<string, string> | undefined;
  // Both describe the last call of `ask`.
  let key: string;
  let warning: string | undefined;
  const warn = (message: string) => {
    warning = message;
  };

  function slotsFor(keys: Iterable<string>): Slot[] {
    const found: Slot[] = [];
    for (const key of keys) {
      for (const prefix of prefixes) {
        const name = withinScope(key, prefix);
        let fitting = !prefix || key.startsWith(prefix) ? exact.get(name) : undefined;
        if (!fitting) {
          const spelling = fold(name);
          const meant = spellings.get(spelling);
          if (meant && loose) respelt = (respelt ?? new Map<string, string>()).set(prefix + meant, key);
          fitting = folded.get(spelling);
        }
        if (fitting) for (const slot of fitting) found.push(slot);
      }
    }
    return found;
  }

  function ask(declared: string, leaf: Leaf): unknown {
    key = declared;
    warning = undefined;
    const raw = lookup.read(key, leaf, warn);
    if (raw != null || !respelt?.has(key)) return raw;
    key = respelt.get(key) as string;
    return lookup.read(key, leaf, warn);
  }

  function readSlot(slot: Slot): Reading | null {
    const before = old?.[slot.index];
    let reading: Reading | undefined;
    for (const prefix of prefixes) {
      for (const leaf of probes[slot.index] as Probe[]) {
        const raw = ask(prefix + leaf.key, leaf);
        if (raw == null || (raw === '' && slot.isOr)) continue;
        // An SDK may change a list in place, so an array is always parsed again.
        const known = before?.leaf === leaf && before.raw === raw && !Array.isArray(raw);
        const value = known ? before.value : leaf.parse(raw, final);
        if (value === undefined) continue;
        // A lookup that reads by path gives each field of an `or` the same value: only the last verdict counts.
        const earlier = reading?.raw === raw ? reading.earlier : reading;
        reading = { lookup, slot, leaf, key, raw, value, warning, earlier };
        if (!(value instanceof Rejection)) return reading;
      }
    }
    return reading ?? null;
  }

  const layer: Layer = {
    lookup,
    slots: [],
    prefixes,
    readings,
    ask,
    read(slot) {
      try {
        if (readings[slot.index] === undefined) readings[slot.index] = readSlot(slot);
      } catch (error) {
        readings[slot.index] = null;
        if (!layer.failure || slot.secret) layer.failure = { error, secret: slot.secret };
      }
      return readings[slot.index] as Reading | null;
    },
  };
  try {
    layer.slots = lookup.keys ? slotsFor(lookup.keys(leaves)) : plan.slots;
    layer.status = lookup.status?.();
    layer.issues = lookup.issues?.();
  } catch (error) {
    layer.failure = { error };
  }
  return layer;
}
