import { format } from '../links/format.js';
import type { Control, Field, Leaf, Schema } from './field.js';
import { planOf } from './plan.js';

/** What a tool needs to know about one setting. For an `or`, `field` and `key` are its first field's. */
export interface FieldInfo extends Leaf {
  /** The fields of an `or`, or the one field. */
  alternatives: readonly Field[];
  /** The input that suits it. */
  control: Control;
  /** Its value must not be shown. */
  secret: boolean;
  /** It is tagged `internal`, and must not be listed. */
  internal: boolean;
  /** A value as text that the field reads back. */
  format(value: unknown): string;
}

const controls: Record<string, Control> = {
  boolean: 'boolean',
  number: 'number',
  color: 'color',
  date: 'date',
  list: 'list',
  object: 'object',
};

function controlOf({ control, parser, of, type, min, max }: Field): Control {
  if (control) return control;
  if (parser) return 'text';
  if (of) return type === 'list' ? 'multi-select' : 'select';
  if (type === 'number' && min !== undefined && max !== undefined) return 'range';
  return controls[type] ?? 'text';
}

/** Every leaf of a schema with its path, in the declared order. */
export function fields(schema: Schema): FieldInfo[] {
  return planOf(schema).slots.map(({ path, segments, key, field, alternatives, secret }) => ({
    path,
    segments,
    key,
    field,
    alternatives,
    control: controlOf(field),
    secret,
    internal: alternatives.some((one) => one.tags?.includes('internal')),
    format: (value) => format(value, field),
  }));
}
