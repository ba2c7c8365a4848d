import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { FieldFactory } from '../schema/factory.js';
import { defineType } from './define-type.js';
import { finite, readDecimal, toAscii } from './number.js';

const UNIT = /^(%|px|r?(em|ex|ch|cap|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pt|pc)$/;
const KEYWORD = /^(auto|(min|max|fit)-content)$/;
/** What only a developer may give, since its meaning depends on the property. */
const PROP_KEYWORD = /^(inherit|initial|unset|revert(-layer)?|none|normal)$/;

/** Matches a function call or parentheses, in the position of an operand, with no nested parentheses. */
const INNERMOST = /(^|[ ,*/(])(calc|min|max|clamp|var|)\(([^()]*)\)/;
/** Replaces a part that has been validated. The input never contains this character. */
const CHECKED = '§';

function isOperand(text: string): boolean {
  const unit = /^[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?(.*)$/.exec(text)?.[1];
  return text === CHECKED || unit === '' || UNIT.test(unit ?? '');
}

/** CSS requires spaces around `+` and `-`. */
const isSum = (text: string): boolean => text.split(/ [-+] |[*/]/).every((operand) => isOperand(operand.trim()));

function hasValidArguments(name: string, argumentText: string): boolean {
  const args = argumentText.split(',').map((argument) => argument.trim());
  if (name === 'var') {
    const [variable = '', fallback = CHECKED] = args;
    return args.length < 3 && /^--[\w-]+$/.test(variable) && (isOperand(fallback) || KEYWORD.test(fallback));
  }
  const hasCount = name === 'min' || name === 'max' || args.length === (name === 'clamp' ? 3 : 1);
  return hasCount && args.every(isSum);
}

/** Validates and replaces functions from the innermost outwards. The text is valid if nothing else remains. */
function isLengthFunction(text: string): boolean {
  if (!/^[a-z][\w ,.%+*/()-]+$/.test(text)) return false;
  let rest = text;
  for (let match = INNERMOST.exec(rest); match; match = INNERMOST.exec(rest)) {
    if (!hasValidArguments(match[2] as string, match[3] as string)) return false;
    rest = rest.replace(INNERMOST, `$1${CHECKED}`);
  }
  return rest === CHECKED;
}

function parse(raw: unknown): string | undefined {
  if (!isString(raw)) return `${finite(raw)}px`;
  const input = raw.trim();
  if (!input) return undefined;
  if (input.length > 500) reject();
  if (isLengthFunction(input.toLowerCase())) return input;
  // A `+` in a link is decoded as a space, so `1px + 2px` arrives with three spaces in the middle.
  const withPlus = input.replace(/([\w%)]) {3}(?=[\w.(])/g, '$1 + ');
  if (isLengthFunction(withPlus.toLowerCase())) return withPlus;

  const text = toAscii(input);
  if (KEYWORD.test(text)) return text;
  const [, digits = '', unit = ''] = /^(.*[\d.])\s*([a-z%]*)$/.exec(text) ?? reject();
  if (unit && !UNIT.test(unit)) reject();
  return `${readDecimal(digits) ?? reject()}${unit || 'px'}`;
}

/**
 * A CSS length that is safe to use in a style: `100%`, `12rem`, `auto`, `calc(…)`. A number without a unit is in `px`.
 */
export const cssLength: FieldFactory<string, number> = /* @__PURE__ */ defineType<string, number>({
  name: 'cssLength',
  expected: 'a length such as 12px, 1.5rem, 100% or auto',
  parser: parse,
  fromProp: (prop: unknown) => (isString(prop) && PROP_KEYWORD.test(prop) ? prop : parse(prop)),
  numeric: true,
  control: 'length',
  typescript: 'string',
  propTypescript: 'string | number',
  json: { type: ['string', 'number'] },
});
