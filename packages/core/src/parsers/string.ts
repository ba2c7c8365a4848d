import { isString } from '../plain-data.js';
import type { FieldType } from './field-type.js';

export const string: FieldType = {
  expected: 'text',
  is: isString,
  parse: (raw) => (Object(raw) === raw ? undefined : String(raw)),
};
