import type { Field } from '../schema/field.js';
import type { Setting, Source } from './model.js';

/** The fields of a slot that a source may set. */
export const fieldsFor = ({ alternatives }: Setting, { source, trusted }: Source): Field[] =>
  alternatives.filter(({ sources }) => trusted || !sources || sources.includes(source));

/**
 * The fields that may take a value that is given by path. A deprecated one stands for its old key alone, and must not
 * let through what its successor refuses.
 */
export function fieldsForPath(fields: Field[]): Field[] {
  const isReplaced = (field: Field) => fields.some(({ deprecated, type }) => !deprecated && type === field.type);
  return fields.filter((field) => !(field.deprecated && isReplaced(field)));
}
