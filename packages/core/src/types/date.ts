import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

const MONTHS = 'january february march april may june july august september october november december';

// A `+` in a link is decoded as a space, so a space before an offset is read as `+`.
const DATE =
  /^([-+]?\d{6}|\w+)[-./, ]+(\w+)[-./, ]+(\d+)(?:[t, ]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) *?(?:z|utc|([-+ ]\d\d):?(\d\d)?)?)?$/;

const pad = (digits: string | number): string => `${digits}`.padStart(2, '0');

const parseMonthName = (name: string): number =>
  MONTHS.split(' ').findIndex((month) => name.length > 2 && month.startsWith(name)) + 1;

/** Returns the day in ISO format, or `undefined` if there is no such day. */
function toIsoDay(year: string, month: string, day: string): string | undefined {
  const iso = `${year.length === 6 ? '+' : ''}${year}-${pad(parseMonthName(month) || month)}-${pad(day)}`;
  return new Date(iso).toJSON()?.startsWith(`${iso}T`) ? iso : undefined;
}

/**
 * Splits a date into its day, in ISO format, and its time with the UTC offset. The time is `undefined` if the text has
 * none.
 */
export function splitDate(text: string): [day: string, time: string | undefined] {
  if (text.length >= 64) reject();
  const normalized = text
    .toLowerCase()
    .replace(/(\d)(st|nd|rd|th)/, '$1')
    // ISO 8601 without separators.
    .replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3')
    .replace(/t(\d\d)(\d\d)(\d\d)/, 't$1:$2:$3');
  const [, a = '', b = '', c = '', hour, rest, offset = '+00', offsetMinutes = '00'] =
    DATE.exec(normalized) ?? reject();
  const dayFirst = toIsoDay(c, b, a);
  const monthFirst = toIsoDay(c, a, b);
  if (dayFirst && monthFirst && dayFirst !== monthFirst) {
    reject({ kind: 'ambiguous', type: 'date', readings: [dayFirst, monthFirst] });
  }
  const day = toIsoDay(a, b, c) ?? dayFirst ?? monthFirst ?? reject();
  return [day, hour && `${pad(hour)}${rest}${offset.replace(' ', '+')}:${offsetMinutes}`];
}

export const checkDate = (value: unknown): Date => (value instanceof Date && value.toJSON() ? value : reject());

function parse(raw: unknown): Date {
  if (!isString(raw)) return checkDate(raw);
  const [day, time = '00:00Z'] = splitDate(raw);
  return checkDate(new Date(`${day}T${time}`));
}

export const typeParser: TypeParser = { parser: /* @__PURE__ */ trimmed(parse), fromProp: checkDate };

export const expected = 'a real date such as 2026-12-21';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'date',
  expected,
  control: 'date',
  typescript: 'Date',
  json: { type: 'string' },
});
