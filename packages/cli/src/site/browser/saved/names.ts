// The name of a saved configuration, and where a link or an element gives it.
import { explain, queryLookup, type Schema } from '@unmarshal/core';
import { getViewOf } from '@unmarshal/core/internal';

type Source = 'url' | 'attribute';

/** For a schema that has its own key `saved`. Every schema accepts it. */
const FALLBACK_KEY = 'unmarshal-saved';

/** A name comes from a link, and a store may put it in a path or a query. */
export const isValidName = (name: string): boolean => /^[\w-]+$/.test(name);

function hasOwnSaved(schema: Schema, source: Source): boolean {
  const { leaves, closedLeaves } = getViewOf(schema, source);
  // React and Vue set a property instead of an attribute if the element has one of that name.
  const isProperty = source === 'attribute' && Object.hasOwn(schema, 'saved');
  return isProperty || [...leaves, ...closedLeaves].some(({ key }) => key.toLowerCase() === 'saved');
}

/** Returns the parameter or the attribute in which to write the name. */
export function getNameKey(schema: Schema, source: Source): string {
  // Beside a key such as `saves`, `saved` would be reported as a typo.
  const { issues } = explain({ ...queryLookup('?saved=name'), source }, schema);
  return hasOwnSaved(schema, source) || issues.some(({ key }) => key === 'saved') ? FALLBACK_KEY : 'saved';
}

/** Returns the name as it was written, or `''` if there is none. */
export const readName = (schema: Schema, source: Source, get: (key: string) => string | null): string =>
  (get(FALLBACK_KEY) ?? (hasOwnSaved(schema, source) ? '' : get('saved')) ?? '').trim();

export function readNameFromQuery(schema: Schema, query: string): string {
  const params = new URLSearchParams(query);
  return readName(schema, 'url', (key) => params.get(key));
}
