import type { FieldType } from './field-type.js';

const WORDS = ['true', 'false', '1', '0', 'yes', 'no', 'on', 'off'];

export const boolean: FieldType = {
  expected: 'true or false',
  is: (value) => typeof value === 'boolean',
  parse(raw) {
    const at = typeof raw === 'object' ? -1 : WORDS.indexOf(String(raw).toLowerCase());
    return at < 0 ? undefined : at % 2 === 0;
  },
};
