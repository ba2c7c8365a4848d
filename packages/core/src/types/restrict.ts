import { reject } from '../issues/rejection.js';
import { isPrimitive, isString, same } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { normalize } from '../spelling.js';
import { asWritten } from './as-written.js';
import type { Parse } from './type.js';

/** Applies `of`, `min`, `max` and `integer`. */
export function createRestriction(field: Field): Parse {
  const { of, min = -Infinity, max = Infinity, integer } = field;
  return (value) => {
    if (of) {
      if (of.includes(value)) return value;
      const normalized = isString(value) && normalize(value);
      const matches = of.filter((member) =>
        isString(member) ? normalize(member) === normalized : same(member, value),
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
export function resolveAlias(raw: unknown, { aliases = {}, of }: Field): unknown {
  if (!isPrimitive(raw) || of?.includes(raw)) return undefined;
  const text = String(raw).trim();
  if (Object.hasOwn(aliases, text)) return aliases[text];
  // Without a letter, a `-` is a sign or part of a date, and not a way to join words.
  const matches = /\p{L}/u.test(text) ? Object.keys(aliases).filter((name) => normalize(name) === normalize(text)) : [];
  return matches.length === 1 ? aliases[matches[0] as string] : undefined;
}
