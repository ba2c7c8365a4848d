// Recognizes the React components among a module's exports.
import type { Schema } from '@unmarshal/core';

/** A function, or what `memo`, `forwardRef` and `lazy` make of one. */
export const isComponent = (value: unknown): boolean =>
  typeof value === 'function' ||
  /memo|forward_ref|lazy/.test(String((value as { $$typeof?: symbol } | null)?.$$typeof));

/** Whether a value is what `configurable` returns. */
export function isConfigurable(value: unknown): value is { schema: Schema } {
  const { $$typeof, schema } = Object(value);
  return $$typeof === Symbol.for('react.forward_ref') && typeof schema === 'object';
}
