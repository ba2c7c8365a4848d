// Warns about the keys that a lookup has but that no field reads.
import type { IssueData, Reason } from '../issues/issue.js';
import { MAX_KEY_WARNINGS } from '../issues/limit.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { same } from '../plain-data.js';
import { normalize, stripScope } from '../spelling.js';
import { readRaw } from './candidate.js';
import { isClaimed } from './claimed-keys.js';
import { getKnownNames, type KnownName } from './known-names.js';
import { guard } from './layer.js';
import type { Candidate, Layer, Setting } from './model.js';
import { findNearest, isMisspeltScope } from './near-miss.js';
import { normalizeKey } from './spellings.js';
import { suggestKeys } from './suggest-keys.js';

type Diagnosis = [Reason, Setting?];

interface Context {
  /** The lookup's layers, one for each scope. */
  layers: readonly Layer[];
  knownNames: KnownName[];
  /** The keys that have other keys inside them. Such a key may be a nested namespace in an object or a file. */
  parentKeys: Set<string>;
}

/** Returns the part of a key before its last dot. */
const getParent = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf('.')));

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

/** If a key starts with a misspelling of the layer's scope, returns the keys in that scope that it may stand for. */
function suggestInScope(key: string, { scope, plan, lookup }: Layer): string[] {
  const parts = key.split('.');
  const depth = scope.split('.').length - 1;
  if (!scope || !isMisspeltScope(parts.slice(0, depth).join('.'), scope.slice(0, -1))) return [];
  return suggestKeys(parts.slice(depth).join('.'), plan, lookup).map((suggestion) => scope + suggestion);
}

/**
 * Whether a key is directly inside one of the schema's namespaces, or inside a holder there. A key such as
 * `pricing.faq.title` is not, since `pricing.faq` may be the namespace of another schema.
 */
function isInNamespace(key: string, { scope }: Layer, knownNames: KnownName[]): boolean {
  const parent = normalize(getParent(stripScope(key, scope)));
  if (!parent) return false;
  return knownNames.some(({ name, namespace }) => namespace !== '' && normalize(getParent(name)) === parent);
}

/** Returns why a key is ignored and which setting it was meant for, unless the key is read or is someone else's. */
function diagnose(key: string, { layers, knownNames, parentKeys }: Context): Diagnosis | undefined {
  const unscoped = layers.at(-1) as Layer;
  const { lookup } = unscoped;
  const findLayer = (name: string) => layers.find(({ scope }) => stripScope(name, scope)) ?? unscoped;
  if (isKnownKey(key, findLayer(key), knownNames)) return undefined;

  for (const name of getInterpretations(key)) {
    const layer = findLayer(name);
    const typed = stripScope(name, layer.scope);
    const { near, edits } = findNearest(lookup.loose ? normalizeKey(typed, layer.view) : typed, knownNames);
    // `records` reports the keys that start with the key of a list.
    if (name !== key && near.some(({ setting }) => setting.records)) return undefined;
    const candidates = (edits === 0 && name === key ? near : [])
      .flatMap(({ setting, leaves }) => leaves.map((leaf) => readRaw(layer, setting, leaf)))
      .filter(({ raw }) => raw !== undefined);
    if (candidates.length > 0) return diagnoseDuplicate(key, layer, candidates);
    if (near.length > 0) return edits > 0 && isClaimed(lookup, key) ? undefined : diagnoseIgnored(near, edits, layer);
  }
  if (isClaimed(lookup, key)) return undefined;
  const suggestions = layers.flatMap((layer) => suggestInScope(key, layer));
  if (suggestions.length > 0 || (isInNamespace(key, findLayer(key), knownNames) && !parentKeys.has(key))) {
    return [{ kind: 'unknown-key', suggestions }];
  }
  return diagnoseIgnored([], Infinity, unscoped);
}

/**
 * Returns warnings for a lookup's keys that are misspelt, unknown in the schema's namespace, or closed to the source.
 */
export function findUnknownKeys(layers: readonly Layer[]): IssueData[] {
  const unscoped = layers.at(-1) as Layer;
  const { lookup } = unscoped;
  if (!lookup.keys || lookup.final || lookup.failure) return [];
  const keys = guard(unscoped, () => [...(lookup.keys?.() ?? [])]) ?? [];
  const knownNames = getKnownNames(unscoped.plan, lookup);
  const context = {
    layers,
    knownNames,
    parentKeys: new Set(lookup.loose ? [] : guard(unscoped, () => keys.map(getParent))),
  };

  const issues: IssueData[] = [];
  for (const key of keys) {
    const [reason, setting] = guard(unscoped, () => diagnose(key, context)) ?? [];
    if (!reason) continue;
    const where = { source: lookup.source, key, ...lookup.locate?.(key), ...(setting && { path: setting.path }) };
    issues.push({ severity: 'warning', code: reason.kind === 'respelt' ? 'spelling' : reason.kind, ...where, reason });
    if (issues.length > MAX_KEY_WARNINGS) break;
  }
  return issues;
}
