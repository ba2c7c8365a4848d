import { attempt } from '../issues/rejection.js';
import { isObject, isPlain, isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { getTypeDefinition } from './built-in.js';
import { createParser, createPropChecker } from './parse.js';
import { exceedsJson, withPlaceholders } from './placeholders.js';
import type { DefinedField, ItemWriter } from './type.js';

function plainText(value: unknown, forLink: boolean): string {
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  const isJson = isPlain(value) || (isObject(value) && String(value) === '[object Object]');
  if (!isJson) return String(value);
  // A link must not pass a stand-in off as the value.
  if (forLink || !exceedsJson(value)) return JSON.stringify(value);
  const shown = withPlaceholders(value);
  return isString(shown) ? shown : JSON.stringify(shown);
}

/** The value that a prop stands for, where its type converts props: `12px` for the length 12. */
export function toValue(prop: unknown, field: DefinedField): unknown {
  const { definition }: DefinedField = getTypeDefinition(field)?.item?.(field) ?? field;
  return (definition?.fromProp && attempt(createPropChecker(field), prop)) ?? prop;
}

function write(value: unknown, field: Field, forLink: boolean): string {
  if (field.serialize) return field.serialize(value);
  const type = getTypeDefinition(field);
  const item: DefinedField | undefined = Array.isArray(value) ? type?.item?.(field) : undefined;
  // What a field's own parser gives need not be of the type.
  if (!type || (!item && (field.parser || type.item))) return plainText(value, forLink);
  const items: ItemWriter = {
    write: (one) => write(one, item as Field, forLink),
    readBack: (text) => attempt(createParser(field), text),
  };
  if (item && !item.definition && !forLink && exceedsJson(value)) {
    return (value as unknown[]).map(items.write).join(field.separator ?? ',');
  }
  if (forLink && type.toLink) return type.toLink(value, field);
  return type.serialize ? type.serialize(value, field, items) : plainText(value, forLink);
}

/** A value as text that the field reads back, but for any part that JSON cannot hold. */
export const format = (value: unknown, field: Field): string => write(toValue(value, field), field, false);

/** A value as the texts of its key in a link: one, or one an item for a list that is never split. */
export function linkTexts(value: unknown, field: Field): string[] {
  const type = getTypeDefinition(field);
  const item = type?.item?.(field);
  if (item && field.separator === null && !field.serialize && Array.isArray(value) && value.length > 1) {
    return value.map((one) => write(one, item, true));
  }
  return [write(value, field, true)];
}
