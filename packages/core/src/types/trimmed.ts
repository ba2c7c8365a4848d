import { isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';

/** A parser that ignores outer spaces, and takes a blank as absent. */
export const trimmed =
  <Value>(parse: (raw: unknown, field: Field) => Value) =>
  (raw: unknown, field: Field): Value | undefined => {
    if (!isString(raw)) return parse(raw, field);
    const text = raw.trim();
    return text ? parse(text, field) : undefined;
  };
