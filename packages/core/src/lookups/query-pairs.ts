const NON_ASCII = /[^\0-\x7f]+/g;
/** A `%` that does not start the code of an ASCII character. Only that can make `decodeURIComponent` throw. */
const OTHER_PERCENT = /%(?![0-7][\da-f])/i;

/** Whether text contains any of the characters. For long text, this is many times faster than a regular expression. */
export const hasAny = (text: string, marks: readonly string[]): boolean => marks.some((mark) => text.includes(mark));

/** Decodes as the URL standard says, after `withSpaces`. */
function decode(text: string): string {
  if (!text.includes('%')) return text;
  if (!OTHER_PERCENT.test(text)) return decodeURIComponent(text);
  // Node garbles raw non-ASCII text beside a stray `%`, unless it is encoded first.
  return new URLSearchParams(`=${text.replace(NON_ASCII, encodeURI)}`).get('') as string;
}

/** Replaces `+` with a space, and a lone surrogate with U+FFFD. */
const withSpaces = (typed: string): string => typed.replace(/\+/g, ' ').replace(/\p{Cs}/gu, '\ufffd');

/** Decodes a key. Removes a leading `amp;`, left by an `&amp;` copied from HTML, and a list's trailing `[]`. */
function decodeKey(text: string): string {
  const key = decode(text);
  return key.startsWith('amp;') || key.endsWith('[]') ? key.replace(/^(amp;)+|\[]$/g, '') : key;
}

function indexOrEnd(text: string, mark: string, start: number): number {
  const at = text.indexOf(mark, start);
  return at < 0 ? text.length : at;
}

/**
 * Calls `visit` for each `key=value`. This is faster than Node's `URLSearchParams`, which scans one character at a
 * time.
 */
export function eachPair(query: string, visit: (key: string, value: string) => void): void {
  const text = withSpaces(query);
  const isPlain = !hasAny(text, ['%', ';', ']']);
  let start = 0;
  let equals = -1;
  while (start < text.length) {
    const end = indexOrEnd(text, '&', start);
    // Remember an `=` found beyond this pair, so that a query with many keys and no values is parsed in linear time.
    if (equals < start) equals = indexOrEnd(text, '=', start);
    const key = text.slice(start, Math.min(equals, end));
    const value = text.slice(equals + 1, end);
    if (isPlain) visit(key, value);
    else visit(decodeKey(key), decode(value));
    start = end + 1;
  }
}

/** One `key=value` of a link. `typed` is the original text, and `key` and `text` are the decoded key and value. */
export interface Pair {
  typed: string;
  key: string;
  text: string;
}

export function parsePair(typed: string): Pair {
  const text = withSpaces(typed);
  const equals = text.indexOf('=');
  if (equals < 0) return { typed, key: decodeKey(text), text: '' };
  return { typed, key: decodeKey(text.slice(0, equals)), text: decode(text.slice(equals + 1)) };
}

/** Matches `&` and its HTML-escaped forms, such as `&amp;` and `&#38;`. */
export const SEPARATOR: RegExp = /&(?:amp;|#0*38;|#[xX]0*26;)*/g;
