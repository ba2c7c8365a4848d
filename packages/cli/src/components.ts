// Recognizes the React components among a module's exports.
import type { Schema } from '@unmarshal/core';

/** A function, or what `memo`, `forwardRef` and `lazy` make of one. */
export const isComponent = (value: unknown): boolean =>
  typeof value === 'function' ||
  /memo|forward_ref|lazy/.test(String((value as { $$typeof?: symbol } | null)?.$$typeof));

/** Whether a value is what `configurable` returns. */
export const isConfigurable = (value: unknown): value is { schema: Schema } => '~original' in Object(value);
