import type { Schema } from '@unmarshal/core';

/** Returns the props that the schema does not declare. */
export function getRestProps(props: object, schema: Schema): object {
  const rest: Record<string, unknown> = {};
  for (const name in props) {
    // Assigning `__proto__` would replace the prototype of `rest`.
    if (!Object.hasOwn(schema, name) && name !== '__proto__') rest[name] = props[name as keyof object];
  }
  return rest;
}
