// The eight types that a descriptor names with a string alone. The list is closed: a new type needs no entry here.
// Each is listed in three parts, so that a bundle holds only what it uses: reading, a phrase for issues, and the rest.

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

/** How a field's type reads. A field with a `parser` may name a type that nothing defines. */
export const getTypeParser = (field: DefinedField): TypeParser | undefined =>
  field.definition ?? typeParsers.get(field.type);

/** A field's whole type. */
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
