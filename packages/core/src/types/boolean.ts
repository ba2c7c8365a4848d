import { reject } from '../issues/rejection.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

const YES = ['true', '1', 'yes', 'on'];
const NO = ['false', '0', 'no', 'off'];

function parse(raw: unknown): boolean {
  if (raw === 'true' || raw === 'false') return raw === 'true';
  if (typeof raw === 'object') reject();
  const word = String(raw).toLowerCase();
  if (YES.includes(word)) return true;
  return NO.includes(word) ? false : reject();
}

export const typeParser: TypeParser = {
  parser: /* @__PURE__ */ trimmed(parse),
  fromProp: (prop) => (typeof prop === 'boolean' ? prop : reject()),
  bare: 'true',
};

export const expected = 'true or false';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'boolean',
  expected,
  control: 'boolean',
  typescript: 'boolean',
  json: { type: 'boolean' },
});
