import type { LookupObject } from './lookup.js';
import { splitUrl } from './split-url.js';

/** A query string, an address, parsed parameters, or a record such as a server framework gives. */
export type QueryInput =
  string | URL | URLSearchParams | Readonly<Record<string, string | readonly string[] | null | undefined>>;

const MAX_LENGTH = 256 * 1024;
/** Most pairs have none of these, and are much quicker to cut by hand than with `URLSearchParams`. */
const UNUSUAL = /[%+;?\]\ud800-\udfff]/;
const NON_ASCII = /[\x80-\ud7ff\ue000-\u{10ffff}]+/gu;

function queryOf(input: QueryInput): string {
  // An address or parsed parameters, from whichever realm, are read from their text.
  if (Object.prototype.toString.call(input) !== '[object Object]') return splitUrl(`${input}`)[1];
  const pairs = Object.entries(input).flatMap(([key, value]) =>
    value === undefined ? [] : [value ?? ''].flat().map((one) => [key, one]),
  );
  return `${new URLSearchParams(pairs)}`;
}

type Pair = [key: string, value: string];

function cutPair(pair: string): Pair {
  const at = pair.indexOf('=');
  return at < 0 ? [pair, ''] : [pair.slice(0, at), pair.slice(at + 1)];
}

/** Decodes one `key=value`. The key loses the `amp;` of an `&amp;` copied from HTML, and a list's `[]`. */
export function readPair(pair: string): Pair {
  if (!UNUSUAL.test(pair)) return cutPair(pair);
  // Node garbles raw non-ASCII text that stands beside a stray `%`, unless it is encoded first.
  const [[key, value] = ['', '']] = new URLSearchParams(pair.replace(NON_ASCII, encodeURI));
  return [key.replace(/^(amp;)+|\[]$/g, ''), value];
}

/** The values in a link's query. */
export function queryLookup(input: QueryInput): LookupObject {
  const query = queryOf(input);
  const tooLong = query.length > MAX_LENGTH;
  const decode = UNUSUAL.test(query) ? readPair : cutPair;
  const params = new Map<string, string>();
  let count = 0;
  for (let start = 0, end = 0; start < query.length && !tooLong; start = end + 1, count++) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    const pair = decode(query.slice(start, end));
    params.set(pair[0], pair[1]);
  }
  const repeats = params.size < count && query.split('&').map(decode);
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
      if (repeats) {
        const values = repeats.filter((pair) => pair[0] === key).map((pair) => pair[1]);
        if (field.type === 'list') return values.join();
        if (values.some((value) => value !== last)) warn('is repeated with different values: the last is used');
      }
      return !last.trim() && field.type === 'boolean' && !field.parser ? 'true' : last;
    },
  };
}
