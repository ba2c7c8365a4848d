// Records as JSON, whose objects use the members' keys.
import { attempt, refuse } from '../issues/refusal.js';
import { workedOutSecrets } from '../links/needed.js';
import { isRecord, isString, same, type Values, valueAt } from '../plain-data.js';
import { indexOf } from '../resolver/key-index.js';
import type { Plan, Slot } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import type { Field, Schema } from '../schema/field.js';
import { format, toValue } from '../types/format.js';
import { checkCount, mapItems } from '../types/list.js';
import { parseJson } from '../types/object.js';
import { parserOf } from '../types/parse.js';

/** The most that one list may hold. */
export const MAX_RECORDS = 1000;

export const asRecord = (item: unknown): Values => (isRecord(item) ? item : refuse({ kind: 'type', type: 'object' }));

/** The objects of a whole list. Their members are read later, each on its own. */
export function checkRecords(items: unknown, field: Field): Values[] {
  if (!Array.isArray(items)) refuse();
  checkCount(items.length, field, MAX_RECORDS);
  return mapItems(Array.from(items), asRecord);
}

export function parseRecords(raw: unknown, field: Field): Values[] {
  const given = isString(raw) ? (raw.trim() ? parseJson(raw) : []) : raw;
  // Indexed keys may still add to the list, so whether it is long enough is not known yet.
  return checkRecords(isRecord(given) ? [given] : given, { ...field, minItems: 0 });
}

function memberToJson(value: unknown, { field, records }: Slot): unknown {
  if (records && Array.isArray(value)) return recordsToJson(value, records.plan);
  const own = toValue(value, field);
  // A value stays as it is where the member reads it back so. Any other is written as text.
  const asJson = attempt((one) => JSON.parse(JSON.stringify(one)), own);
  return !field.parser && same(attempt(parserOf(field), asJson), own) ? asJson : format(own, field);
}

/** Secrets are left out, and so is what is worked out from one. */
function recordsToJson(records: readonly unknown[], plan: Plan): Values[] {
  const { probes } = indexOf(plan, { source: 'object' });
  return records.map((record) => {
    const secrets = workedOutSecrets(plan, new Map(plan.slots.map((slot) => [slot, valueAt(record, slot.segments)])));
    return Object.fromEntries(
      plan.slots.flatMap((slot) => {
        const value = valueAt(record, slot.segments);
        return value == null || slot.secret || secrets.includes(slot)
          ? []
          : [[probes[slot.index]?.[0]?.key ?? slot.key, memberToJson(value, slot)]];
      }),
    );
  });
}

export const serializeRecords = (records: unknown, { members }: Field): string =>
  JSON.stringify(Array.isArray(records) ? recordsToJson(records, planOf(members as Schema)) : records);
