import type { Lookup, LookupObject } from '@unmarshal/core';
import { toLookups } from '@unmarshal/core/internal';
import type { Settings } from '../context.js';
import type { UrlLookup, UrlView } from './url-lookup.js';

/** The providers' lookups, with a hook's own in its place among them. The highest is first. */
export const lookupsInReach = (settings: Settings | undefined, lookup: Lookup | undefined): LookupObject[] =>
  toLookups([settings?.overrides ?? [], lookup ?? [], settings?.lookups ?? []]);

/** The view of the highest `urlLookup` or `useUrlLookup` in reach, if there is one. */
export function findView(settings: Settings | undefined, lookup: Lookup | undefined): UrlView | undefined {
  return lookupsInReach(settings, lookup).find((one): one is UrlLookup => one.source === 'url' && 'view' in one)?.view;
}
