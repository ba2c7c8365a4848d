import type { Field } from './field.js';

/** Returns a field's key, including its namespace. */
export const keyOf = ({ name, namespace }: Field): string => (namespace ? `${namespace}.${name}` : name);
