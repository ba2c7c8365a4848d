import type { Field, Leaf } from '../schema/field.js';

/**
 * A leaf's field for a schema of its own, to try a text on. It reads the leaf's key from any source, and has none of
 * the presets, defaults, conditions and rules that tie it to other settings.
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
