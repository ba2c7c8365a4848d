import { type Field, type FieldInfo, fields } from '@unmarshal/core';
import { describeField, printableJson } from '@unmarshal/core/bindings';
import type { Command } from '../command.js';

/** What JSON a field reads. Properties that are `undefined` drop out when it is printed. */
function shapeOf(field: Field, secret: boolean): { type?: string; [keyword: string]: unknown } {
  const { type, item = 'string', parser, of, min, max, integer, defaultValue } = field;
  // A parser gets whatever the lookup holds.
  if (parser) return {};
  if (type === 'list') return { type: 'array', items: shapeOf({ ...field, type: item, defaultValue: null }, secret) };
  const members = { enum: secret ? undefined : of };
  if (type === 'number') return { type: integer ? 'integer' : 'number', minimum: min, maximum: max, ...members };
  if (type === 'object') return { type: Array.isArray(defaultValue) ? 'array' : 'object', ...members };
  // One date has many spellings.
  return { type: type === 'boolean' ? type : 'string', ...(type !== 'date' && members) };
}

function propertyOf(info: FieldInfo, field: Field): object {
  const { secret } = info;
  const shape = shapeOf(field, secret);
  function written(value: unknown): unknown {
    if (secret || value == null || field !== info.field) return undefined;
    if (field.parser || (shape.type === 'string' && typeof value !== 'string')) return info.format(value);
    // After `validate`, a value may no longer be of the kind that the field reads.
    const kind = Array.isArray(value) ? 'array' : typeof value;
    return kind === shape.type?.replace('integer', 'number') ? value : undefined;
  }
  const example = written(field.exampleValue);
  const description = [field.description ?? info.field.description, describeField(info).notes.join(' ')];
  return {
    title: field.label,
    description: description.filter(Boolean).join('\n') || undefined,
    ...shape,
    default: written(field.defaultValue),
    examples: example === undefined ? undefined : [example],
    deprecated: field.deprecated ? true : undefined,
    writeOnly: secret || undefined,
  };
}

export const jsonSchema: Command = {
  summary: 'Print a JSON Schema of the keys, for editors and flag dashboards.',
  operands: [],
  options: {},
  run(schema) {
    const byKey = new Map<string, object[]>();
    for (const info of fields(schema).filter(({ internal }) => !internal)) {
      for (const field of info.alternatives) {
        const { name, keys } = field;
        for (const key of new Set([name, keys?.file ?? name, keys?.sdk ?? name])) {
          byKey.set(key, [...(byKey.get(key) ?? []), propertyOf(info, field)]);
        }
      }
    }
    // Fields that share a key must all be able to read it.
    const properties = Object.fromEntries([...byKey].map(([key, all]) => [key, all[1] ? { allOf: all } : all[0]]));
    return {
      output: printableJson({ $schema: 'http://json-schema.org/draft-07/schema#', type: 'object', properties }),
    };
  },
};
