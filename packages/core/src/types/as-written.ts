import { attempt } from '../issues/rejection.js';
import type { DefinedField, TypeDefinition } from './type.js';

/** A value for an issue: as text where its type has a way to write it, as `16:9` for a pair of numbers. */
export function asWritten(value: unknown, field: DefinedField): unknown {
  // What a field's own parser gives need not be of the type.
  const type = field.parser ? undefined : (field.definition as TypeDefinition | undefined);
  return attempt((one) => type?.serialize?.(one, field), value) ?? value;
}
