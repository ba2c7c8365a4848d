import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import { COLOR_NAME, PAGE_COLOR_NAME } from './color-names.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

const HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;

/**
 * Matches an allowed function with no nested function. Its arguments cannot contain a quote, escape, comment or `;`.
 */
const INNERMOST =
  /(^|[ ,/(])((rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc)\(([\w ,.%#+*-]|\/(?!\*))+\)|var\( *--[\w-]+ *\))/;

/** Replaces allowed functions with `_`, from the innermost outwards. The text is valid if nothing else remains. */
function isColorFunction(text: string): boolean {
  let rest = text;
  while (INNERMOST.test(rest)) rest = rest.replace(INNERMOST, '$1_');
  return rest === '_' && /^(?!calc).+\)$/.test(text);
}

function parse(raw: unknown, isAllowed: (text: string) => boolean): string {
  if (!isString(raw) || raw.length > 500) reject();
  const text = raw.toLowerCase();
  if (HEX.test(text)) return text[0] === '#' ? text : `#${text}`;
  if (COLOR_NAME.test(text)) return text;
  return isAllowed(text) ? raw : reject();
}

/** A developer may also refer to the page: its keywords, a variable's fallback, or a gradient by its id. */
function isAllowedInProp(text: string): boolean {
  // Each of these stands where a colour function could, so it is checked as one.
  const plain = text
    .replace(/^url\((['"]?)#[\w:«»-]+\1\)( [#\w]+)?$/, 'rgb(0)')
    .replace(/var\( *--[\w-]+ *,/g, 'rgb( ');
  return PAGE_COLOR_NAME.test(text) || isColorFunction(plain);
}

export const typeParser: TypeParser = {
  parser: /* @__PURE__ */ trimmed((raw) => parse(raw, isColorFunction)),
  fromProp: /* @__PURE__ */ trimmed((prop) => parse(prop, isAllowedInProp)),
};

export const expected = 'a colour such as #ff0000 or red';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'color',
  expected,
  // Omit the `#`, which a link would have to encode.
  toLink: (value) => String(value).replace(/^#/, ''),
  control: 'color',
  typescript: 'string',
  json: { type: 'string' },
});
