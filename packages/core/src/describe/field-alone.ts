import type { Field, Leaf } from '../schema/field.js';

/**
 * Returns a standalone copy of a leaf's field, for testing a value in a one-field schema. The copy reads the leaf's key
 * from any source, and has no presets, computed defaults, conditions or rules.
 */
export function fieldAlone({ key, field }: Pick<Leaf, 'key' | 'field'>): Field {
  const {
    '~schemas': _schemas,
    namespace: _namespace,
    keys: _keys,
    sources: _sources,
    ...own
  }: Field & { '~schemas'?: unknown } = field;
  return { ...own, name: key };
}
