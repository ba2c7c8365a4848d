import { refuse } from '../issues/refusal.js';
import { isPrimitive, isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import type { FieldType, Reader } from './type.js';

/** Text is kept as typed, unless it has to be one of a few. */
function fromText(text: string, { of }: Field): string | undefined {
  return !of || of.includes(text) ? text : text.trim() || undefined;
}

export const reader: Reader = {
  parser(raw, field) {
    if (isString(raw)) return fromText(raw, field);
    return isPrimitive(raw) ? String(raw) : refuse();
  },
  fromProp: (prop, field) => (isString(prop) ? fromText(prop, field) : refuse()),
  freeText: true,
};

export const expected = 'text';

export const definition = (): FieldType => ({
  ...reader,
  name: 'string',
  expected,
  typescript: 'string',
  json: { type: 'string' },
});
