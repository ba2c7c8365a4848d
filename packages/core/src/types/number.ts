import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** Lower-cases text, and converts full-width characters and a typographic minus to ASCII. */
export const toAscii = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/, '-');

/** Parses a number with a decimal point or a decimal comma. Returns `undefined` if the text is not a number. */
export function readDecimal(text: string): number | undefined {
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) reject({ kind: 'comma' });
  const withPoint = text.replace(',', '.');
  return DECIMAL.test(withPoint) ? finite(+withPoint) : undefined;
}

/** Rejects anything but a finite number. Adding 0 turns -0, which a link cannot represent, into 0. */
export const finite = (value: unknown): number => (Number.isFinite(value) ? (value as number) + 0 : reject());

function parse(raw: unknown, field: Field): number {
  if (!isString(raw)) return finite(raw);
  if (DECIMAL.test(raw)) return finite(+raw);
  const { unit } = field;
  const suffix = (unit ?? 'px').toLowerCase();
  const text = toAscii(raw);
  const digits = suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length).trim() : text;
  return readDecimal(digits) ?? reject({ kind: 'type', type: 'number', ...(unit && { unit }) });
}

export const typeParser: TypeParser = { parser: /* @__PURE__ */ trimmed(parse), fromProp: finite, numeric: true };

export const expected = 'a number';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'number',
  expected,
  control: 'number',
  typescript: 'number',
  json: { type: 'number' },
});
