import { parserOf } from '../parsers/parse.js';
import { isObject, isPlain, same } from '../plain-data.js';
import type { Field } from '../schema/field.js';

function plainText(value: unknown): string {
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  const isJson = isPlain(value) || (isObject(value) && String(value) === '[object Object]');
  return isJson ? JSON.stringify(value) : String(value);
}

/** A value as text that the field reads back. `short` leaves the `#` off hex colours, as a link would have to encode it. */
export function format(value: unknown, field: Field, short?: boolean): string {
  if (field.serialize) return field.serialize(value);
  const isList = field.type === 'list' && Array.isArray(value);
  const bareHex = short && !field.parser && (isList ? field.item : field.type) === 'color';
  const textOf = (one: unknown) => (bareHex ? plainText(one).replace(/^#/, '') : plainText(one));
  if (!isList) return textOf(value);
  const text = value.map(textOf).join();
  // Commas do where they give the same items as JSON would.
  const json = JSON.stringify(value);
  const parse = parserOf(field);
  const fromJson = parse(json);
  return same(parse(text), fromJson) || (field.parser && !same(fromJson, value)) ? text : json;
}
