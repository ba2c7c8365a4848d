import { boolean } from './boolean.js';
import { color } from './color.js';
import { date } from './date.js';
import { list } from './list.js';
import { number } from './number.js';
import { object } from './object.js';
import { string } from './string.js';
import type { DefinedField, FieldType } from './type.js';
import { url } from './url.js';

let builtIn: FieldType[] | undefined;

/** A field's whole type. The built-in ones are made on first use, so a bundle that only reads can drop them. */
export function definitionOf(field: Pick<DefinedField, 'type' | 'definition'>): FieldType | undefined {
  builtIn ??= [string(), number(), boolean(), object(), color(), url(), date(), list()];
  return field.definition ?? builtIn.find(({ name }) => name === field.type);
}
