// Reads and parses one setting from one layer.
import type { Reason } from '../issues/issue.js';
import { attempt, toReason } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { rejectPromise } from '../lookups/promise.js';
import { isObject, isString, same } from '../plain-data.js';
import { recordFailure } from './layer.js';
import type { Candidate, Layer, Setting } from './model.js';

/** Returns a candidate that has no value yet. */
export function createCandidate(
  lookup: Candidate['lookup'],
  setting: Setting,
  key?: string,
  scope = '',
  leaf?: LeafInfo,
): Candidate {
  return {
    lookup,
    scope,
    setting,
    leaf,
    key,
    raw: undefined,
    json: undefined,
    value: undefined,
    rejection: undefined,
    warning: undefined,
    earlier: undefined,
    secret: lookup.secret,
  };
}

/** Reads a leaf's raw value, under its declared key or else under the lookup's own spelling of that key. */
export function readRaw({ lookup, scope, otherSpellings }: Layer, setting: Setting, leaf: LeafInfo): Candidate {
  const key = scope + leaf.key;
  const candidate = createCandidate(lookup, setting, key, scope, leaf);
  const warn = (text: string, reason?: Reason) => {
    candidate.warning = reason ?? { kind: 'remark', text };
  };
  candidate.raw = lookup.read(key, leaf, warn);
  const otherSpelling = candidate.raw == null && otherSpellings?.get(leaf.key);
  if (otherSpelling) {
    candidate.key = otherSpelling;
    candidate.raw = lookup.read(otherSpelling, leaf, warn);
  }
  return candidate;
}

function parseInto(candidate: Candidate, { parse }: LeafInfo): void {
  const { raw, lookup } = candidate;
  // A lookup rejects a single value by returning an error in its place.
  if (isObject(raw) && raw instanceof Error && !lookup.final) {
    candidate.rejection = { kind: 'unreadable', text: raw.message };
    return;
  }
  try {
    candidate.value = parse(raw);
  } catch (error) {
    candidate.rejection = toReason(error);
  }
}

/**
 * Compares by content, because an SDK may return a new copy on each read, or change an object in place. A prop that is
 * an object is always checked again, which is quicker than keeping its JSON.
 */
function isUnchanged({ raw, json, lookup }: Candidate, previous: Candidate): boolean {
  if (previous.rejection || json !== previous.json) return false;
  if (isObject(raw) && json === undefined && (lookup.final || Array.isArray(raw))) return false;
  return same(raw, previous.raw);
}

/** Tries each of a setting's keys. Returns the first usable candidate, or else the last rejected one. */
function findCandidate(layer: Layer, setting: Setting): Candidate | null {
  const previous = layer.previous?.[setting.index];
  let rejected: Candidate | undefined;
  for (const leaf of layer.view.leavesBySetting[setting.index] as LeafInfo[]) {
    const candidate = readRaw(layer, setting, leaf);
    const { raw } = candidate;
    if (raw == null || (setting.isOr && raw === '')) continue;
    if (!layer.lookup.final && !isString(raw)) {
      rejectPromise(raw);
      if (isObject(raw)) candidate.json = attempt(JSON.stringify, raw);
    }
    if (previous?.leaf === leaf && isUnchanged(candidate, previous)) candidate.value = previous.value;
    else parseInto(candidate, leaf);
    if (candidate.value === undefined && !candidate.rejection) continue;
    if (!rejected && !candidate.rejection) return candidate;

    // When several fields of an `or` reject the same raw value, their reasons are merged into one issue.
    const sameValue = rejected?.raw === raw ? rejected : undefined;
    candidate.earlier = sameValue ? sameValue.earlier : rejected;
    if (!candidate.rejection) return candidate;
    if (sameValue?.rejection)
      candidate.rejection = { kind: 'any', reasons: [sameValue.rejection, candidate.rejection] };
    rejected = candidate;
  }
  return rejected ?? null;
}

/** Presets, computed defaults and rules see an unchecked prop as a checked one if it is valid, and else as it is. */
function findUnchecked(layer: Layer, setting: Setting): Candidate | null {
  const leaves = layer.view.leavesBySetting[setting.index] as LeafInfo[];
  const candidate = readRaw(layer, setting, leaves[0] as LeafInfo);
  const { raw } = candidate;
  if (raw != null && !setting.records) for (const { parse } of leaves) candidate.value ??= attempt(parse, raw);
  candidate.value ??= raw;
  return raw === undefined ? null : candidate;
}

function getCandidate(layer: Layer, setting: Setting): Candidate | null {
  let candidate = layer.candidates[setting.index];
  if (candidate === undefined) {
    try {
      candidate = (layer.lookup.unchecked ? findUnchecked : findCandidate)(layer, setting);
    } catch (error) {
      candidate = null;
      recordFailure(layer.lookup, error, setting.containsSecret);
    }
    layer.candidates[setting.index] = candidate;
  }
  return candidate;
}

/** Returns the layer's usable candidate for a setting, if it has one. Adds the unusable ones to `rejected`. */
export function readUsable(layer: Layer, setting: Setting, rejected: Set<Candidate>): Candidate | undefined {
  const candidate = getCandidate(layer, setting) ?? undefined;
  const usable = candidate?.rejection ? undefined : candidate;
  for (let other = usable ? usable.earlier : candidate; other; other = other.earlier) rejected.add(other);
  return usable;
}
