import { attempt, reject, toReason } from '../issues/rejection.js';
import { isString, same } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { parseJson } from './object.js';
import type { DefinedField, FieldType, ItemWriter, Parse, TypeParser } from './type.js';

const MAX_ITEMS = 10_000;

/** The items as a field of their own. `item` is the name of a built-in type, or what `defineType` gave. */
function itemOf(field: Field): DefinedField {
  const { item = 'string', serialize: _, ...options } = field as Omit<Field, 'item'> & { item?: unknown };
  return { ...options, ...(typeof item === 'function' ? item(field.name) : { type: item }) };
}

/** The commas in `rgb(1, 2, 3)` and in `{"a":1,"b":2}` belong to the item. */
function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let inQuotes = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at] as string;
    if (inQuotes && character === '\\') at++;
    else if (character === '"' && depth > 0) inQuotes = !inQuotes;
    else if (inQuotes) continue;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth <= 0 && at >= start && text.startsWith(separator, at)) {
      parts.push(text.slice(start, at));
      start = at + separator.length;
    }
  }
  return [...parts, text.slice(start)];
}

function split(raw: string, { separator = ',' }: Field, item: TypeParser): unknown {
  const text = raw.trim();
  if (!separator) return text ? (text[0] === '[' && attempt(() => parseJson(text), text)) || raw : [];
  if (text[0] === '[') return parseJson(text);
  // No list of numbers has an item such as `000`.
  if (item.numeric && separator === ',' && /\d,0\d\d\b/.test(text)) reject({ kind: 'list-comma' });
  const parts = item.freeText ? text.split(separator) : splitOutsideBrackets(text, separator);
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function checkCount(count: number, { minItems = 0, maxItems = Infinity }: Field, most: number = Infinity): void {
  const limit = Math.min(maxItems, most);
  if (count > limit) reject({ kind: 'max-items', limit });
  if (count < minItems) reject({ kind: 'min-items', limit: minItems });
}

/** Parses each item. A refusal names the item's place. */
export function mapItems<T>(items: readonly unknown[], parse: (item: unknown) => T): T[] {
  return items.map((item, at) => {
    try {
      return (item == null ? undefined : parse(item)) ?? reject({ kind: 'blank' });
    } catch (error) {
      return reject({ kind: 'item', position: at + 1, reason: toReason(error) });
    }
  });
}

function parseItems(given: unknown, field: Field, parseItem: Parse): unknown[] {
  const items = [given].flat();
  checkCount(items.length, field, MAX_ITEMS);
  return mapItems(items, parseItem);
}

export const typeParser: TypeParser = {
  item: itemOf,
  parser: (raw, field, item) => parseItems(isString(raw) ? split(raw, field, item.type) : raw, field, item.parse),
  fromProp: (prop, field, item) => (Array.isArray(prop) ? parseItems(prop, field, item.parse) : reject()),
  repeated: (texts, { separator = ',' }) => (separator ? texts.join(separator) : texts),
};

/** Separators do where they give the same items as JSON would. */
function serialize(value: unknown[], field: Field, { write, readBack }: ItemWriter): string {
  const { separator = ',', parser } = field;
  const texts = value.map(write);
  const text = texts.join(separator ?? ',');
  // Only the built-in types are known to read their values from JSON.
  const json = attempt(JSON.stringify, itemOf(field).definition ? texts : value);
  if (json === undefined) return text;
  const fromJson = readBack(json);
  if (parser && !same(fromJson, value)) return text;
  return fromJson !== undefined && same(readBack(text), fromJson) ? text : json;
}

export const expected = 'a list';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'list',
  expected,
  serialize,
  control: 'list',
  json: { type: 'array' },
});
