import { refuse } from '../issues/refusal.js';
import { isString } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, Reader } from './type.js';

// The platform's parser finds the scheme that a browser would, however it is spelt, and throws on what is no address.
const parse = /* @__PURE__ */ trimmed((raw) =>
  isString(raw) && /^(https?|mailto|tel):/.test(new URL(raw, 'http://a').protocol) ? raw : refuse(),
);

export const reader: Reader = { parser: parse, fromProp: parse, freeText: true };

export const expected = 'an http(s), mailto, tel or relative address';

export const definition = (): FieldType => ({
  ...reader,
  name: 'url',
  expected,
  typescript: 'string',
  json: { type: 'string' },
});
