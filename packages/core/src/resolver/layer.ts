import type { Reason } from '../issues/issue.js';
import { attempt, toReason } from '../issues/rejection.js';
import { rejectPromise } from '../lookups/promise.js';
import { isObject, isString, same } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';
import { normalize, stripScope } from '../spelling.js';
import type { Candidate, Layer, LayerLookup, LeafInfo, LookupState, Plan, Setting } from './model.js';
import { getSchemaView } from './schema-view.js';
import { getSpellings } from './spellings.js';

const UNSCOPED: readonly string[] = [''];

/** The slots that a lookup's keys fit, under whichever spelling. */
function matchKeys(layer: Layer, keys: Iterable<string>): Setting[] {
  const { lookup, prefix, plan, view } = layer;
  const settings: Setting[] = [];
  for (const key of keys) {
    const name = stripScope(key, prefix);
    let fitting = !prefix || key.startsWith(prefix) ? view.exact.get(name) : undefined;
    if (!fitting && !lookup.final) {
      const spellings = getSpellings(plan, view);
      const normalized = normalize(name);
      fitting = spellings.settings.get(normalized);
      const meant = fitting && lookup.loose && spellings.keys.get(normalized);
      if (meant) {
        layer.otherSpellings ??= new Map();
        layer.otherSpellings.set(meant, key);
      }
    }
    for (const setting of fitting ?? []) settings.push(setting);
  }
  return settings;
}

/** Tells each of one lookup's layers which slots it may have a value for. */
function findSettings(layers: readonly Layer[]): void {
  const first = layers[0] as Layer;
  const { lookup, plan, view, prefix } = first;
  if (layers.length === 1 && !prefix && lookup['~fill']?.(first)) return;
  const listed = lookup.keys?.(view.leaves);
  // An iterator can be gone through only once.
  const keys = listed && layers.length > 1 ? [...listed] : listed;
  for (const layer of layers) layer.settings = keys ? matchKeys(layer, keys) : plan.settings;
}

/**
 * A lookup's layers, one for each scope. A raw value that is the same as in `old` is not parsed again, so what a
 * parser made keeps its identity.
 */
export function createLayers(
  lookup: LayerLookup,
  plan: Plan,
  scopes: readonly string[] = UNSCOPED,
  old?: readonly Layer[],
): Layer[] {
  const view = getSchemaView(plan, lookup);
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
      view,
      prefix,
      settings: [],
      otherSpellings: undefined,
      texts: undefined,
      candidates: new Array(plan.settings.length),
      old: old?.[at]?.candidates,
    }),
  );
  try {
    findSettings(layers);
    state.status = lookup.status?.();
    state.issues = lookup.issues?.();
  } catch (error) {
    state.failure = { error };
  }
  return layers;
}

/** A reading that is not parsed yet. */
export function createCandidate(
  lookup: Candidate['lookup'],
  setting: Setting,
  leaf: Leaf = setting,
  prefix = '',
  key?: string,
): Candidate {
  return {
    lookup,
    prefix,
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

/** What the lookup holds for a key, under whichever spelling it has. */
export function readRaw({ lookup, prefix, otherSpellings }: Layer, setting: Setting, leaf: Leaf): Candidate {
  const key = prefix + leaf.key;
  const candidate = createCandidate(lookup, setting, leaf, prefix, key);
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
  // A lookup refuses one value by giving an error in its place.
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

/** An SDK may give a new copy each time that it is asked, or change a list in place. */
function isUnchanged({ raw, json }: Candidate, before: Candidate): boolean {
  if (before.rejection || (Array.isArray(raw) && (json === undefined || json !== before.json))) return false;
  return same(raw, before.raw);
}

function firstUsable(layer: Layer, setting: Setting): Candidate | null {
  const before = layer.old?.[setting.index];
  let rejected: Candidate | undefined;
  for (const leaf of layer.view.leavesBySetting[setting.index] as LeafInfo[]) {
    const candidate = readRaw(layer, setting, leaf);
    const { raw } = candidate;
    if (raw == null || (setting.isOr && raw === '')) continue;
    if (!layer.lookup.final && !isString(raw)) {
      rejectPromise(raw);
      if (Array.isArray(raw)) candidate.json = attempt(JSON.stringify, raw);
    }
    if (before?.leaf === leaf && isUnchanged(candidate, before)) candidate.value = before.value;
    else parseInto(candidate, leaf);
    if (candidate.value === undefined && !candidate.rejection) continue;
    if (!rejected && !candidate.rejection) return candidate;

    // The fields of an `or` may all be given one value, and their verdicts on it are one verdict.
    const sameValue = rejected?.raw === raw ? rejected : undefined;
    candidate.earlier = sameValue ? sameValue.earlier : rejected;
    if (!candidate.rejection) return candidate;
    if (sameValue?.rejection)
      candidate.rejection = { kind: 'any', reasons: [sameValue.rejection, candidate.rejection] };
    rejected = candidate;
  }
  return rejected ?? null;
}

/** What `firstUsable` gives for a slot with one key, whose text is at hand and was never read before. */
function fromText({ lookup, view }: Layer, setting: Setting, text: string): Candidate | null {
  const leaf = view.leavesBySetting[setting.index]?.[0] as LeafInfo;
  const candidate = createCandidate(lookup, setting, leaf, '', leaf.key);
  candidate.raw = text;
  parseInto(candidate, leaf);
  return candidate.value === undefined && !candidate.rejection ? null : candidate;
}

/** The layer's first usable value for a slot or, failing that, its last unusable one. */
function readSetting(layer: Layer, setting: Setting): Candidate | null {
  let candidate = layer.candidates[setting.index];
  if (candidate === undefined) {
    try {
      const text = layer.old ? undefined : layer.texts?.[setting.index];
      candidate = text === undefined ? firstUsable(layer, setting) : fromText(layer, setting, text);
    } catch (error) {
      candidate = null;
      if (!layer.state.failure || setting.containsSecret)
        layer.state.failure = { error, secret: setting.containsSecret };
    }
    layer.candidates[setting.index] = candidate;
  }
  return candidate;
}

/** The layer's usable reading for a slot. Those that it passes over are added to `rejected`. */
export function readUsable(layer: Layer, setting: Setting, rejected: Set<Candidate>): Candidate | undefined {
  const candidate = readSetting(layer, setting) ?? undefined;
  const usable = candidate?.rejection ? undefined : candidate;
  for (let other = usable ? usable.earlier : candidate; other; other = other.earlier) rejected.add(other);
  return usable;
}
