import { splitUrl } from '@unmarshal/core/internal';
import type { UrlOptions } from './url-lookup.js';

/** Routers encode a query in their own ways, which must not look like a navigation. */
function afterPath(href: string): string {
  const { search, hash } = new URL(href.replace(/^[^?#]*/, ''), 'http://host');
  const [route, query] = splitUrl(hash.slice(1));
  return `${new URLSearchParams(search)}#${route}?${new URLSearchParams(query)}`;
}

/** Whether the queries and the fragments mean the same. */
export const endsAlike = (a: string, b: string): boolean => afterPath(a) === afterPath(b);

export const isSameAddress = (a: string, b: string): boolean => a === b || (isSamePage(a, b) && endsAlike(a, b));

export function isSamePage(a: string, b: string, { hash }: UrlOptions = {}): boolean {
  function pageOf(href: string): string {
    const [path, , fragment] = splitUrl(href);
    return hash ? path + fragment.split('?')[0] : path;
  }
  return pageOf(a) === pageOf(b);
}
