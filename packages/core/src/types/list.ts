import { attempt, reject, toReason } from '../issues/rejection.js';
import { isString, same } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { trimChoice } from './choices.js';
import { parseJson } from './object.js';
import type { DefinedField, FieldType, ItemWriter, Parse, TypeParser } from './type.js';

const MAX_ITEMS = 10_000;

/** Returns a field that describes one item. `item` is a built-in type's name or a factory from `defineType`. */
function getItemField(field: Field): DefinedField {
  const { item = 'string', serialize: _, ...options } = field as Omit<Field, 'item'> & { item?: unknown };
  return { ...options, ...(typeof item === 'function' ? item(field.name) : { type: item }) };
}

/** The commas in `rgb(1, 2, 3)` and in `{"a":1,"b":2}` belong to the item. */
function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let inQuotes = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index] as string;
    if (inQuotes && character === '\\') index++;
    else if (character === '"' && depth > 0) inQuotes = !inQuotes;
    else if (inQuotes) continue;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth <= 0 && index >= start && text.startsWith(separator, index)) {
      parts.push(text.slice(start, index));
      start = index + separator.length;
    }
  }
  return [...parts, text.slice(start)];
}

function split(raw: string, field: Field, item: TypeParser): unknown {
  const { separator = ',' } = field;
  const text = raw.trim();
  if (!separator) return text ? (text[0] === '[' && attempt(() => parseJson(text), text)) || raw : [];
  if (text[0] === '[') return parseJson(text);
  // Nobody writes `000` as an item, so the comma in `1,000` is probably a thousands separator.
  if (item.numeric && separator === ',' && /\d,0\d\d\b/.test(text)) reject({ kind: 'list-comma' });
  const parts = item.freeText ? (field.of ? raw : text).split(separator) : splitOutsideBrackets(text, separator);
  return parts.map((part) => trimChoice(part, field)).filter(Boolean);
}

export function checkCount(
  count: number,
  { minItems = 0, maxItems = Infinity }: Field,
  hardLimit: number = Infinity,
): void {
  const limit = Math.min(maxItems, hardLimit);
  if (count > limit) reject({ kind: 'max-items', limit });
  if (count < minItems) reject({ kind: 'min-items', limit: minItems });
}

/** Parses each item. If an item is rejected, the reason includes its position. */
export function mapItems<T>(items: readonly unknown[], parse: (item: unknown) => T): T[] {
  return items.map((item, index) => {
    try {
      return (item == null ? undefined : parse(item)) ?? reject({ kind: 'blank' });
    } catch (error) {
      return reject({ kind: 'item', position: index + 1, reason: toReason(error) });
    }
  });
}

function parseItems(input: unknown, field: Field, parseItem: Parse): unknown[] {
  const items = [input].flat();
  checkCount(items.length, field, MAX_ITEMS);
  return mapItems(items, parseItem);
}

export const typeParser: TypeParser = {
  item: getItemField,
  parser: (raw, field, item) => parseItems(isString(raw) ? split(raw, field, item.type) : raw, field, item.parse),
  fromProp: (prop, field, item) => (Array.isArray(prop) ? parseItems(prop, field, item.parse) : reject()),
  repeated: (texts, { separator = ',' }) => (separator ? texts.join(separator) : texts),
};

/** Joins the items with the separator, and falls back to JSON if the joined text would parse differently. */
function serialize(value: unknown[], field: Field, { write, parseBack }: ItemWriter): string {
  const { separator = ',', parser } = field;
  const texts = value.map(write);
  const text = texts.join(separator ?? ',');
  // Only built-in types are known to parse their own values from JSON, so other items are written as strings.
  const json = attempt(JSON.stringify, getItemField(field).definition ? texts : value);
  if (json === undefined) return text;
  const fromJson = parseBack(json);
  if (parser && !same(fromJson, value)) return text;
  return fromJson !== undefined && same(parseBack(text), fromJson) ? text : json;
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
