import type { Reason } from '../issues/issue.js';
import { attempt, causeOf } from '../issues/refusal.js';
import { refusePromise } from '../lookups/promise.js';
import { isObject, isString, same } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';
import { fold, withinScope } from '../spelling.js';
import { indexOf } from './key-index.js';
import type { Layer, LayerLookup, LookupState, Plan, Probe, Reading, Slot } from './model.js';
import { spellingsOf } from './spellings.js';

const UNSCOPED: readonly string[] = [''];

/** The slots that a lookup's keys fit, under whichever spelling. */
function slotsFor(layer: Layer, keys: Iterable<string>): Slot[] {
  const { lookup, prefix, plan, index } = layer;
  const slots: Slot[] = [];
  for (const key of keys) {
    const name = withinScope(key, prefix);
    let fitting = !prefix || key.startsWith(prefix) ? index.exact.get(name) : undefined;
    if (!fitting && !lookup.final) {
      const spellings = spellingsOf(plan, index);
      const folded = fold(name);
      fitting = spellings.slots.get(folded);
      const meant = fitting && lookup.loose && spellings.keys.get(folded);
      if (meant) {
        layer.respelt ??= new Map();
        layer.respelt.set(meant, key);
      }
    }
    for (const slot of fitting ?? []) slots.push(slot);
  }
  return slots;
}

/** Tells each of one lookup's layers which slots it may have a value for. */
function findSlots(layers: readonly Layer[]): void {
  const first = layers[0] as Layer;
  const { lookup, plan, index, prefix } = first;
  if (layers.length === 1 && !prefix && lookup['~fill']?.(first)) return;
  const listed = lookup.keys?.(index.leaves);
  // An iterator can be gone through only once.
  const keys = listed && layers.length > 1 ? [...listed] : listed;
  for (const layer of layers) layer.slots = keys ? slotsFor(layer, keys) : plan.slots;
}

/**
 * A lookup's layers, one for each scope. A raw value that is the same as in `old` is not parsed again, so what a
 * parser made keeps its identity.
 */
export function layersOf(
  lookup: LayerLookup,
  plan: Plan,
  scopes: readonly string[] = UNSCOPED,
  old?: readonly Layer[],
): Layer[] {
  const index = indexOf(plan, lookup);
  const prefixes = lookup.final ? UNSCOPED : scopes;
  const state: LookupState = {
    prefixes,
    status: undefined,
    issues: undefined,
    failure: undefined,
    strayKeys: undefined,
  };
  const layers = prefixes.map(
    (prefix, at): Layer => ({
      lookup,
      state,
      plan,
      index,
      prefix,
      slots: [],
      respelt: undefined,
      texts: undefined,
      readings: new Array(plan.slots.length),
      old: old?.[at]?.readings,
    }),
  );
  try {
    findSlots(layers);
    state.status = lookup.status?.();
    state.issues = lookup.issues?.();
  } catch (error) {
    state.failure = { error };
  }
  return layers;
}

/** A reading that is not parsed yet. */
export function readingOf(
  lookup: Reading['lookup'],
  slot: Slot,
  leaf: Leaf = slot,
  prefix = '',
  key?: string,
): Reading {
  return {
    lookup,
    prefix,
    slot,
    leaf,
    key,
    raw: undefined,
    json: undefined,
    value: undefined,
    refusal: undefined,
    remark: undefined,
    earlier: undefined,
    secret: lookup.secret,
  };
}

/** What the lookup holds for a key, under whichever spelling it has. */
export function ask({ lookup, prefix, respelt }: Layer, slot: Slot, leaf: Leaf): Reading {
  const key = prefix + leaf.key;
  const reading = readingOf(lookup, slot, leaf, prefix, key);
  const warn = (text: string, reason?: Reason) => {
    reading.remark = reason ?? { kind: 'remark', text };
  };
  reading.raw = lookup.read(key, leaf, warn);
  const otherSpelling = reading.raw == null && respelt?.get(leaf.key);
  if (otherSpelling) {
    reading.key = otherSpelling;
    reading.raw = lookup.read(otherSpelling, leaf, warn);
  }
  return reading;
}

function parseInto(reading: Reading, { parse }: Probe): void {
  const { raw, lookup } = reading;
  // A lookup refuses one value by giving an error in its place.
  if (isObject(raw) && raw instanceof Error && !lookup.final) {
    reading.refusal = { kind: 'unreadable', text: raw.message };
    return;
  }
  try {
    reading.value = parse(raw);
  } catch (error) {
    reading.refusal = causeOf(error);
  }
}

/** An SDK may give a new copy each time that it is asked, or change a list in place. */
function isUnchanged({ raw, json }: Reading, before: Reading): boolean {
  if (before.refusal || (Array.isArray(raw) && (json === undefined || json !== before.json))) return false;
  return same(raw, before.raw);
}

function firstUsable(layer: Layer, slot: Slot): Reading | null {
  const before = layer.old?.[slot.index];
  let refused: Reading | undefined;
  for (const probe of layer.index.probes[slot.index] as Probe[]) {
    const reading = ask(layer, slot, probe);
    const { raw } = reading;
    if (raw == null || (slot.isOr && raw === '')) continue;
    if (!layer.lookup.final && !isString(raw)) {
      refusePromise(raw);
      if (Array.isArray(raw)) reading.json = attempt(JSON.stringify, raw);
    }
    if (before?.leaf === probe && isUnchanged(reading, before)) reading.value = before.value;
    else parseInto(reading, probe);
    if (reading.value === undefined && !reading.refusal) continue;
    if (!refused && !reading.refusal) return reading;

    // The fields of an `or` may all be given one value, and their verdicts on it are one verdict.
    const sameValue = refused?.raw === raw ? refused : undefined;
    reading.earlier = sameValue ? sameValue.earlier : refused;
    if (!reading.refusal) return reading;
    if (sameValue?.refusal) reading.refusal = { kind: 'any', reasons: [sameValue.refusal, reading.refusal] };
    refused = reading;
  }
  return refused ?? null;
}

/** What `firstUsable` gives for a slot with one key, whose text is at hand and was never read before. */
function fromText({ lookup, index }: Layer, slot: Slot, text: string): Reading | null {
  const probe = index.probes[slot.index]?.[0] as Probe;
  const reading = readingOf(lookup, slot, probe, '', probe.key);
  reading.raw = text;
  parseInto(reading, probe);
  return reading.value === undefined && !reading.refusal ? null : reading;
}

/** The layer's first usable value for a slot or, failing that, its last unusable one. */
function readSlot(layer: Layer, slot: Slot): Reading | null {
  let reading = layer.readings[slot.index];
  if (reading === undefined) {
    try {
      const text = layer.old ? undefined : layer.texts?.[slot.index];
      reading = text === undefined ? firstUsable(layer, slot) : fromText(layer, slot, text);
    } catch (error) {
      reading = null;
      if (!layer.state.failure || slot.hidden) layer.state.failure = { error, secret: slot.hidden };
    }
    layer.readings[slot.index] = reading;
  }
  return reading;
}

/** The layer's usable reading for a slot. Those that it passes over are added to `rejected`. */
export function take(layer: Layer, slot: Slot, rejected: Set<Reading>): Reading | undefined {
  const reading = readSlot(layer, slot) ?? undefined;
  const usable = reading?.refusal ? undefined : reading;
  for (let other = usable ? usable.earlier : reading; other; other = other.earlier) rejected.add(other);
  return usable;
}
