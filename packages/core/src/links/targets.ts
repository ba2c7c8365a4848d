// What a parameter of a link sets.
import { attempt } from '../issues/refusal.js';
import { indexOf, keysOf } from '../resolver/key-index.js';
import type { Plan, Slot } from '../resolver/model.js';
import { fold } from '../spelling.js';
import { URL_SOURCE } from './params.js';

/** A setting, or a part of a list of records. */
export interface Target {
  slot: Slot;
  path: string;
  secret: boolean;
  /** It is set by JSON whose objects are records of this plan. */
  records?: Plan | undefined;
}

/** What a key sets, under any spelling. A secret's key counts even where a link may not set it. */
export function targetsOf(key: string, plan: Plan): Target[] {
  const { probes, spellings } = indexOf(plan, URL_SOURCE);
  const meant = spellings.get(fold(key)) || key;
  return plan.slots.flatMap((slot): Target[] => {
    const { index, path, secret, hidden, alternatives, records } = slot;
    const isItsKey =
      probes[index]?.some((probe) => probe.key === meant) ||
      (hidden && alternatives.some((field) => keysOf(field, URL_SOURCE).some((own) => fold(own) === fold(key))));
    if (isItsKey) return [{ slot, path, secret, records: records?.plan }];

    const indexed = records?.split(key, URL_SOURCE);
    if (!records || !indexed) return [];
    const place = `${path}.${indexed.index}`;
    const [member] = targetsOf(indexed.rest, records.plan);
    if (member) return [{ ...member, slot, path: `${place}.${member.path}` }];
    return [{ slot, path: place, secret, records: indexed.rest ? undefined : records.plan }];
  });
}

function secretNamesOf({ slots }: Plan): string[] {
  return slots.flatMap(({ secret, name, path, alternatives, records }) => {
    if (!secret) return records ? secretNamesOf(records.plan) : [];
    return [name, path, ...alternatives.flatMap((field) => keysOf(field, URL_SOURCE))].map(fold);
  });
}

/** Records in JSON without their secret members. Nothing is left of JSON that cannot be read. */
export function withoutSecrets(json: string, plan: Plan): string | undefined {
  const names = secretNamesOf(plan);
  let isChanged = false;
  function leaveOut(name: string, value: unknown): unknown {
    if (!names.includes(fold(name))) return value;
    isChanged = true;
    return undefined;
  }
  if (names.length === 0 || !json.trim()) return json;
  const cleaned = attempt(() => JSON.stringify(JSON.parse(json), leaveOut), json);
  return isChanged || cleaned === undefined ? cleaned : json;
}
