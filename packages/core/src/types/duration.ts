import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { FieldFactory } from '../schema/factory.js';
import type { NumberOptions } from '../schema/field.js';
import { defineType } from './define-type.js';
import { finite, readDecimal, toAscii } from './number.js';

/** The options of a `duration`. Its limits are in its unit. */
export interface DurationOptions extends NumberOptions {
  /** The unit of the value, and of a bare number. `ms` unless given. */
  unit?: 'ms' | 's' | 'm' | 'min' | 'h' | 'd';
}

/** Each unit's names, and its length in milliseconds. */
const UNITS: [names: RegExp, ms: number][] = [
  [/^(ms|msecs?|millis|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|wks?|weeks?)$/, 604_800_000],
];

const PART = /([\d.,]*\d) *([a-z]+)(?:,? +and +|, +| *)/gy;

const ambiguous = (...readings: string[]): never => reject({ kind: 'ambiguous', type: 'duration', readings });

const lengthOf = (unit: string): number => UNITS.find(([names]) => names.test(unit))?.[1] ?? reject();

/** `1h 30m` in milliseconds. The units must get smaller, so that a slip such as `1m30m` is not added up. */
function sumOfParts(text: string): number {
  let total = 0;
  let read = 0;
  let previous = Infinity;
  for (const [part, digits = '', unit = ''] of text.matchAll(PART)) {
    const count = readDecimal(digits) ?? reject();
    if (/^(mos?|months?)$/.test(unit)) ambiguous(`${count * 30} days`, `${count * 31} days`);
    if (/^(y|yrs?|years?)$/.test(unit)) ambiguous(`${count * 365} days`, `${count * 366} days`);
    const length = lengthOf(unit);
    if (length >= previous) reject();
    total += count * length;
    read += part.length;
    previous = length;
  }
  return read === text.length ? total : reject();
}

function fromText(text: string, unit: string): number {
  // Whatever a number with this unit reads is read alike, so a field can become a duration and keep its links.
  const bare = readDecimal(text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text);
  if (bare !== undefined) return bare;
  const [, first, second, third] = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/.exec(text) ?? [];
  if (first && !third) ambiguous(`${first}h${second}m`, `${first}m${second}s`);
  const ms = sumOfParts(first ? `${first}h${second}m${third}s` : text);
  // Rounding takes off the noise of binary fractions: 1.1 × 1000 is not quite 1100.
  return finite(Number((ms / lengthOf(unit)).toPrecision(15)));
}

function parse(raw: string | number, { unit = 'ms' }: DurationOptions): number | undefined {
  if (isString(raw) && !raw.trim()) return undefined;
  if (isString(raw) && raw.length > 100) reject();
  const value = isString(raw) ? fromText(toAscii(raw).trim(), unit) : finite(raw);
  return value < 0 ? reject({ kind: 'min', limit: 0 }) : value;
}

/** A length of time, as a number in `unit`. It reads `300ms`, `0.3s`, `1m30s`, `2 hours` and `1:30:00`. */
export const duration: FieldFactory<number, string, DurationOptions> = /* @__PURE__ */ defineType<
  number,
  string,
  DurationOptions
>({
  name: 'duration',
  expected: 'a duration such as 300ms, 1.5s or 1h30m',
  parser: parse,
  fromProp: parse,
  numeric: true,
  control: 'duration',
  unit: 'ms',
  typescript: 'number',
  propTypescript: 'number | string',
  json: { type: ['number', 'string'], minimum: 0 },
});
