import { attempt } from '../issues/rejection.js';
import { isObject, isPlain, isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { getTypeDefinition } from './built-in.js';
import { createParser, createPropChecker } from './parse.js';
import { exceedsJson, withPlaceholders } from './placeholders.js';
import type { DefinedField, ItemWriter } from './type.js';

function toPlainText(value: unknown, forLink: boolean): string {
  if (value instanceof Date) return String(value.toJSON()).replace('T00:00:00.000Z', '');
  const isJson = isPlain(value) || (isObject(value) && String(value) === '[object Object]');
  if (!isJson) return String(value);
  // Never write a placeholder such as `[function]` to a link, where it would be read as the real value.
  if (forLink || !exceedsJson(value)) return JSON.stringify(value);
  const display = withPlaceholders(value);
  return isString(display) ? display : JSON.stringify(display);
}

/** Converts a prop to the field's value, if the type has such a conversion: `12` becomes `'12px'` for a `cssLength`. */
export function toValue(prop: unknown, field: DefinedField): unknown {
  const { definition }: DefinedField = getTypeDefinition(field)?.item?.(field) ?? field;
  return (definition?.fromProp && attempt(createPropChecker(field), prop)) ?? prop;
}

function write(value: unknown, field: Field, forLink: boolean): string {
  if (field.serialize) return field.serialize(value);
  const type = getTypeDefinition(field);
  const item: DefinedField | undefined = Array.isArray(value) ? type?.item?.(field) : undefined;
  // A custom `parser` may return a value that the type cannot serialize.
  if (!type || (!item && (field.parser || type.item))) return toPlainText(value, forLink);
  const items: ItemWriter = {
    write: (entry) => write(entry, item as Field, forLink),
    parseBack: (text) => attempt(createParser(field), text),
  };
  if (item && !item.definition && !forLink && exceedsJson(value)) {
    return (value as unknown[]).map(items.write).join(field.separator ?? ',');
  }
  if (forLink && type.toLink) return type.toLink(value, field);
  return type.serialize ? type.serialize(value, field, items) : toPlainText(value, forLink);
}

/** Formats a value as text that the field can parse back. Parts that JSON cannot represent become placeholders. */
export const format = (value: unknown, field: Field): string => write(toValue(value, field), field, false);

/** Formats a value for a link. Returns one string, or one string per item for a list with `separator: null`. */
export function linkTexts(value: unknown, field: Field): string[] {
  const type = getTypeDefinition(field);
  const item = type?.item?.(field);
  if (item && field.separator === null && !field.serialize && Array.isArray(value) && value.length > 1) {
    return value.map((entry) => write(entry, item, true));
  }
  return [write(value, field, true)];
}
