// TanStack Router holds a query as typed values, and a lookup reads text.
import { splitUrl } from '@unmarshal/core/internal';

export type Search = Record<string, unknown>;

function textOf(value: unknown): string {
  if (value instanceof Date) return `${value.toJSON()}`;
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`;
}

/** The number, boolean or JSON that reads back as this very text, so that the router puts no quotes round it. */
function valueFrom(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return textOf(value) === text ? value : text;
  } catch {
    return text;
  }
}

export function queryOf(search: Search): string {
  const given = Object.entries(search).filter(([, value]) => value !== undefined);
  return `${new URLSearchParams(given.map(([key, value]) => [key, textOf(value)]))}`;
}

/**
 * The values for the query of `href`. A key that reads as it does in `validated` keeps the value that it has in `raw`,
 * which is the same search before the routes' `validateSearch`.
 */
export function searchOf(href: string, raw: Search, validated: Search): Search {
  const params = new URLSearchParams(splitUrl(href)[1]);
  const before = new URLSearchParams(queryOf(validated));

  function valueAt(key: string): unknown {
    const texts = params.getAll(key);
    if (texts.length > 1) return texts.map(valueFrom);
    const [text] = texts;
    if (text === undefined) return undefined;
    return text === before.get(key) ? raw[key] : valueFrom(text);
  }

  // A key that is removed is named all the same, or `retainSearchParams` would put it back.
  return Object.fromEntries([...params.keys(), ...before.keys()].map((key) => [key, valueAt(key)]));
}
