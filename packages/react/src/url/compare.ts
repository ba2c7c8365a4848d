import { splitUrl } from '@unmarshal/core/internal';
import type { UrlOptions } from './url-options.js';

/** Routers encode queries differently, and a different encoding must not be mistaken for a navigation. */
function normalizeQueryAndFragment(href: string): string {
  const { search, hash } = new URL(href.replace(/^[^?#]*/, ''), 'http://host');
  const [route, query] = splitUrl(hash.slice(1));
  return `${new URLSearchParams(search)}#${route}?${new URLSearchParams(query)}`;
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
