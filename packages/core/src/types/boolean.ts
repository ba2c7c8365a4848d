import { refuse } from '../issues/refusal.js';
import { trimmed } from './trimmed.js';
import type { FieldType, Reader } from './type.js';

const YES = ['true', '1', 'yes', 'on'];
const NO = ['false', '0', 'no', 'off'];

function parse(raw: unknown): boolean {
  if (raw === 'true' || raw === 'false') return raw === 'true';
  if (typeof raw === 'object') refuse();
  const word = String(raw).toLowerCase();
  if (YES.includes(word)) return true;
  return NO.includes(word) ? false : refuse();
}

export const reader: Reader = {
  parser: /* @__PURE__ */ trimmed(parse),
  fromProp: (prop) => (typeof prop === 'boolean' ? prop : refuse()),
  bare: 'true',
};

export const expected = 'true or false';

export const definition = (): FieldType => ({
  ...reader,
  name: 'boolean',
  expected,
  control: 'boolean',
  typescript: 'boolean',
  json: { type: 'boolean' },
});
