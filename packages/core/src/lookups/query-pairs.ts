/** A `%` that does not start the code of an ASCII character. Without one, `decodeURIComponent` cannot throw. */
const OTHER_PERCENT = /%(?![0-7][\da-f])/i;
/**
 * The bytes of one UTF-8 character, which may be incomplete, or else any single byte. The lookahead excludes overlong
 * encodings, surrogates and code points above U+10FFFF.
 */
const ENCODED_CHARACTER =
  /%(?!c[01]|e0%[89]|ed%[ab]|f0%8|f4%[9ab])([cd][\da-f]%[89ab][\da-f]|e[\da-f](%[89ab][\da-f]){1,2}|f[0-4](%[89ab][\da-f]){1,3})|%[\da-f]{2}/gi;

/** Whether text contains any of the characters. For long text, this is many times faster than a regular expression. */
export const hasAny = (text: string, marks: readonly string[]): boolean => marks.some((mark) => text.includes(mark));

function decodeCharacter(encoded: string): string {
  const firstByte = Number.parseInt(encoded.slice(1, 3), 16);
  const byteCount = firstByte < 0x80 ? 1 : firstByte < 0xe0 ? 2 : firstByte < 0xf0 ? 3 : 4;
  return encoded.length === 3 * byteCount ? decodeURIComponent(encoded) : '\ufffd';
}

/**
 * Percent-decodes as the URL standard specifies: a stray `%` is kept, and invalid UTF-8 becomes U+FFFD.
 * `URLSearchParams` cannot do this, because React Native's throws on both.
 */
function decode(text: string): string {
  if (!text.includes('%')) return text;
  return OTHER_PERCENT.test(text) ? text.replace(ENCODED_CHARACTER, decodeCharacter) : decodeURIComponent(text);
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
