import { REMARKS } from '../issues/wording.js';
import { addTo, isObject, isRecord } from '../plain-data.js';
import { readerOf } from '../types/built-in.js';
import type { LookupObject } from './lookup.js';
import { splitUrl } from './split-url.js';

/** A query string, an address, parsed parameters, or a record such as a server framework gives. */
export type QueryInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | null | undefined>>;

const MAX_LENGTH = 256 * 1024;
const NON_ASCII = /[^\0-\x7f]+/g;

function queryOf(input: QueryInput): string {
  // An address or parsed parameters, from whichever realm, are read from their text.
  if (!isRecord(input)) return splitUrl(`${input}`)[1];
  const pairs = Object.entries(input).flatMap(([key, value = []]) =>
    [value ?? ''].flat().map((one) => [key, isObject(one) ? JSON.stringify(one) : one]),
  );
  return `${new URLSearchParams(pairs)}`;
}

/** Decodes as the URL standard says, but for `+`. */
function decode(text: string): string {
  if (!text.includes('%')) return text;
  // Node garbles raw non-ASCII text beside a stray `%`, unless it is encoded first.
  return new URLSearchParams(`=${text.replace(NON_ASCII, encodeURI)}`).get('') as string;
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

/** The values in a link's query. */
export function queryLookup(input: QueryInput): LookupObject {
  const query = queryOf(input);
  const tooLong = query.length > MAX_LENGTH;
  const params = new Map<string, string>();
  /** For a repeated key, the values before its last. */
  const earlier = new Map<string, string[]>();
  eachPair(tooLong ? '' : query, (key, value) => {
    const before = params.get(key);
    if (before !== undefined) addTo(earlier, key, before);
    params.set(key, value);
  });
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
      if (hasRawHash && query.includes(`${key}=#`)) warn(REMARKS['raw-hash'], { kind: 'raw-hash' });
      const values = earlier.get(key);
      if (values) {
        const type = readerOf(field);
        if (type?.repeated) return type.repeated([...values, last], field);
        if (values.some((value) => value !== last)) warn(REMARKS.repeated, { kind: 'repeated' });
      }
      return last.trim() || field.parser ? last : (readerOf(field)?.bare ?? last);
    },
  };
}
