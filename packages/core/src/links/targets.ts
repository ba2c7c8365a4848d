// What a parameter of a link sets.
import { addTo, getOrMake } from '../plain-data.js';
import { indexOf, keysOf } from '../resolver/key-index.js';
import type { Plan, Probe, Slot, Source } from '../resolver/model.js';
import { spellingsOf } from '../resolver/spellings.js';
import { fold } from '../spelling.js';
import { readerOf } from '../types/built-in.js';

export const URL_SOURCE: Source = { source: 'url', loose: true };

/** A setting, or a part of a list of records. */
export interface Target {
  slot: Slot;
  path: string;
  secret: boolean;
  /** The fields that read the key. */
  probes: Probe[];
  /** The key is declared, but a link may not set it. */
  isClosed?: boolean;
  /** It is set by JSON whose objects are records of this plan. */
  records?: Plan | undefined;
}

/** Scopes that a key may have before it, at most. The bound keeps the time linear. */
const MAX_SCOPES = 8;
const ITEM = /^(.+)\[(\d+)\]$/s;

const slotsByKey = /* @__PURE__ */ new WeakMap<Plan, Map<string, Slot[]>>();

/** The slots by each of their folded keys, be that open to links or not. */
function declaredIn(plan: Plan): Map<string, Slot[]> {
  const declared = new Map<string, Slot[]>();
  const { probes } = indexOf(plan, URL_SOURCE);
  for (const slot of plan.slots) {
    const open = probes[slot.index]?.map(({ key }) => key) ?? [];
    const all = [...open, ...slot.alternatives.flatMap((field) => keysOf(field, URL_SOURCE))];
    for (const key of new Set(all.map(fold))) addTo(declared, key, slot);
  }
  return declared;
}

function targetsOfKey(key: string, plan: Plan): Target[] {
  const index = indexOf(plan, URL_SOURCE);
  const meant = spellingsOf(plan, index).keys.get(fold(key)) || key;
  const declared = getOrMake(slotsByKey, plan, declaredIn).get(fold(key));
  if (declared) {
    return declared.map((slot) => {
      const probes = index.probes[slot.index]?.filter((probe) => probe.key === meant) ?? [];
      const { path, secret, records } = slot;
      return { slot, path, secret, probes, isClosed: probes.length === 0, records: records?.plan };
    });
  }
  if (!plan.finish) return [];
  return plan.slots.flatMap((slot): Target[] => {
    const { path, secret, records } = slot;
    const indexed = records?.split(key, URL_SOURCE);
    if (!records || !indexed) return [];
    const place = `${path}.${indexed.index}`;
    const [member] = targetsOf(indexed.rest, records.plan);
    if (member) return [{ ...member, slot, path: `${place}.${member.path}`, isClosed: false }];
    return [{ slot, path: place, secret, probes: [], records: indexed.rest ? undefined : records.plan }];
  });
}

const isList = ({ probes }: Target): boolean => probes.some(({ field }) => readerOf(field)?.item);

/** What a key sets, under any spelling. */
export function targetsOf(key: string, plan: Plan): Target[] {
  const targets = targetsOfKey(key, plan);
  const list = targets.length === 0 && ITEM.exec(key)?.[1];
  if (!list) return targets;
  // A secret's key counts even where a link may not set it.
  return targetsOfKey(list, plan).filter((target) => isList(target) || target.secret);
}

/** The same, whichever scopes stand before the key. A link is then read alike by every instance of a component. */
export function targetsInAnyScope(key: string, plan: Plan): (Target & { scope: string })[] {
  let start = 0;
  for (let depth = 0; depth <= MAX_SCOPES; depth++) {
    const targets = targetsOf(key.slice(start), plan);
    if (targets.length > 0) return targets.map((target) => ({ ...target, scope: fold(key.slice(0, start)) }));
    start = key.indexOf('.', start) + 1;
    if (start === 0) break;
  }
  return [];
}

/** Takes `tags[0]` apart, where `tags` is a list and no field has the whole for its key. */
export function listItemOf(key: string, plan: Plan): { list: string; index: number } | undefined {
  const [, list, index] = ITEM.exec(key) ?? [];
  if (!list) return undefined;
  const isItem = ({ probes }: Target) => probes.every((probe) => !probe.key.endsWith(`[${index}]`));
  const targets = targetsInAnyScope(key, plan);
  return targets.some(isList) && targets.every(isItem) ? { list, index: Number(index) } : undefined;
}
