import { isString } from '../plain-data.js';
import { type FieldType, Rejection } from './field-type.js';
import { parseJson } from './object.js';

const MAX_ITEMS = 10_000;

function split(text: string, item: string | undefined): unknown {
  if (text[0] === '[') return parseJson(text);
  // No list of numbers has an item such as `000`.
  if (item === 'number' && /\d,0\d\d\b/.test(text)) return new Rejection('numbers without that ambiguous comma');
  // The commas in `rgb(1, 2, 3)` belong to the colour.
  const parts = text.split(item === 'color' ? /,(?![^(]{0,40}\))/ : ',');
  return parts.map((part) => part.trim()).filter(Boolean);
}

export const list: FieldType = {
  expected: 'a list',
  is: Array.isArray,
  parse(raw, field, parseItem, final) {
    const items = isString(raw) ? split(raw, field.item) : raw;
    if (items instanceof Rejection) return items;
    const all: unknown[] = [items].flat();
    if (all.length > MAX_ITEMS) return new Rejection(`at most ${MAX_ITEMS} items`);
    const values = [];
    for (const item of all) {
      const value = parseItem(item, final) ?? new Rejection('a value');
      if (value instanceof Rejection) return new Rejection(`${value.reason} as item ${values.length + 1}`);
      values.push(value);
    }
    return values;
  },
};
