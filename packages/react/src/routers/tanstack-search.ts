// Converts between TanStack Router's typed search values and the query text that a lookup reads.
import { addTo, splitUrl } from '@unmarshal/core/internal';
import { parseQuery, stringifyQuery } from '../url/query-string.js';

export type Search = Record<string, unknown>;

function stringifyValue(value: unknown): string {
  if (value instanceof Date) return `${value.toJSON()}`;
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`;
}

/** Parses text as JSON if that round-trips exactly, so the router does not put quotes around it. */
function parseValue(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return stringifyValue(value) === text ? value : text;
  } catch {
    return text;
  }
}

export function toQueryString(search: Search): string {
  const entries = Object.entries(search).filter(([, value]) => value !== undefined);
  return stringifyQuery(entries.map(([key, value]) => [key, stringifyValue(value)]));
}

/**
 * Converts the query of `href` to search values. `validated` and `raw` are the current search after and before the
 * routes' `validateSearch`. A key whose text is unchanged from `validated` keeps its value from `raw`.
 */
export function toSearch(href: string, raw: Search, validated: Search): Search {
  const params = new Map<string, string[]>();
  for (const [key, text] of parseQuery(splitUrl(href)[1])) addTo(params, key, text);
  const before = new Map(parseQuery(toQueryString(validated)));

  function valueAt(key: string): unknown {
    const texts = params.get(key) ?? [];
    if (texts.length > 1) return texts.map(parseValue);
    const [text] = texts;
    if (text === undefined) return undefined;
    return text === before.get(key) ? raw[key] : parseValue(text);
  }

  // A removed key is included as `undefined`, or `retainSearchParams` would restore it.
  return Object.fromEntries([...params.keys(), ...before.keys()].map((key) => [key, valueAt(key)]));
}
