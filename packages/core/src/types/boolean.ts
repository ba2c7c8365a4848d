import { refuse } from '../issues/refusal.js';
import { trimmed } from './trimmed.js';
import type { FieldType, Reader } from './type.js';

const WORDS = ['true', 'false', '1', '0', 'yes', 'no', 'on', 'off'];

function parse(raw: unknown): boolean {
  if (raw === 'true' || raw === 'false') return raw === 'true';
  const at = typeof raw === 'object' ? -1 : WORDS.indexOf(String(raw).toLowerCase());
  return at < 0 ? refuse() : at % 2 === 0;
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
