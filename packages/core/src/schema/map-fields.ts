import { isObject } from '../plain-data.js';
import type { Field, Holder, Or, Schema } from './field.js';

type Change = (field: Field, segments: readonly string[]) => Field;

function mapNode(node: Schema[string], change: Change, segments: readonly string[]): Schema[string] {
  // What is no descriptor stays as it is, for the plan to name.
  if (!isObject(node)) return node;
  if (node.type === 'holder')
    return { ...node, type: 'holder', children: mapFields((node as Holder).children, change, segments) };
  if (node.type !== 'or') return change(node as Field, segments);
  return {
    ...node,
    type: 'or',
    children: (node as Or).children.map((child) => mapNode(child, change, segments) as Field),
  };
}

/** A copy of a schema with each field changed, also inside holders and `or`s. */
export function mapFields(schema: Schema, change: Change, above: readonly string[] = []): Schema {
  return Object.fromEntries(
    Object.entries(schema).map(([name, node]) => [name, mapNode(node, change, [...above, name])]),
  );
}
