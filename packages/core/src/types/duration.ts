import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { FieldFactory } from '../schema/factory.js';
import type { NumberOptions } from '../schema/field.js';
import { defineType } from './define-type.js';
import { finite, readDecimal, toAscii } from './number.js';

/** The options of a `duration`. `min` and `max` are measured in `unit`. */
export interface DurationOptions extends NumberOptions {
  /** The unit of the resolved value, and of a number written without a unit. Defaults to `ms`. */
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

const rejectAmbiguous = (...readings: string[]): never => reject({ kind: 'ambiguous', type: 'duration', readings });

const getUnitMs = (unit: string): number => UNITS.find(([names]) => names.test(unit))?.[1] ?? reject();

/**
 * Converts text such as `1h 30m` to milliseconds. Units must be in descending order, so a typo like `1m30m` is
 * rejected.
 */
function sumParts(text: string): number {
  let total = 0;
  let consumed = 0;
  let previous = Infinity;
  for (const [part, digits = '', unit = ''] of text.matchAll(PART)) {
    const count = readDecimal(digits) ?? reject();
    if (/^(mos?|months?)$/.test(unit)) rejectAmbiguous(`${count * 30} days`, `${count * 31} days`);
    if (/^(y|yrs?|years?)$/.test(unit)) rejectAmbiguous(`${count * 365} days`, `${count * 366} days`);
    const length = getUnitMs(unit);
    if (length >= previous) reject();
    total += count * length;
    consumed += part.length;
    previous = length;
  }
  return consumed === text.length ? total : reject();
}

function parseText(text: string, unit: string): number {
  // Accept everything that a `number` field with this unit accepts, so existing links survive a change to `duration`.
  const bare = readDecimal(text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text);
  if (bare !== undefined) return bare;
  const [, first, second, third] = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/.exec(text) ?? [];
  if (first && !third) rejectAmbiguous(`${first}h${second}m`, `${first}m${second}s`);
  const ms = sumParts(first ? `${first}h${second}m${third}s` : text);
  // Round away floating-point error: 1.1 × 1000 is not exactly 1100.
  return finite(Number((ms / getUnitMs(unit)).toPrecision(15)));
}

function parse(raw: string | number, { unit = 'ms' }: DurationOptions): number | undefined {
  if (isString(raw) && !raw.trim()) return undefined;
  if (isString(raw) && raw.length > 100) reject();
  const value = isString(raw) ? parseText(toAscii(raw).trim(), unit) : finite(raw);
  return value < 0 ? reject({ kind: 'min', limit: 0 }) : value;
}

/** A length of time, as a number in `unit`. Accepts `300ms`, `0.3s`, `1m30s`, `2 hours` and `1:30:00`. */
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
