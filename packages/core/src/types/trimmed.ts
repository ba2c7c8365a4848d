import { isString } from '../plain-data.js';

/** Wraps a parser so that text is trimmed first, and blank text counts as absent. */
export const trimmed =
  <Value, Options>(parse: (raw: unknown, field: Options) => Value) =>
  (raw: unknown, field: Options): Value | undefined => {
    if (!isString(raw)) return parse(raw, field);
    const text = raw.trim();
    return text ? parse(text, field) : undefined;
  };
