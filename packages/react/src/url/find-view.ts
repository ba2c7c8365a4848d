import type { Lookup } from '@unmarshal/core';
import { toLookups } from '@unmarshal/core/bindings';
import type { Settings } from '../context.js';
import type { UrlLookup, UrlView } from './url-lookup.js';

/** The view of the highest `urlLookup` or `useUrlLookup` in reach, if there is one. */
export function findView(settings: Settings | undefined, lookup: Lookup | undefined): UrlView | undefined {
  const stack = toLookups([settings?.overrides ?? [], lookup ?? [], settings?.lookups ?? []]);
  return stack.find((one): one is UrlLookup => one.source === 'url' && 'view' in one)?.view;
}
