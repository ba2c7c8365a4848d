// Matches text against the members of `of`, or against the names of aliases.
import { isString } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { normalize } from '../spelling.js';

/** A `-` that joins two words, as in `dark-blue`, `utf-8`, `card--wide` and `small - wide`. */
const WORD_JOINER = /([\p{L}\p{M}\p{N}])(-| +- +|-+(?=\p{L}))(?=[\p{L}\p{N}])/gu;
/** A minus sign that looks like a joiner: `UTC-5`, `1e-3`. */
const ATTACHED_MINUS = /(utc|gmt|\de)-(?=\d)/gi;

/** Like `normalize`, but keeps a `-` that does not join two words, such as the sign in `-date` and `A-`. */
const normalizeChoice = (text: string): string =>
  normalize(text.replace(ATTACHED_MINUS, '$1−').replace(WORD_JOINER, '$1_').replaceAll('-', '−'));

/** Whether text is another spelling of a choice. */
export function isSpellingOf(text: string, choice: string): boolean {
  // A space before a digit may be a `+` from a link, so it must not match a `-`: `now+1h` is not `now-1h`.
  const hasOppositeSign = (beforeDigit: string, index: number) =>
    beforeDigit.endsWith(' ') && choice.split(/\d/)[index]?.endsWith('-');
  return normalizeChoice(text) === normalizeChoice(choice) && !text.split(/\d/).some(hasOppositeSign);
}

/** Trims text, unless its spaces are part of a choice. A `+` in a link is decoded as a space, so `C++` arrives as `C  `. */
export function trimChoice(text: string, { of = [], aliases = {} }: Field): string {
  const choices = [...of, ...Object.keys(aliases)].filter(isString);
  if (choices.includes(text)) return text;
  const withPlus = text.includes(' ') && text.replaceAll(' ', '+').toLowerCase();
  return choices.find((choice) => choice.toLowerCase() === withPlus) ?? text.trim();
}
