import type { FieldType } from './field-type.js';

export const boolean: FieldType = {
  expected: 'true or false',
  is: (value) => typeof value === 'boolean',
  parse(raw) {
    if (typeof raw === 'object') return undefined;
    const text = String(raw);
    return /^(true|1|yes|on)$/i.test(text) ? true : /^(false|0|no|off)$/i.test(text) ? false : undefined;
  },
};
