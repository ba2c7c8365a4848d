import type { Field, Schema } from './field.js';
import { mapFields } from './map-fields.js';

interface PlacedField extends Field {
  /** The length of the field's path in the outermost schema that was given options. */
  '~depth'?: number;
}

/** Returns a copy of a schema in which every key starts with the namespace, if there is one. */
export const withNamespace = (schema: Schema, outer: string | undefined): Schema =>
  mapFields(schema, (field, segments): PlacedField => {
    const namespace = [outer, field.namespace].filter(Boolean).join('.');
    return { ...field, ...(namespace && { namespace }), '~depth': segments.length };
  });

/** Prepends the namespace to a field's path, unless the holder that contains its schema has the same name. */
export function getNamespacedSegments(field: PlacedField, segments: readonly string[]): readonly string[] {
  const { namespace, '~depth': depth } = field;
  if (!namespace || !depth || segments.slice(0, -depth).join('.') === namespace) return segments;
  return [...namespace.split('.'), ...segments];
}
