import queryString from 'query-string';

/** The codes of `,` `/` `:` and `@`, which are safe in a query and much easier to read unencoded. */
const READABLE = /%(2C|2F|3A|40)/g;

/** Encodes a key. It is passed to query-string as a value, because query-string drops a key named `__proto__`. */
export const encodeKey = (text: string): string =>
  queryString.stringify({ v: text.replace(/\p{Cs}/gu, '\ufffd') }).slice(2);

/** Returns an encoded `key=text`. A lone surrogate cannot be encoded, so it becomes U+FFFD. */
export const encodePair = (key: string, text: string): string =>
  `${encodeKey(key)}=${encodeKey(text).replace(READABLE, decodeURIComponent).replaceAll('%20', '+')}`;

/** Punctuation that Markdown, chat and mail apps leave out of a link when it is the link's last character. */
const TRAILING_PUNCTUATION = /[.,:;!?_~*'"`^|@$+()[\]{}<> -]$/;

/** Encodes trailing punctuation, so that a link that ends with this query survives being pasted into text. */
export const encodeQueryEnd = (query: string): string =>
  query.replace(TRAILING_PUNCTUATION, (character) =>
    character === '+' ? '%20' : `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
