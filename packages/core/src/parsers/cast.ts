import type { BuiltInValues } from '../schema/infer.js';
import { Rejection } from './field-type.js';
import { fieldTypes } from './field-types.js';
import { parserOf } from './parse.js';

/** Reads one value as a built-in type. Unreadable input gives `undefined`, or `{}` for an object. */
export function castIntoType<Type extends string>(
  type: Type,
  value: unknown,
): (Type extends keyof BuiltInValues ? BuiltInValues[Type] : unknown) | undefined;
export function castIntoType(type: string, value: unknown): unknown {
  if (type === 'or') return value;
  if (!fieldTypes.has(type)) throw new TypeError(`${value} cannot be cast into ${type}`);
  const result = parserOf({ name: '', type })(value);
  if (result !== undefined && !(result instanceof Rejection)) return result;
  return type === 'object' ? {} : undefined;
}
