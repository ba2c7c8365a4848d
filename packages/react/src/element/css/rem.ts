// `rem` always refers to the host page's root, so it is replaced by a multiple of a variable.
import { maskLiterals } from './parse.js';

/** The font size of the element's stand-in for `html`. It is not defined on the rest of the page. */
export const REM_VARIABLE = '--unmarshal-rem';

const REM = /(?<![\w.#\u0080-\uFFFF-])([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)rem(?![\w-])/gi;

/** Converts masked text. A length that was converted before stays as it is. */
export const convertRem = (masked: string): string =>
  masked.replace(REM, (length, count, at) =>
    masked.endsWith(`${REM_VARIABLE}, `, at) ? length : `calc(${count} * var(${REM_VARIABLE}, 1rem))`,
  );

/** Converts masked text in which a variable cannot be used, assuming the browser's default font size. */
export const remToPixels = (masked: string): string => masked.replace(REM, (_, count) => `${count * 16}px`);

/** Converts the declarations of a live rule or of an inline style. */
export function convertStyle(style: CSSStyleDeclaration): void {
  if (!/\drem/i.test(style.cssText)) return;
  const [masked, unmask] = maskLiterals(style.cssText);
  const converted = convertRem(masked);
  // A shorthand with a variable that is partly overridden is written with empty values, and would be lost.
  if (converted !== masked && !/(^|; )[a-z][\w-]*: ;/.test(masked)) {
    style.cssText = unmask(converted);
    return;
  }
  for (const name of Array.from(style)) {
    const [value, unmaskValue] = maskLiterals(style.getPropertyValue(name));
    const next = convertRem(value);
    if (next !== value) style.setProperty(name, unmaskValue(next), style.getPropertyPriority(name));
  }
}
