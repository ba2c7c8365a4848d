import { isString } from '../plain-data.js';
import { COLOR_NAME } from './color-names.js';
import type { FieldType } from './field-type.js';

const HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;

/** An allowed function with no other inside it. Its arguments can hold no quote, escape, comment or `;`. */
const INNERMOST =
  /(^|[ ,/(])((rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc)\(([\w ,.%#+*-]|\/(?!\*))+\)|var\( *--[\w-]+ *\))/;

/** Takes allowed functions out from the inside, so that anything else is left over. */
function isColorFunction(text: string): boolean {
  let rest = text;
  while (INNERMOST.test(rest)) rest = rest.replace(INNERMOST, '$1_');
  return rest === '_' && /^(?!calc).+\)$/.test(text);
}

export const color: FieldType = {
  expected: 'a colour such as #ff0000 or red',
  is: isString,
  parse(raw) {
    if (!isString(raw) || raw.length > 500) return undefined;
    const text = raw.toLowerCase();
    if (HEX.test(text)) return text[0] === '#' ? text : `#${text}`;
    if (COLOR_NAME.test(text)) return text;
    return isColorFunction(text) ? raw : undefined;
  },
};
