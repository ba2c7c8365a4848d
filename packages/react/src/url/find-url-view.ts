import type { Lookup, LookupObject } from '@unmarshal/core';
import { toLookups } from '@unmarshal/core/internal';
import type { PortableStack } from '../other-versions/portable-stack.js';
import type { UrlLookup, UrlView } from './url-lookup.js';

/** Returns the providers' lookups and the hook's own lookup, in order of precedence. */
export const getAllLookups = (stack: PortableStack | undefined, lookup: Lookup | undefined): LookupObject[] =>
  toLookups([stack?.overrides ?? [], lookup ?? [], stack?.lookups ?? []]);

/** Returns the view of the `urlLookup` or `useUrlLookup` with the highest precedence, if there is one. */
export function findUrlView(stack: PortableStack | undefined, lookup: Lookup | undefined): UrlView | undefined {
  return getAllLookups(stack, lookup).find((one): one is UrlLookup => one.source === 'url' && 'view' in one)?.view;
}
