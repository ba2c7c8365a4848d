import { splitUrl } from '@unmarshal/core/internal';
import { decodeQueryPart, parseQuery } from './query-string.js';
import type { UrlOptions } from './url-options.js';

/** Routers encode queries differently, and a different encoding must not be mistaken for a navigation. */
function normalizeQueryAndFragment(href: string): string {
  const [, query = '', fragment = ''] = /^[^?#]*\??([^#]*)#?(.*)/s.exec(href) ?? [];
  const [route, routeQuery] = splitUrl(fragment);
  return JSON.stringify([parseQuery(query), decodeQueryPart(route), parseQuery(routeQuery)]);
}

/** Whether two URLs have the same query and fragment after decoding. */
export const hasSameQueryAndFragment = (a: string, b: string): boolean =>
  normalizeQueryAndFragment(a) === normalizeQueryAndFragment(b);

export const isSameAddress = (a: string, b: string): boolean =>
  a === b || (isSamePage(a, b) && hasSameQueryAndFragment(a, b));

export function isSamePage(a: string, b: string, { hash }: UrlOptions = {}): boolean {
  function getPage(href: string): string {
    const [path, , fragment] = splitUrl(href);
    return hash ? path + fragment.split('?')[0] : path;
  }
  return getPage(a) === getPage(b);
}
