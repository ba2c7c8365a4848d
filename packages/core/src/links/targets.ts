// Finds the settings that a link's parameter sets.
import type { LeafInfo } from '../lookups/open-lookup.js';
import { addTo, getOrCreate } from '../plain-data.js';
import type { Plan, Setting, Source } from '../resolver/model.js';
import { getDeclaredKeys, getSchemaView } from '../resolver/schema-view.js';
import { getSpellings, normalizeKey } from '../resolver/spellings.js';
import { normalize } from '../spelling.js';
import { getTypeParser } from '../types/built-in.js';

export const URL_SOURCE: Source = { source: 'url', loose: true };

/** A setting, or a part of a list of records. */
export interface Target {
  setting: Setting;
  path: string;
  secret: boolean;
  /** The fields that read the key. */
  leaves: LeafInfo[];
  /** The key is declared, but a link may not set it. */
  isClosed?: boolean;
  /** The plan of one record, if the parameter's value is JSON that contains records. */
  records?: Plan | undefined;
}

/** The most scopes that may come before a key. The limit keeps the running time linear. */
const MAX_SCOPES = 8;
const ITEM_KEY = /^(.+)\[(\d+)\]$/s;

const declaredByPlan = /* @__PURE__ */ new WeakMap<Plan, Map<string, Setting[]>>();

/** Returns the settings by each of their normalized keys, including the keys that are closed to links. */
function groupByDeclaredKey(plan: Plan): Map<string, Setting[]> {
  const declared = new Map<string, Setting[]>();
  const { leavesBySetting } = getSchemaView(plan, URL_SOURCE);
  for (const setting of plan.settings) {
    const open = leavesBySetting[setting.index]?.map(({ key }) => key) ?? [];
    const all = [...open, ...setting.alternatives.flatMap((field) => getDeclaredKeys(field, URL_SOURCE))];
    for (const key of new Set(all.map(normalize))) addTo(declared, key, setting);
  }
  return declared;
}

function findTargetsOfKey(key: string, plan: Plan): Target[] {
  const view = getSchemaView(plan, URL_SOURCE);
  const normalized = normalizeKey(key, view);
  const declaredKey = getSpellings(plan, view).keys.get(normalized) || key;
  const declared = getOrCreate(declaredByPlan, plan, groupByDeclaredKey).get(normalized);
  if (declared) {
    return declared.map((setting) => {
      const leaves = view.leavesBySetting[setting.index]?.filter((leaf) => leaf.key === declaredKey) ?? [];
      const { path, secret, records } = setting;
      return { setting, path, secret, leaves, isClosed: leaves.length === 0, records: records?.plan };
    });
  }
  if (plan.steps.length === 0) return [];
  return plan.settings.flatMap((setting): Target[] => {
    const { path, secret, records } = setting;
    const indexed = records?.split(key, URL_SOURCE);
    if (!records || !indexed) return [];
    const recordPath = `${path}.${indexed.name}`;
    if (indexed.isOrder) return [{ setting, path: recordPath, secret, leaves: [] }];
    const [member] = findTargets(indexed.rest, records.plan);
    if (member) return [{ ...member, setting, path: `${recordPath}.${member.path}`, isClosed: false }];
    return [{ setting, path: recordPath, secret, leaves: [], records: indexed.rest ? undefined : records.plan }];
  });
}

const isList = ({ leaves }: Target): boolean => leaves.some(({ field }) => getTypeParser(field)?.item);

/** Returns what a key sets, however the key is spelt. */
export function findTargets(key: string, plan: Plan): Target[] {
  const targets = findTargetsOfKey(key, plan);
  const list = targets.length === 0 && ITEM_KEY.exec(key)?.[1];
  if (!list) return targets;
  // A secret's key counts even where a link may not set it.
  return findTargetsOfKey(list, plan).filter((target) => isList(target) || target.secret);
}

/**
 * Like `findTargets`, but allows any scopes before the key, so that all instances of a component parse a link alike.
 */
export function findTargetsInAnyScope(key: string, plan: Plan): (Target & { scope: string })[] {
  let start = 0;
  for (let depth = 0; depth <= MAX_SCOPES; depth++) {
    const targets = findTargets(key.slice(start), plan);
    if (targets.length > 0) return targets.map((target) => ({ ...target, scope: normalize(key.slice(0, start)) }));
    start = key.indexOf('.', start) + 1;
    if (start === 0) break;
  }
  return [];
}

/** Splits a key such as `tags[0]`, if `tags` is a list and no field declares `tags[0]` as its own key. */
export function parseListItemKey(key: string, plan: Plan): { list: string; index: number } | undefined {
  const [, list, index] = ITEM_KEY.exec(key) ?? [];
  if (!list) return undefined;
  const isItem = ({ leaves }: Target) => leaves.every((leaf) => !leaf.key.endsWith(`[${index}]`));
  const targets = findTargetsInAnyScope(key, plan);
  return targets.some(isList) && targets.every(isItem) ? { list, index: Number(index) } : undefined;
}
