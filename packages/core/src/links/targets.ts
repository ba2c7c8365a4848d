// What a parameter of a link sets.

import type { LeafInfo } from '../lookups/open-lookup.js';
import { addTo, getOrCreate } from '../plain-data.js';
import type { Plan, Setting, Source } from '../resolver/model.js';
import { getDeclaredKeys, getSchemaView } from '../resolver/schema-view.js';
import { getSpellings } from '../resolver/spellings.js';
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
  /** It is set by JSON whose objects are records of this plan. */
  records?: Plan | undefined;
}

/** Scopes that a key may have before it, at most. The bound keeps the time linear. */
const MAX_SCOPES = 8;
const ITEM = /^(.+)\[(\d+)\]$/s;

const declaredByPlan = /* @__PURE__ */ new WeakMap<Plan, Map<string, Setting[]>>();

/** The slots by each of their folded keys, be that open to links or not. */
function declaredIn(plan: Plan): Map<string, Setting[]> {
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
  const index = getSchemaView(plan, URL_SOURCE);
  const meant = getSpellings(plan, index).keys.get(normalize(key)) || key;
  const declared = getOrCreate(declaredByPlan, plan, declaredIn).get(normalize(key));
  if (declared) {
    return declared.map((setting) => {
      const leaves = index.leavesBySetting[setting.index]?.filter((leaf) => leaf.key === meant) ?? [];
      const { path, secret, records } = setting;
      return { setting, path, secret, leaves, isClosed: leaves.length === 0, records: records?.plan };
    });
  }
  if (plan.steps.length === 0) return [];
  return plan.settings.flatMap((setting): Target[] => {
    const { path, secret, records } = setting;
    const indexed = records?.split(key, URL_SOURCE);
    if (!records || !indexed) return [];
    const place = `${path}.${indexed.index}`;
    const [member] = findTargets(indexed.rest, records.plan);
    if (member) return [{ ...member, setting, path: `${place}.${member.path}`, isClosed: false }];
    return [{ setting, path: place, secret, leaves: [], records: indexed.rest ? undefined : records.plan }];
  });
}

const isList = ({ leaves }: Target): boolean => leaves.some(({ field }) => getTypeParser(field)?.item);

/** What a key sets, under any spelling. */
export function findTargets(key: string, plan: Plan): Target[] {
  const targets = findTargetsOfKey(key, plan);
  const list = targets.length === 0 && ITEM.exec(key)?.[1];
  if (!list) return targets;
  // A secret's key counts even where a link may not set it.
  return findTargetsOfKey(list, plan).filter((target) => isList(target) || target.secret);
}

/** The same, whichever scopes stand before the key. A link is then read alike by every instance of a component. */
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

/** Takes `tags[0]` apart, where `tags` is a list and no field has the whole for its key. */
export function listItemOf(key: string, plan: Plan): { list: string; index: number } | undefined {
  const [, list, index] = ITEM.exec(key) ?? [];
  if (!list) return undefined;
  const isItem = ({ leaves }: Target) => leaves.every((leaf) => !leaf.key.endsWith(`[${index}]`));
  const targets = findTargetsInAnyScope(key, plan);
  return targets.some(isList) && targets.every(isItem) ? { list, index: Number(index) } : undefined;
}
