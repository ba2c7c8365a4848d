// Combines a type's parser with a field's options. Each function reads the options once and returns a closure that runs
// for every value. Field objects have many different shapes, so reading their properties for every value is slow.
import { attempt, getRejectionReason, reject } from '../issues/rejection.js';
import { isObject, same } from '../plain-data.js';
import type { Field, ValidationResult, Validator } from '../schema/field.js';
import { getTypeParser } from './built-in.js';
import { checkCount } from './list.js';
import { createRestriction, resolveAlias } from './restrict.js';
import type { DefinedField, Parse, TypeParser } from './type.js';

const identity: Parse = (value) => value;

/** Runs the type's `parser` or `fromProp`, then applies `of`, `min`, `max` and `integer`. */
function createTypeStep(field: DefinedField, step: 'parser' | 'fromProp'): Parse {
  const type = getTypeParser(field) as TypeParser;
  const run = type[step] ?? identity;
  const item = type.item?.(field);
  const items = item && {
    type: getTypeParser(item) as TypeParser,
    parse: withAliases(item, step === 'parser' ? createTypeStep(item, step) : createPropStep(item)),
  };
  const restrict = item ? identity : createRestriction(field);
  return (raw) => {
    let value: unknown;
    try {
      value = run(raw, field, items as NonNullable<typeof items>);
    } catch (error) {
      const expected = field.definition?.expected;
      reject(getRejectionReason(error) ?? { kind: 'type', type: field.type, ...(expected && { expected }) });
    }
    return value == null ? undefined : restrict(value);
  };
}

/**
 * Checks a prop. `validate` may transform values to another type, which a prop may then have too, unless the default
 * has the original type.
 */
function createPropStep(field: Field): Parse {
  const check = createTypeStep(field, 'fromProp');
  const { validate, defaultValue } = field;
  if (!validate || (defaultValue != null && attempt(check, defaultValue) !== undefined)) return check;
  const read = createTypeStep(field, 'parser');
  const mayBeTransformed = (prop: unknown) =>
    prop instanceof Date ? prop.toJSON() : isObject(prop) || attempt(read, prop) !== undefined;
  return (prop) => {
    try {
      return check(prop);
    } catch (error) {
      if (getRejectionReason(error)?.kind === 'type' && mayBeTransformed(prop)) return prop;
      throw error;
    }
  };
}

/**
 * Checks the result of a custom `parser`, or a prop of such a field. Its type is unknown, so only the restrictions
 * apply.
 */
function createCustomParserCheck(field: Field): Parse {
  const restrict = createRestriction(field);
  const isList = getTypeParser(field)?.item;
  return (value) => {
    if (!isList || !Array.isArray(value)) return value == null ? undefined : restrict(value);
    checkCount(value.length, field);
    for (const item of value) restrict(item);
    return value;
  };
}

/**
 * Resolves aliases before parsing. An alias maps to a final value, which is checked like a prop. In a list, aliases
 * apply to the items.
 */
function withAliases(field: Field, parse: Parse): Parse {
  if (!field.aliases || (!field.parser && getTypeParser(field)?.item)) return parse;
  const check = field.parser ? createCustomParserCheck(field) : createPropStep(field);
  return (raw) => {
    const value = resolveAlias(raw, field);
    return value === undefined ? parse(raw) : check(value);
  };
}

function runValidator(value: unknown, validator: Validator): unknown {
  if (value === undefined) return undefined;
  const result = validator['~standard'].validate(value) as ValidationResult;
  if ('then' in result) throw new Error('validate must be synchronous');
  if (!result.issues) return result.value ?? undefined;
  const problems = Array.from(result.issues, ({ path = [], message }) => ({
    path: Array.from(path, (part) => String(isObject(part) ? part.key : part)).join('.'),
    text: message,
  }));
  return reject({ kind: 'validate', problems });
}

/** Creates the function that parses a field's raw values. */
export function createParser(field: Field): Parse {
  const { parser, validate } = field;
  const check = parser && createCustomParserCheck(field);
  const read: Parse = check ? (raw) => check(field.parser?.(raw as string)) : createTypeStep(field, 'parser');
  return withAliases(field, validate ? (raw) => runValidator(read(raw), validate) : read);
}

/**
 * Creates the function that checks a field's props. It skips `parser` and `validate`, and always accepts the default.
 */
export function createPropChecker(field: Field): Parse {
  const { parser, defaultValue } = field;
  const check = withAliases(field, parser ? createCustomParserCheck(field) : createPropStep(field));
  return (prop) => (same(prop, defaultValue) ? prop : check(prop));
}
