import type { Schema } from '@unmarshal/core';

/** The props that are outside a schema. */
export function restOf(props: object, schema: Schema): object {
  const rest: Record<string, unknown> = {};
  for (const name in props) {
    // A prop of this name would become the prototype.
    if (!Object.hasOwn(schema, name) && name !== '__proto__') rest[name] = props[name as keyof object];
  }
  return rest;
}
