import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

// The platform's parser finds the scheme that a browser would, however it is spelt, and throws on what is no address.
const parse = /* @__PURE__ */ trimmed((raw) =>
  isString(raw) && /^(https?|mailto|tel):/.test(new URL(raw, 'http://a').protocol) ? raw : reject(),
);

export const typeParser: TypeParser = { parser: parse, fromProp: parse, freeText: true };

export const expected = 'an http(s), mailto, tel or relative address';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'url',
  expected,
  typescript: 'string',
  json: { type: 'string' },
});
