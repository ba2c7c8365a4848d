// React Native's `URL` and `URLSearchParams` are incomplete, and a memory router runs this code there.
import { parsePair } from '@unmarshal/core/internal';

export type QueryEntry = [key: string, value: string];

/** Decodes a key or a value as a browser does. It is parsed as a value, because core also normalizes keys. */
export const decodeQueryPart = (text: string): string => parsePair(`=${text}`).text;

/** Equivalent to `[...new URLSearchParams(query)]`, for a query without its `?`. */
export function parseQuery(query: string): QueryEntry[] {
  const pairs = query.split('&').filter(Boolean);
  return pairs.map((pair) => {
    const [key = '', ...value] = pair.split('=');
    return [decodeQueryPart(key), decodeQueryPart(value.join('='))];
  });
}

const encodeQueryPart = (text: string): string =>
  // `encodeURIComponent` throws on half a surrogate pair.
  encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'))
    .replace(/[!'()~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%20/g, '+');

/** Equivalent to `new URLSearchParams(entries).toString()`. */
export const stringifyQuery = (entries: readonly QueryEntry[]): string =>
  entries.map((entry) => entry.map(encodeQueryPart).join('=')).join('&');
