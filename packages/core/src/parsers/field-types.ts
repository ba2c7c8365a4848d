import { boolean } from './boolean.js';
import { color } from './color.js';
import { date } from './date.js';
import type { FieldType } from './field-type.js';
import { list } from './list.js';
import { number } from './number.js';
import { object } from './object.js';
import { string } from './string.js';
import { url } from './url.js';

export const fieldTypes: Map<string, FieldType> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({ string, number, boolean, object, color, url, date, list }),
);
