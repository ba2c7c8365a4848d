import { attempt } from '../issues/rejection.js';
import type { DefinedField, TypeDefinition } from './type.js';

/** Returns a value as an issue shows it: serialized if its type has a `serialize`, such as `16:9` for `[16, 9]`. */
export function asWritten(value: unknown, field: DefinedField): unknown {
  // A custom `parser` may return a value that the type cannot serialize.
  const type = field.parser ? undefined : (field.definition as TypeDefinition | undefined);
  return attempt((input) => type?.serialize?.(input, field), value) ?? value;
}
