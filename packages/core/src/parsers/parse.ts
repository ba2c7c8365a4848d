import { fold, isObject, isString, same } from '../plain-data.js';
import type { Field, Verdict } from '../schema/field.js';
import { type FieldType, Rejection } from './field-type.js';
import { fieldTypes } from './field-types.js';

/** Gives a field's value, a `Rejection`, or `undefined` for absent. A `final` value is a prop. */
export type Parse = (raw: unknown, final?: boolean) => unknown;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Applies `of`, `min`, `max` and `integer`. */
function restrictionOf({ of, min = -Infinity, max = Infinity, integer }: Field): (value: unknown) => unknown {
  return (value) => {
    if (of) {
      if (of.includes(value)) return value;
      const folded = isString(value) && fold(value);
      const close = of.filter((member) => (isString(member) ? fold(member) === folded : same(member, value)));
      return close.length === 1 ? close[0] : new Rejection(`one of ${of.join(', ')}`);
    }
    if (typeof value !== 'number') return value;
    if (Number.isNaN(value)) return new Rejection('a number');
    if (value < min) return new Rejection(`at least ${min}`);
    if (value > max) return new Rejection(`at most ${max}`);
    return integer && !Number.isSafeInteger(value) ? new Rejection('a whole number') : value;
  };
}

function builtInParser(typeName: string, field: Field): Parse {
  const { is, expected, parse } = fieldTypes.get(typeName) as FieldType;
  const { of, validate, defaultValue, item = 'string' } = field;
  const parseItem = typeName === 'list' ? builtInParser(item, field) : undefined;
  const restrict = restrictionOf(field);
  return function self(raw: unknown, final?: boolean): unknown {
    if (raw == null) return undefined;
    if (final && !is(raw)) {
      // `validate` may have given the value another type, unless the default shows that it does not.
      const transformed = validate && !is(defaultValue) && (isObject(raw) || !(self(raw) instanceof Rejection));
      return transformed ? raw : new Rejection(expected);
    }
    let input = raw;
    if (isString(raw) && (typeName !== 'string' || (of && !of.includes(raw)))) {
      input = raw.trim();
      if (!input && !parseItem) return undefined;
    }
    const value = parse(input, field, parseItem as Parse, final) ?? new Rejection(expected);
    return parseItem || value instanceof Rejection ? value : restrict(value);
  };
}

function customParser(field: Field): Parse {
  const restrict = restrictionOf(field);
  return (raw, final) => {
    const value = final ? raw : field.parser?.(raw as string);
    if (field.type !== 'list' || !Array.isArray(value)) return value == null ? value : restrict(value);
    return value.map(restrict).find((item) => item instanceof Rejection) ?? value;
  };
}

/** A field's parser. It reads the options once: fields come in many shapes, which makes each such read slow. */
export function parserOf(field: Field): Parse {
  const { validate, defaultValue } = field;
  const parse = field.parser ? customParser(field) : builtInParser(field.type, field);
  return (raw, final) => {
    if (final && same(raw, defaultValue)) return raw;
    try {
      // A lookup refuses one value by giving an error in its place.
      if (raw instanceof Error && !final) throw raw;
      const value = parse(raw, final);
      if (!validate || final || value == null || value instanceof Rejection) return value ?? undefined;
      const verdict = validate['~standard'].validate(value) as Verdict;
      if ('then' in verdict) throw new Error('validate must be synchronous');
      if (verdict.issues) throw new Error(verdict.issues.map((issue) => issue.message).join('; '));
      return verdict.value ?? undefined;
    } catch (error) {
      return new Rejection(messageOf(error), true);
    }
  };
}
