import { refuse } from '../issues/refusal.js';
import { isString } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, Reader } from './type.js';

// The platform's parser finds the scheme that a browser would, however it is spelt, and throws on what is no address.
const parse = /* @__PURE__ */ trimmed((raw) =>
  isString(raw) && /^(https?|mailto|tel):/.test(new URL(raw, 'http://a').protocol) ? raw : refuse(),
);

export const urlReader: Reader = { parser: parse, fromProp: parse, freeText: true };

export const url = (): FieldType => ({
  ...urlReader,
  name: 'url',
  expected: 'an http(s), mailto, tel or relative address',
  typescript: 'string',
  json: { type: 'string' },
});
