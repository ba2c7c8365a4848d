// The eight types that a field refers to by name alone. New types use `defineType` and are not added here. Each type is
// split into its parser, its phrase for issues and its full definition, so that unused parts are tree-shaken.

import * as boolean from './boolean.js';
import * as color from './color.js';
import * as date from './date.js';
import * as list from './list.js';
import * as number from './number.js';
import * as object from './object.js';
import * as string from './string.js';
import type { DefinedField, FieldType, TypeParser } from './type.js';
import * as url from './url.js';

export const typeParsers: ReadonlyMap<string, TypeParser> = /* @__PURE__ */ new Map([
  ['string', string.typeParser],
  ['number', number.typeParser],
  ['boolean', boolean.typeParser],
  ['object', object.typeParser],
  ['color', color.typeParser],
  ['url', url.typeParser],
  ['date', date.typeParser],
  ['list', list.typeParser],
]);

export const expectations: Readonly<Record<string, string>> = {
  string: string.expected,
  number: number.expected,
  boolean: boolean.expected,
  object: object.expected,
  color: color.expected,
  url: url.expected,
  date: date.expected,
  list: list.expected,
};

let definitions: FieldType[] | undefined;

/** Returns the parser of a field's type. A field with a custom `parser` may name a type that does not exist. */
export const getTypeParser = (field: DefinedField): TypeParser | undefined =>
  field.definition ?? typeParsers.get(field.type);

/** Returns the full definition of a field's type. */
export function getTypeDefinition(field: DefinedField): FieldType | undefined {
  definitions ??= [
    string.definition(),
    number.definition(),
    boolean.definition(),
    object.definition(),
    color.definition(),
    url.definition(),
    date.definition(),
    list.definition(),
  ];
  return field.definition ?? definitions.find(({ name }) => name === field.type);
}
