import { getOwn } from '../plain-data.js';
import type { LookupObject } from './lookup.js';

/** Raw values by key. They are parsed like a link's. */
export function objectLookup(record: object): LookupObject {
  return { source: 'object', read: (key) => getOwn(record, key), keys: () => Object.keys(record) };
}
