import { attempt } from '../issues/rejection.js';
import { isObject, same, type Values } from '../plain-data.js';
import type { Explanation } from '../resolver/unmarshal.js';
import type { Field } from '../schema/field.js';
import { format } from '../types/format.js';
import { createParser } from '../types/parse.js';
import type { SettingInfo } from './fields.js';
import { isSet, type Picked, pick, type SettingFilter } from './picked.js';
import { typeOf } from './type-of.js';

export const cloneViaJson = (value: unknown): unknown => attempt((item) => JSON.parse(JSON.stringify(item)), value);

function parsesBack(raw: unknown, value: unknown, field: Field): boolean {
  const parsed = raw === undefined ? undefined : attempt(createParser(field), raw);
  // Class instances can only be compared by their formatted text.
  const isInstance = isObject(parsed) && !same(parsed, cloneViaJson(parsed));
  return same(parsed, value) || (isInstance && format(parsed, field) === format(value, field));
}

/**
 * Returns a key with the first form of the value that parses back: the JSON value, its formatted text, or the raw
 * input.
 */
export function toRawEntry({ info, value, origin }: Picked, source: string): [string, unknown] | undefined {
  for (const { key, field } of info.leavesFor(source)) {
    const isText = field.serialize || !typeOf(field).json || value instanceof Date;
    const forms = [isText ? undefined : value, attempt((item) => format(item, field), value), origin.raw];
    const raw = forms.map(cloneViaJson).find((form) => parsesBack(form, value, field));
    if (raw !== undefined) return [key, raw];
  }
  return undefined;
}

function toEntry(picked: Picked, source: string): [string, unknown][] {
  const { info, records } = picked;
  const [leaf] = info.leavesFor(source);
  if (records && leaf) return [[leaf.key, records.map((record) => toValuesByKey(record, source))]];
  const entry = toRawEntry(picked, source);
  return entry ? [entry] : [];
}

const toValuesByKey = (picked: Picked[], source: string): Values =>
  Object.fromEntries(picked.flatMap((item) => toEntry(item, source)));

/** Returns raw values by key, for a lookup of this source. Values that are valid only as props are omitted. */
export function valuesByKey(
  infos: readonly SettingInfo[],
  explanation: Explanation<unknown>,
  source: string,
  isWanted: SettingFilter = isSet,
): Values {
  return toValuesByKey(pick(infos, explanation, source, isWanted), source);
}
