import { reject } from '../issues/rejection.js';
import { isPrimitive, isString, same } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { asWritten } from './as-written.js';
import { isSpellingOf, trimChoice } from './choices.js';
import type { Parse } from './type.js';

/** Applies `of`, `min`, `max` and `integer`. */
export function createRestriction(field: Field): Parse {
  const { of, min = -Infinity, max = Infinity, integer } = field;
  return (value) => {
    if (of) {
      if (of.includes(value)) return value;
      const matches = of.filter((member) =>
        isString(value) && isString(member) ? isSpellingOf(value, member) : same(member, value),
      );
      if (matches.length === 1) return matches[0];
      reject({ kind: 'choices', choices: of.map((member) => asWritten(member, field)) });
    }
    if (typeof value !== 'number') return value;
    if (Number.isNaN(value)) reject({ kind: 'type', type: 'number' });
    if (value < min) reject({ kind: 'min', limit: min });
    if (value > max) reject({ kind: 'max', limit: max });
    return integer && !Number.isSafeInteger(value) ? reject({ kind: 'integer' }) : value;
  };
}

/** Returns the value that an alias maps to, or `undefined`. A member of `of` is never treated as an alias. */
export function resolveAlias(raw: unknown, field: Field): unknown {
  const { aliases = {}, of = [] } = field;
  if (!isPrimitive(raw) || of.includes(raw)) return undefined;
  const text = trimChoice(String(raw), field);
  if (of.includes(text)) return undefined;
  if (Object.hasOwn(aliases, text)) return aliases[text];
  // Text without letters is a number or a date, in which every character counts.
  const matches = /\p{L}/u.test(text) ? Object.keys(aliases).filter((name) => isSpellingOf(text, name)) : [];
  return matches.length === 1 ? aliases[matches[0] as string] : undefined;
}
