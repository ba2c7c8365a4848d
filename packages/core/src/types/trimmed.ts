import { isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';

/** Wraps a parser so that text is trimmed first, and blank text counts as absent. */
export const trimmed =
  <Value>(parse: (raw: unknown, field: Field) => Value) =>
  (raw: unknown, field: Field): Value | undefined => {
    if (!isString(raw)) return parse(raw, field);
    const text = raw.trim();
    return text ? parse(text, field) : undefined;
  };
