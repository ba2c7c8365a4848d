import { reject } from '../issues/rejection.js';
import { isPrimitive, isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { trimChoice } from './choices.js';
import type { FieldType, TypeParser } from './type.js';

/** Keeps text exactly as typed. With `of`, text that is not a member is trimmed, and blank text counts as absent. */
function fromText(text: string, field: Field): string | undefined {
  return !field.of || field.of.includes(text) ? text : trimChoice(text, field) || undefined;
}

export const typeParser: TypeParser = {
  parser(raw, field) {
    if (isString(raw)) return fromText(raw, field);
    return isPrimitive(raw) ? String(raw) : reject();
  },
  fromProp: (prop, field) => (isString(prop) ? fromText(prop, field) : reject()),
  freeText: true,
};

export const expected = 'text';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'string',
  expected,
  typescript: 'string',
  json: { type: 'string' },
});
