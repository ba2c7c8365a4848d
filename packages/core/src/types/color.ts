import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import { COLOR_NAME, PAGE_COLOR_NAME } from './color-names.js';
import { isCssFunction, toSingleLine } from './css-function.js';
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
  if (text.length > 500) return false;
  let rest = text;
  while (INNERMOST.test(rest)) rest = rest.replace(INNERMOST, '$1_');
  return rest === '_' && /^(?!calc).+\)$/.test(text);
}

function parse(raw: unknown, isAllowed: (text: string) => boolean): string {
  if (!isString(raw)) reject();
  const text = raw.toLowerCase();
  if (HEX.test(text)) return text[0] === '#' ? text : `#${text}`;
  if (COLOR_NAME.test(text)) return text;
  return isAllowed(text) ? raw : reject();
}

const PROP_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|(contrast-)?color(-mix|-layers)?|light-dark|device-cmyk|alpha)$/;
/** A reference to an SVG gradient or pattern in the same page. */
const LOCAL_URL = /\burl\(\s*(['"]?)#[\w:«»-]+\1\s*\)(\s*)/g;

/** A prop may be any CSS colour, including one that depends on the page, or an SVG paint such as `url(#fade) red`. */
function isAllowedInProp(text: string): boolean {
  // Check the fallback colour after a local URL. Anywhere else, treat the URL as a named colour.
  const color = text.replace(LOCAL_URL, (_url, _quote, space, index) => (space && index === 0 ? '' : 'red'));
  return (
    [HEX, COLOR_NAME, PAGE_COLOR_NAME].some((pattern) => pattern.test(color)) || isCssFunction(color, PROP_FUNCTION)
  );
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
  toLink: (value) => toSingleLine(String(value)).replace(/^#/, ''),
  control: 'color',
  typescript: 'string',
  json: { type: 'string' },
});
