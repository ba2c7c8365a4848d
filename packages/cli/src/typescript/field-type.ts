import type { Field } from '@unmarshal/core';
import { isLocalUrl, typeOf } from '@unmarshal/core/internal';
import type { References, Side } from './references.js';
import { arrayOf, literalsOf, union } from './syntax.js';
import { validatorType } from './validator-type.js';

/** The platform's own functions that serve as a `parser`. */
const KNOWN_PARSERS = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Number.parseInt, 'number'],
  [Number.parseFloat, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
]);

/** Whether `of` may list imported files, whose URLs only the app's bundler knows. Here such a file is a bare name. */
const hasImportedImages = (field: Field): boolean =>
  typeOf(field).typeControl === 'image' && !!field.of?.some((url) => isLocalUrl(url) || !`${url}`.includes('/'));

/** Whether only the compiler knows a field's very type. */
export function isCustom(field: Field): boolean {
  if (field.parser || field.validate) return true;
  const { item, typescript } = typeOf(field);
  return item ? isCustom(item) : !typescript;
}

/**
 * The types that one field gives, or takes as a prop. A default is no evidence: `0` may stand in a `number | 'auto'`.
 * Nor is `json`, which says what is read. A secret's allowed values are as secret as its value.
 */
export function typesOfField(field: Field, secret: boolean, side: Side, references: References): string[] {
  const { of = [], parser, validate, defaultValue } = field;
  const { item, typescript, propTypescript } = typeOf(field);
  if (validate) return [references.ofField(field, side) ?? (secret ? 'unknown' : validatorType(validate))];
  if (item && !parser) {
    // An item of a built-in type is a value, in a prop too.
    const items = typesOfField(item, secret, typeof field.item === 'function' ? side : 'Config', references);
    return [`${side === 'Props' ? 'readonly ' : ''}${arrayOf(union(items))}`];
  }
  const allowed = parser && defaultValue != null && of.length > 0 ? [...of, defaultValue] : of;
  const literals = secret || item || hasImportedImages(field) ? undefined : literalsOf(allowed);
  if (literals) return literals;
  const declared = side === 'Props' ? propTypescript : typescript;
  // A function's result would swallow the rest of the union.
  if (declared) return [declared.includes('=>') ? `(${declared})` : declared];
  return [KNOWN_PARSERS.get(parser) ?? references.ofField(field, side) ?? 'unknown'];
}
