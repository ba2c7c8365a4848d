const NON_ASCII = /[^\0-\x7f]+/g;
/** A `%` that does not start the code of an ASCII character. Only that can make `decodeURIComponent` throw. */
const OTHER_PERCENT = /%(?![0-7][\da-f])/i;

/** Whether a text has any of some characters. In a long text, this is many times quicker than a pattern. */
export const hasAny = (text: string, marks: readonly string[]): boolean => marks.some((mark) => text.includes(mark));

/** Decodes as the URL standard says, after `withSpaces`. */
function decode(text: string): string {
  if (!text.includes('%')) return text;
  if (!OTHER_PERCENT.test(text)) return decodeURIComponent(text);
  // Node garbles raw non-ASCII text beside a stray `%`, unless it is encoded first.
  return new URLSearchParams(`=${text.replace(NON_ASCII, encodeURI)}`).get('') as string;
}

/** Reads `+` as a space, and half a surrogate pair as the replacement character. */
const withSpaces = (typed: string): string => typed.replace(/\+/g, ' ').replace(/\p{Cs}/gu, '\ufffd');

/** A key loses the `amp;` of an `&amp;` copied from HTML, and a list's `[]`. */
function decodeKey(text: string): string {
  const key = decode(text);
  return key.startsWith('amp;') || key.endsWith('[]') ? key.replace(/^(amp;)+|\[]$/g, '') : key;
}

function nextOrEnd(text: string, mark: string, start: number): number {
  const at = text.indexOf(mark, start);
  return at < 0 ? text.length : at;
}

/** Visits each `key=value`. This is quicker than `URLSearchParams`, which in Node takes one character at a time. */
export function eachPair(query: string, visit: (key: string, value: string) => void): void {
  const text = withSpaces(query);
  const isPlain = !hasAny(text, ['%', ';', ']']);
  let start = 0;
  let equals = -1;
  while (start < text.length) {
    const end = nextOrEnd(text, '&', start);
    // An `=` that lies beyond this pair is kept, so that many bare keys take no more than linear time.
    if (equals < start) equals = nextOrEnd(text, '=', start);
    const key = text.slice(start, Math.min(equals, end));
    const value = text.slice(equals + 1, end);
    if (isPlain) visit(key, value);
    else visit(decodeKey(key), decode(value));
    start = end + 1;
  }
}

/** A `key=value` as it stands in a link, and decoded. */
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

/** An `&`, with whatever HTML has added to it. */
export const SEPARATOR: RegExp = /&(?:amp;|#0*38;|#[xX]0*26;)*/g;
