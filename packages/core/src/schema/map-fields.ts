import { isObject } from '../plain-data.js';
import type { Field, Holder, Or, Schema } from './field.js';

type FieldMapper = (field: Field, segments: readonly string[]) => Field;

function mapNode(node: Schema[string], mapField: FieldMapper, segments: readonly string[]): Schema[string] {
  // Leave an invalid node unchanged. It is reported when the plan is built.
  if (!isObject(node)) return node;
  if (node.type === 'holder')
    return { ...node, type: 'holder', children: mapFields((node as Holder).children, mapField, segments) };
  if (node.type !== 'or') return mapField(node as Field, segments);
  return {
    ...node,
    type: 'or',
    children: (node as Or).children.map((child) => mapNode(child, mapField, segments) as Field),
  };
}

/** Returns a copy of a schema with every field transformed, including the fields inside holders and `or`s. */
export function mapFields(schema: Schema, mapField: FieldMapper, parentPath: readonly string[] = []): Schema {
  return Object.fromEntries(
    Object.entries(schema).map(([name, node]) => [name, mapNode(node, mapField, [...parentPath, name])]),
  );
}
