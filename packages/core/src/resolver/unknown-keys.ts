// Warns about the keys that a lookup has but that no field reads.
import type { IssueData, Reason } from '../issues/issue.js';
import { MAX_KEY_WARNINGS } from '../issues/limit.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { getOrCreate, same } from '../plain-data.js';
import { stripScope } from '../spelling.js';
import { readRaw } from './candidate.js';
import { guard } from './layer.js';
import type { Candidate, Layer, PlanView, Setting } from './model.js';
import { findNearest, type Name, toName } from './near-miss.js';
import { usesNamespace } from './schema-view.js';

interface KnownName extends Name {
  name: string;
  isPath: boolean;
  /** A path with no holder in it. */
  isBarePath: boolean;
  setting: Setting;
  /** Empty if this source may not set the setting. */
  leaves: LeafInfo[];
}

function getNamesOfSetting(setting: Setting, { lookup, view }: Layer): KnownName[] {
  const leaves = view.leavesBySetting[setting.index] as LeafInfo[];
  const { namespace, name: bareKey } = setting.field;
  const [key, segments] = usesNamespace(lookup)
    ? [setting.key, setting.namespacedSegments]
    : [bareKey, setting.segments];
  const keys = new Set([key, ...leaves.map((leaf) => leaf.key)]);
  return [...new Set([...keys, segments.join('.')])].map((name) => {
    const isPath = !keys.has(name);
    return { ...toName(name, namespace), name, isPath, isBarePath: isPath && segments.length === 1, setting, leaves };
  });
}

const namesByView = /* @__PURE__ */ new WeakMap<PlanView, KnownName[]>();

/** Returns every key and path that a typed key may have been meant as. */
function getKnownNames(layer: Layer): KnownName[] {
  const { lookup, plan, view } = layer;
  const knownNames = getOrCreate(namesByView, view, () =>
    plan.settings.flatMap((setting) => getNamesOfSetting(setting, layer)),
  );
  // A link's `name` is more likely someone else's parameter than an attempt at our path `name`.
  return lookup.loose && !lookup.exhaustive ? knownNames.filter(({ isBarePath }) => !isBarePath) : knownNames;
}

type Diagnosis = [Reason, Setting?];

/** Whether a key is a declared key, an indexed key or the name of a holder. */
function isKnownKey(key: string, layer: Layer, knownNames: KnownName[]): boolean {
  const { lookup, plan, view, scope } = layer;
  const typed = stripScope(key, scope);
  if (key === scope + typed && view.settingsByKey.has(typed)) return true;
  if (plan.settings.some((setting) => setting.records?.split(typed, lookup))) return true;
  return (!lookup.loose || !!lookup.exhaustive) && knownNames.some(({ name }) => name.startsWith(`${typed}.`));
}

/** Warns when another spelling of this key won, and has a different value. */
function diagnoseDuplicate(key: string, { lookup }: Layer, candidates: Candidate[]): Diagnosis | undefined {
  const [{ setting, leaf, raw, key: used = '' }] = candidates as [Candidate];
  if (!lookup.loose || candidates.some((candidate) => candidate.key === key)) return undefined;
  const ownRaw = lookup.read(key, leaf as LeafInfo, () => {});
  return ownRaw == null || same(ownRaw, raw) ? undefined : [{ kind: 'respelt', used }, setting];
}

function diagnoseIgnored(near: KnownName[], edits: number, { lookup, scope }: Layer): Diagnosis | undefined {
  const allowed = near.filter(({ leaves }) => leaves.length > 0);
  if (allowed.length === 0 && edits === 0) return [{ kind: 'not-allowed' }, near[0]?.setting as Setting];
  if (allowed.length === 0 && !lookup.exhaustive) return undefined;

  const suggestions = allowed.map(({ name, isPath, setting, leaves }) => {
    const usual =
      leaves.find(({ key }) => key === name) ??
      leaves.find(({ key }) => key === setting.key) ??
      (leaves[0] as LeafInfo);
    return lookup.locate?.(usual.key, usual)?.key ?? scope + (isPath && edits === 0 ? usual.key : name);
  });
  const reason: Reason = { kind: 'unknown-key', suggestions: [...new Set(suggestions)] };
  return allowed[0] ? [reason, allowed[0].setting] : [reason];
}

/**
 * `pad[top]` may mean `pad.top`. `margin[top]` and `tags.0` may mean a part of a setting that can only be set whole.
 */
const getInterpretations = (key: string): Set<string> =>
  new Set([key, key.replace(/\[([^[\]]+)\]/g, '.$1'), key.replace(/(\[|\.\d+$).*/s, '')]);

/** Returns why a key is ignored and which setting it was meant for, unless the key is read or is someone else's. */
function diagnose(key: string, layers: readonly Layer[], knownNames: KnownName[]): Diagnosis | undefined {
  const unscoped = layers.at(-1) as Layer;
  const findLayer = (name: string) => layers.find(({ scope }) => stripScope(name, scope)) ?? unscoped;
  if (isKnownKey(key, findLayer(key), knownNames)) return undefined;

  for (const name of getInterpretations(key)) {
    const layer = findLayer(name);
    const { near, edits } = findNearest(stripScope(name, layer.scope), knownNames);
    // `records` reports the keys that start with the key of a list.
    if (name !== key && near.some(({ setting }) => setting.records)) return undefined;
    const candidates = (edits === 0 && name === key ? near : [])
      .flatMap(({ setting, leaves }) => leaves.map((leaf) => readRaw(layer, setting, leaf)))
      .filter(({ raw }) => raw !== undefined);
    if (candidates.length > 0) return diagnoseDuplicate(key, layer, candidates);
    if (near.length > 0) return diagnoseIgnored(near, edits, layer);
  }
  return diagnoseIgnored([], Infinity, unscoped);
}

/** Returns warnings for a lookup's keys that nearly match a field, or match one that this source may not set. */
export function findUnknownKeys(layers: readonly Layer[]): IssueData[] {
  const unscoped = layers.at(-1) as Layer;
  const { lookup } = unscoped;
  if (!lookup.keys || lookup.final || lookup.failure) return [];
  const knownNames = getKnownNames(unscoped);

  const issues: IssueData[] = [];
  for (const key of guard(unscoped, () => [...(lookup.keys?.() ?? [])]) ?? []) {
    const [reason, setting] = guard(unscoped, () => diagnose(key, layers, knownNames)) ?? [];
    if (!reason) continue;
    const where = { source: lookup.source, key, ...lookup.locate?.(key), ...(setting && { path: setting.path }) };
    issues.push({ severity: 'warning', code: reason.kind === 'respelt' ? 'spelling' : reason.kind, ...where, reason });
    if (issues.length > MAX_KEY_WARNINGS) break;
  }
  return issues;
}
