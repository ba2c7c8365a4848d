import { booleanReader } from './boolean.js';
import { colorReader } from './color.js';
import { dateReader } from './date.js';
import { listReader } from './list.js';
import { numberReader } from './number.js';
import { objectReader } from './object.js';
import { stringReader } from './string.js';
import type { DefinedField, Reader } from './type.js';
import { urlReader } from './url.js';

/** The eight types that a descriptor names with a string alone. The list is closed: a new type needs no entry. */
export const readers: ReadonlyMap<string, Reader> = /* @__PURE__ */ new Map([
  ['string', stringReader],
  ['number', numberReader],
  ['boolean', booleanReader],
  ['object', objectReader],
  ['color', colorReader],
  ['url', urlReader],
  ['date', dateReader],
  ['list', listReader],
]);

/** How a field's type reads. A field with a `parser` may name a type that nothing defines. */
export const readerOf = (field: DefinedField): Reader | undefined => field.definition ?? readers.get(field.type);
