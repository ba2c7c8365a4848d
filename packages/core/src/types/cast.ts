import { attempt } from '../issues/rejection.js';
import type { BuiltInValues } from '../schema/infer.js';
import { typeParsers } from './built-in.js';
import { createParser } from './parse.js';

/** Parses one value as a built-in type. Returns `undefined` for invalid input, or `{}` if the type is `object`. */
export function castIntoType<Type extends string>(
  type: Type,
  value: unknown,
): (Type extends keyof BuiltInValues ? BuiltInValues[Type] : unknown) | undefined;
export function castIntoType(type: string, value: unknown): unknown {
  if (type === 'or') return value;
  const typeParser = typeParsers.get(type);
  if (!typeParser) throw new TypeError(`${value} cannot be cast into ${type}`);
  const isReadable = value != null && !(value instanceof Error);
  return (isReadable ? attempt(createParser({ name: '', type }), value) : undefined) ?? typeParser.whenRejected?.();
}
