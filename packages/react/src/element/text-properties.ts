// React 19 and Vue set `<photo-grid cols="5">` as a property, because the element has one of that name. Such text is
// read as an attribute is.
import type { LookupObject, Schema } from '@unmarshal/core';
import { attempt, createPropChecker, getViewOf, type LeafInfo } from '@unmarshal/core/internal';
import { readText } from './attribute-lookup.js';

type Values = Record<string, unknown>;

/** Text stays a prop if it cannot be parsed, or if the setting is itself text and accepts it as it is. */
function needsParsing(text: string, { field, parse, path }: LeafInfo): boolean {
  const value = attempt(parse, readText(text, path, field));
  if (typeof value !== 'string') return value !== undefined;
  return attempt(createPropChecker(field), text) === undefined;
}

/** Splits an element's properties into its props, and a lookup of those that have to be parsed. */
export function splitProperties(properties: Values, schema: Schema): [props: Values, text: LookupObject] {
  const props = { ...properties };
  const texts = new Map<string, string>();
  const seen = new Set<string>();
  for (const leaf of getViewOf(schema, 'attribute').leaves) {
    const { key, path, segments, field } = leaf;
    const text = properties[path];
    if (segments.length > 1 || typeof text !== 'string' || seen.has(path)) continue;
    if (needsParsing(text, leaf)) {
      texts.set(key, readText(text, path, field));
      delete props[path];
    } else if (attempt(createPropChecker(field), text) === undefined) continue;
    // In an `or`, the first field that can use the text decides.
    seen.add(path);
  }
  return [props, { source: 'attribute', keys: () => texts.keys(), read: (key) => texts.get(key) }];
}
