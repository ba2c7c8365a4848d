import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { FieldFactory } from '../schema/factory.js';
import { isCssFunction, simplifyCss, toSingleLine } from './css-function.js';
import { defineType } from './define-type.js';
import { finite, readDecimal, toAscii } from './number.js';

const UNIT = /^(%|px|r?(em|ex|ch|cap|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pt|pc)$/;
const KEYWORD = /^(auto|(min|max|fit)-content)$/;

/** Keywords that only a prop may use, because each is valid for only some CSS properties. */
const PROP_KEYWORD = /* @__PURE__ */ new RegExp(
  '^(inherit|initial|unset|revert(-layer)?|none|normal|stretch|content|contain|cover|thin|medium|thick|' +
    '(x+-)?(small|large)|smaller|larger|-(webkit|moz)-((fill-)?available|(min|max|fit)-content))$',
);
const PROP_FUNCTION = /* @__PURE__ */ new RegExp(
  '^((-webkit-|-moz-)?calc|calc-(size|mix)|min|max|clamp|round|mod|rem|abs|sign|hypot|pow|sqrt|exp|log|sin|cos|tan|' +
    'random|progress|sibling-(index|count)|anchor(-size)?|fit-content|minmax|constant)$',
);
/** Operands that only a prop may use: constants, keywords, and numbers in units other than lengths. */
const PROP_OPERAND = /\b(pi|e|infinity|nan|size|none)\b|\d(deg|g?rad|turn|m?s|k?hz|dpi|dpcm|dppx|x)\b/g;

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

/** Finds typos such as `calc(100%-2px)` in a prop. The arguments of other functions, such as `env()`, are not checked. */
function hasValidMath(css: string): boolean {
  const innermost = /([\w-]*)\(([^()]*)\)/;
  let rest = simplifyCss(css);
  for (let match = innermost.exec(rest); match; match = innermost.exec(rest)) {
    const [, name = '', args = ''] = match;
    if (/^(calc|min|max|clamp)$/.test(name) && !hasValidArguments(name, args.replace(PROP_OPERAND, '1'))) return false;
    rest = rest.replace(innermost, CHECKED);
  }
  return true;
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

function fromProp(prop: unknown): string | undefined {
  const css = isString(prop) ? prop.trim() : '';
  const isValid = PROP_KEYWORD.test(css.toLowerCase()) || (isCssFunction(css, PROP_FUNCTION) && hasValidMath(css));
  return isValid ? css : parse(prop);
}

/**
 * A CSS length that is safe to use in a style: `100%`, `12rem`, `auto`, `calc(…)`. A number without a unit is in `px`.
 */
export const cssLength: FieldFactory<string, number> = /* @__PURE__ */ defineType<string, number>({
  name: 'cssLength',
  expected: 'a length such as 12px, 1.5rem, 100% or auto',
  parser: parse,
  fromProp,
  toLink: (value) => toSingleLine(String(value)),
  numeric: true,
  control: 'length',
  typescript: 'string',
  propTypescript: 'string | number',
  json: { type: ['string', 'number'] },
});
