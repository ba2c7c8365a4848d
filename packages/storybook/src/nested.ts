import { valueAt } from '@unmarshal/core/bindings';

export type Values = Record<string, unknown>;

const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is Values => isObject(value) && !Array.isArray(value);

/** A copy with a value at a path, or with nothing there if the value is `undefined`. */
export function withValue(values: unknown, segments: readonly string[], value: unknown): Values {
  const [name = '', ...rest] = segments;
  const copy: Values = isObject(values) ? { ...values } : {};
  if (value === undefined && valueAt(copy, segments) === undefined) return copy;
  if (rest.length > 0) return { ...copy, [name]: withValue(valueAt(copy, [name]), rest, value) };
  if (value !== undefined) return { ...copy, [name]: value };
  delete copy[name];
  return copy;
}
