import type { Lookup, Schema } from '@unmarshal/core';
import { editUrl, splitUrl, toLookups, type UrlEdit } from '@unmarshal/core/bindings';
import type { Settings } from '../context.js';
import type { UrlLookup, UrlOptions } from './url-lookup.js';

/** The options of the highest `urlLookup` in reach, if there is one. */
export function urlOptionsOf(settings: Settings | undefined, lookup: Lookup | undefined): UrlOptions | undefined {
  const stack = toLookups([settings?.overrides ?? [], lookup ?? [], settings?.lookups ?? []]);
  return stack.find((one): one is UrlLookup => one.source === 'url' && 'options' in one)?.options;
}

/** Edits the page's query or, for a hash router, the query in its fragment. */
export function editAddress(href: string, schema: Schema, edit: UrlEdit, options: UrlOptions | undefined): string {
  if (!options?.hash) return editUrl(href, schema, edit);
  const fragment = splitUrl(href)[2];
  const route = fragment.slice(1);
  const edited = editUrl(/[?=]/.test(route) ? route : `${route}?`, schema, edit);
  return href.slice(0, href.length - fragment.length) + (edited && `#${edited}`);
}
