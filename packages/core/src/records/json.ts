// Parses and serializes records as JSON. The properties of each object are the members' keys.
import { attempt, reject } from '../issues/rejection.js';
import { findComputedSecrets } from '../links/needed.js';
import { isLevel } from '../lookups/tree/level.js';
import { isRecord, isString, same, type Values, valueAt } from '../plain-data.js';
import type { Plan, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { Field, Schema } from '../schema/field.js';
import { format, toValue } from '../types/format.js';
import { checkCount, mapItems } from '../types/list.js';
import { parseJson } from '../types/object.js';
import { createParser } from '../types/parse.js';

/** The maximum number of records in one list. */
export const MAX_RECORDS = 1000;

/** A raw record may be a Map, but a record in props may not. */
export const asRecord = (item: unknown, isValid: (item: unknown) => boolean = isLevel): Values =>
  isValid(item) ? (item as Values) : reject({ kind: 'type', type: 'object' });

/** Checks that a whole list is an array of objects. Their members are checked later, one by one. */
export function checkRecords(items: unknown, field: Field, isValid: (item: unknown) => boolean = isRecord): Values[] {
  if (!Array.isArray(items)) reject();
  checkCount(items.length, field, MAX_RECORDS);
  return mapItems(Array.from(items), (item) => asRecord(item, isValid));
}

export function parseRecords(raw: unknown, field: Field): Values[] {
  const given = isString(raw) ? (raw.trim() ? parseJson(raw) : []) : raw;
  // Indexed keys may still add to the list, so whether it is long enough is not known yet.
  return checkRecords(isLevel(given) ? [given] : given, { ...field, minItems: 0 }, isLevel);
}

function memberToJson(value: unknown, { field, records }: Setting): unknown {
  if (records && Array.isArray(value)) return recordsToJson(value, records.plan);
  const fieldValue = toValue(value, field);
  // Keep the JSON value if the member parses it back to the same value. Otherwise, write the value as text.
  const asJson = attempt((item) => JSON.parse(JSON.stringify(item)), fieldValue);
  return !field.parser && same(attempt(createParser(field), asJson), fieldValue) ? asJson : format(fieldValue, field);
}

/** Omits secrets, and the values that are computed from a secret. */
function recordsToJson(records: readonly unknown[], plan: Plan): Values[] {
  const { leavesBySetting } = getSchemaView(plan, { source: 'object' });
  return records.map((record) => {
    const secrets = findComputedSecrets(
      plan,
      new Map(plan.settings.map((setting) => [setting, valueAt(record, setting.segments)])),
    );
    return Object.fromEntries(
      plan.settings.flatMap((setting) => {
        const value = valueAt(record, setting.segments);
        return value == null || setting.secret || secrets.includes(setting)
          ? []
          : [[leavesBySetting[setting.index]?.[0]?.key ?? setting.key, memberToJson(value, setting)]];
      }),
    );
  });
}

export const serializeRecords = (records: unknown, { members }: Field): string =>
  JSON.stringify(Array.isArray(records) ? recordsToJson(records, getPlan(members as Schema)) : records);
