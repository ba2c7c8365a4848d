import { addTo, trim } from '../plain-data.js';
import type { LookupObject } from './lookup.js';
import { splitUrl } from './split-url.js';

/** A query string, an address, parsed parameters, or a record such as a server framework gives. */
export type QueryInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | null | undefined>>;

const MAX_LENGTH = 256 * 1024;
const NON_ASCII = /[^\0-\x7f]+/g;

function queryOf(input: QueryInput): string {
  // An address or parsed parameters, from whichever realm, are read from their text.
  if (Object.prototype.toString.call(input) !== '[object Object]') return splitUrl(`${input}`)[1];
  const pairs = Object.entries(input).flatMap(([key, value = []]) => [value ?? ''].flat().map((one) => [key, one]));
  return `${new URLSearchParams(pairs)}`;
}

/** Decodes as the URL standard says, but for `+`. */
function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    // A stray `%`. Node garbles raw non-ASCII text beside one, unless it is encoded first.
    return new URLSearchParams(`=${text.replace(NON_ASCII, encodeURI)}`).get('') as string;
  }
}

/**
 * Visits each `key=value`. A key loses the `amp;` of an `&amp;` copied from HTML, and a list's `[]`. This is quicker
 * than `URLSearchParams`, which in Node goes through the text one character at a time.
 */
export function eachPair(query: string, visit: (key: string, value: string) => void): void {
  // With these at the end, neither search below can fail.
  const text = `${query}&=`.replace(/\+/g, ' ').replace(/\p{Cs}/gu, '\ufffd');
  const plain = !/[%;\]]/.test(text);
  for (let start = 0, end = 0, equals = -1; start < query.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (equals < start) equals = text.indexOf('=', start);
    const key = text.slice(start, Math.min(equals, end));
    const value = text.slice(equals + 1, end);
    if (plain) visit(key, value);
    else visit(decode(key).replace(/^(amp;)+|\[]$/g, ''), decode(value));
  }
}

function valuesByKey(query: string): Map<string, string[]> {
  const values = new Map<string, string[]>();
  eachPair(query, (key, value) => addTo(values, key, value));
  return values;
}

/** The values in a link's query. */
export function queryLookup(input: QueryInput): LookupObject {
  const query = queryOf(input);
  const tooLong = query.length > MAX_LENGTH;
  const params = new Map<string, string>();
  let count = 0;
  eachPair(tooLong ? '' : query, (key, value) => {
    params.set(key, value);
    count++;
  });
  const repeats = params.size < count ? valuesByKey(query) : undefined;
  const hasRawHash = query.includes('#');

  return {
    source: 'url',
    loose: true,
    keys() {
      if (tooLong) throw new Error('the query is over 256 KiB');
      return params.keys();
    },
    read(key, { field }, warn) {
      const last = params.get(key);
      if (last === undefined) return undefined;
      if (hasRawHash && query.includes(`${key}=#`)) warn('has a raw #, which a server never sees: write %23');
      const values = repeats?.get(key);
      if (values) {
        if (field.type === 'list') return values.join();
        if (values.some((value) => value !== last)) warn('is repeated with different values: the last is used');
      }
      return !trim(last) && field.type === 'boolean' && !field.parser ? 'true' : last;
    },
  };
}
