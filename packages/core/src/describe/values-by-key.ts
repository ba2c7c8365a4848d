import { attempt } from '../issues/rejection.js';
import { isObject, same, type Values } from '../plain-data.js';
import type { Explanation } from '../resolver/unmarshal.js';
import type { Field } from '../schema/field.js';
import { format } from '../types/format.js';
import { createParser } from '../types/parse.js';
import type { SettingInfo } from './fields.js';
import { isSet, type Picked, pick, type Wanted } from './picked.js';
import { typeOf } from './type-of.js';

const throughJson = (value: unknown): unknown => attempt((one) => JSON.parse(JSON.stringify(one)), value);

function readsBack(raw: unknown, value: unknown, field: Field): boolean {
  const back = raw === undefined ? undefined : attempt(createParser(field), raw);
  // Instances of a class can be compared only by their text.
  const isInstance = isObject(back) && !same(back, throughJson(back));
  return same(back, value) || (isInstance && format(back, field) === format(value, field));
}

/** The value in JSON's own types where the field reads that, else as text, else as it was typed. */
function entryOf({ info, value, origin, records }: Picked, source: string): [string, unknown][] {
  const leaves = info.leavesFor(source);
  if (records) return leaves.slice(0, 1).map(({ key }) => [key, records.map((record) => byKey(record, source))]);
  for (const { key, field } of leaves) {
    const isText = field.serialize || !typeOf(field).json || value instanceof Date;
    const forms = [isText ? undefined : value, attempt((one) => format(one, field), value), origin.raw];
    const raw = forms.map(throughJson).find((form) => readsBack(form, value, field));
    if (raw !== undefined) return [[key, raw]];
  }
  return [];
}

const byKey = (picked: Picked[], source: string): Values =>
  Object.fromEntries(picked.flatMap((one) => entryOf(one, source)));

/** Settings as a lookup of this source holds them. A value that only a prop may have is left out. */
export function valuesByKey(
  infos: readonly SettingInfo[],
  explanation: Explanation<unknown>,
  source: string,
  isWanted: Wanted = isSet,
): Values {
  return byKey(pick(infos, explanation, source, isWanted), source);
}
