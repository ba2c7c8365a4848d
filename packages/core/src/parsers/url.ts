import { isString } from '../plain-data.js';
import type { FieldType } from './field-type.js';

export const url: FieldType = {
  expected: 'an http(s), mailto, tel or relative address',
  is: isString,
  parse(raw) {
    try {
      // The platform's parser finds the scheme that a browser would, however it is spelt.
      return isString(raw) && /^(https?|mailto|tel):/.test(new URL(raw, 'http://a').protocol) ? raw : undefined;
    } catch {
      return undefined;
    }
  },
};
