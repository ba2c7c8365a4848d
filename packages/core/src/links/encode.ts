import queryString from 'query-string';

/** Safe in a query, and far easier to read than their codes. */
const READABLE = /%(2C|2F|3A|40)/g;

/** query-string would lose a key named `__proto__`, so keys are encoded as values too. */
export const encodeKey = (text: string): string =>
  queryString.stringify({ v: text.replace(/\p{Cs}/gu, '\ufffd') }).slice(2);

/** `key=text`, encoded. A lone surrogate, which no link can hold, becomes U+FFFD. */
export const encodePair = (key: string, text: string): string =>
  `${encodeKey(key)}=${encodeKey(text).replace(READABLE, decodeURIComponent).replaceAll('%20', '+')}`;
