// A field's options around its type. Each function reads the options once, and gives the step that is run for each
// value: fields come in many shapes, which makes every such read slow.
import { attempt, getRejectionReason, reject } from '../issues/rejection.js';
import { isObject, same } from '../plain-data.js';
import type { Field, Validator, Verdict } from '../schema/field.js';
import { getTypeParser } from './built-in.js';
import { checkCount } from './list.js';
import { aliasedValue, createRestriction } from './restrict.js';
import type { DefinedField, Parse, TypeParser } from './type.js';

const unchanged: Parse = (value) => value;

/** One of the type's two steps, then the restrictions. */
function typeStep(field: DefinedField, step: 'parser' | 'fromProp'): Parse {
  const type = getTypeParser(field) as TypeParser;
  const run = type[step] ?? unchanged;
  const item = type.item?.(field);
  const items = item && {
    type: getTypeParser(item) as TypeParser,
    parse: withAliases(item, step === 'parser' ? typeStep(item, step) : propStep(item)),
  };
  const restrict = item ? unchanged : createRestriction(field);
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

/** Checks a prop. `validate` may have given it another type, unless the default shows that it does not. */
function propStep(field: Field): Parse {
  const check = typeStep(field, 'fromProp');
  const { validate, defaultValue } = field;
  if (!validate || (defaultValue != null && attempt(check, defaultValue) !== undefined)) return check;
  const read = typeStep(field, 'parser');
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

/** Checks what a field's own `parser` gave, or would have. Only the restrictions are known to hold for that. */
function ownParserStep(field: Field): Parse {
  const restrict = createRestriction(field);
  const isList = getTypeParser(field)?.item;
  return (value) => {
    if (!isList || !Array.isArray(value)) return value == null ? undefined : restrict(value);
    checkCount(value.length, field);
    for (const item of value) restrict(item);
    return value;
  };
}

/** An alias stands for a final value, which is checked as a prop is. A list leaves aliases to its items. */
function withAliases(field: Field, parse: Parse): Parse {
  if (!field.aliases || (!field.parser && getTypeParser(field)?.item)) return parse;
  const check = field.parser ? ownParserStep(field) : propStep(field);
  return (raw) => {
    const value = aliasedValue(raw, field);
    return value === undefined ? parse(raw) : check(value);
  };
}

function validated(value: unknown, validator: Validator): unknown {
  if (value === undefined) return undefined;
  const verdict = validator['~standard'].validate(value) as Verdict;
  if ('then' in verdict) throw new Error('validate must be synchronous');
  if (!verdict.issues) return verdict.value ?? undefined;
  const problems = Array.from(verdict.issues, ({ path = [], message }) => ({
    path: Array.from(path, (part) => String(isObject(part) ? part.key : part)).join('.'),
    text: message,
  }));
  return reject({ kind: 'validate', problems });
}

/** Reads a raw value for a field. */
export function createParser(field: Field): Parse {
  const { parser, validate } = field;
  const check = parser && ownParserStep(field);
  const read: Parse = check ? (raw) => check(field.parser?.(raw as string)) : typeStep(field, 'parser');
  return withAliases(field, validate ? (raw) => validated(read(raw), validate) : read);
}

/** Checks a prop for a field. It skips `parser` and `validate`, and the default always passes. */
export function createPropChecker(field: Field): Parse {
  const { parser, defaultValue } = field;
  const check = withAliases(field, parser ? ownParserStep(field) : propStep(field));
  return (prop) => (same(prop, defaultValue) ? prop : check(prop));
}
