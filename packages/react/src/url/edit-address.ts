import type { Schema } from '@unmarshal/core';
import { editUrl, isWithin, splitUrl, type UrlEdit } from '@unmarshal/core/internal';
import type { UrlOptions } from './url-options.js';

/** Returns an edit that removes the settings and holders at these paths from the URL. */
export const createRemoveEdit = (paths: readonly string[]): UrlEdit => ({
  remove: ({ path }) => paths.some((one) => isWithin(path, one)),
});

/** Edits the page's query or, for a hash router, the query in its fragment. */
export function editAddress(href: string, schema: Schema, edit: UrlEdit, { hash }: UrlOptions): string {
  if (!hash) return editUrl(href, schema, edit);
  const fragment = splitUrl(href)[2];
  const route = fragment.slice(1);
  const edited = editUrl(/[?=]/.test(route) ? route : `${route}?`, schema, edit);
  return href.slice(0, href.length - fragment.length) + (edited && `#${edited}`);
}
