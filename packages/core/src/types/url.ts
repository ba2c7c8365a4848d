import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

const LINK_SCHEME = /^(https?|mailto|tel):/;
/** A prop may also be an imported file or an object URL, but not an inline page or script. */
const PROP_SCHEME = /^(https?|mailto|tel|blob):|^data:(?![^,;]*(html|script))/;
/** `user@host:port`, in which only the host is required. */
const AUTHORITY = /^(.*@)?([^ :<>@[\]^|]+|\[[\w:.]+])(:\d*)?$/s;

/** Whether a value is a URL that holds a file's content, or that works only on one page or machine. */
export const isLocalUrl = (value: unknown): boolean => isString(value) && /^\s*(data|blob|file):/i.test(value);

// React Native's `URL` neither finds the scheme nor validates the host, so both are checked here.
export function parseUrl(raw: unknown, allowedScheme: RegExp): string {
  if (!isString(raw)) reject();
  // Browsers ignore leading control characters, and tabs and line breaks anywhere: `java\nscript:` runs a script.
  const url = raw.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase();
  if (/^[a-z][a-z\d+.-]*:/.test(url) && !allowedScheme.test(url)) reject();
  const authority = /^(?:https?:)?[/\\]{2,}([^/\\?#]*)/.exec(url)?.[1];
  if (authority !== undefined && !AUTHORITY.test(authority)) reject();
  // Throws for any other malformed URL. React Native would also throw for a one-letter base host, and for `//host#x`.
  new URL(url.replaceAll('#', '?'), 'http://localhost');
  return raw;
}

export const typeParser: TypeParser = {
  parser: /* @__PURE__ */ trimmed((raw) => parseUrl(raw, LINK_SCHEME)),
  fromProp: /* @__PURE__ */ trimmed((prop) => parseUrl(prop, PROP_SCHEME)),
  freeText: true,
};

export const expected = 'an http(s), mailto, tel or relative address';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'url',
  expected,
  typescript: 'string',
  json: { type: 'string' },
});
