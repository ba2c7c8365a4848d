import { fold, isString, same } from '../plain-data.js';
import type { Field, Verdict } from '../schema/field.js';
import { type FieldType, Rejection } from './field-type.js';
import { fieldTypes } from './field-types.js';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Applies `of`, `min`, `max` and `integer`. */
function restrict(value: unknown, { of, min, max, integer }: Field): unknown {
  if (of) {
    if (of.includes(value)) return value;
    const folded = isString(value) && fold(value);
    const close = of.filter((member) => (isString(member) ? fold(member) === folded : same(member, value)));
    return close.length === 1 ? close[0] : new Rejection(`one of ${of.join(', ')}`);
  }
  if (typeof value !== 'number') return value;
  if (Number.isNaN(value)) return new Rejection('a number');
  if (min !== undefined && value < min) return new Rejection(`at least ${min}`);
  if (max !== undefined && value > max) return new Rejection(`at most ${max}`);
  return integer && !Number.isSafeInteger(value) ? new Rejection('a whole number') : value;
}

function parseBuiltIn(typeName: string, raw: unknown, field: Field, final?: boolean): unknown {
  const type = fieldTypes.get(typeName) as FieldType;
  if (raw == null) return undefined;
  // `validate` may have given the value another type, unless the default shows that it does not.
  if (final && !type.is(raw))
    return field.validate && !type.is(field.defaultValue) ? raw : new Rejection(type.expected);
  let input = raw;
  if (isString(raw) && (typeName !== 'string' || (field.of && !field.of.includes(raw)))) {
    input = raw.trim();
    if (!input && typeName !== 'list') return undefined;
  }
  const value = type.parse(input, field, (item) => parseBuiltIn(field.item ?? 'string', item, field, final));
  if (value === undefined) return new Rejection(type.expected);
  return value instanceof Rejection || typeName === 'list' ? value : restrict(value, field);
}

function parseCustom(raw: unknown, field: Field, final?: boolean): unknown {
  const value = final ? raw : field.parser?.(raw as string);
  return value == null || (field.type === 'list' && Array.isArray(value)) ? value : restrict(value, field);
}

/** Gives the field's value, a `Rejection`, or `undefined` for absent. A `final` value is a prop. */
export function parse(raw: unknown, field: Field, final?: boolean): unknown {
  if (final && same(raw, field.defaultValue)) return raw;
  try {
    // A lookup refuses one value by giving an error in its place.
    if (raw instanceof Error && !final) throw raw;
    const value = field.parser ? parseCustom(raw, field, final) : parseBuiltIn(field.type, raw, field, final);
    if (value == null || value instanceof Rejection || final || !field.validate) return value ?? undefined;
    const verdict = field.validate['~standard'].validate(value) as Verdict;
    if ('then' in verdict) throw new Error('validate must be synchronous');
    if (verdict.issues) throw new Error(verdict.issues.map((issue) => issue.message).join('; '));
    return verdict.value ?? undefined;
  } catch (error) {
    return new Rejection(messageOf(error), true);
  }
}
