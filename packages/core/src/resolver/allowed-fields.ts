import type { Field } from '../schema/field.js';
import type { Setting, Source } from './model.js';

/** Returns the fields of a setting that a source may set. */
export const fieldsFor = ({ alternatives }: Setting, { source, trusted }: Source): Field[] =>
  alternatives.filter(({ sources }) => trusted || !sources || sources.includes(source));

/**
 * Returns the fields that may accept a value that is given by path. A deprecated field only keeps its old key working,
 * so it must not accept a value that its successor rejects.
 */
export function fieldsForPath(fields: Field[]): Field[] {
  const isReplaced = (field: Field) => fields.some(({ deprecated, type }) => !deprecated && type === field.type);
  return fields.filter((field) => !(field.deprecated && isReplaced(field)));
}
