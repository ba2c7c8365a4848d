const NON_ASCII = /[^\0-\x7f]+/g;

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

/** A `key=value` as it stands in a link, and decoded. */
export interface Pair {
  typed: string;
  key: string;
  text: string;
}

export function pairOf(typed: string): Pair {
  const pair = { typed, key: '', text: '' };
  eachPair(typed, (key, text) => Object.assign(pair, { key, text }));
  return pair;
}

/** An `&`, with whatever HTML has added to it. */
export const SEPARATOR: RegExp = /&(?:amp;|#0*38;|#[xX]0*26;)*/g;
