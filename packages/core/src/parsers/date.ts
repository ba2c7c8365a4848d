import { isString } from '../plain-data.js';
import { type FieldType, Rejection } from './field-type.js';

const MONTHS = 'january february march april may june july august september october november december';

// A `+` in a link arrives as a space, so a space before an offset is its sign.
const DATE =
  /^([-+]?\d{6}|\w+)[-./, ]+(\w+)[-./, ]+(\d+)(?:[t, ]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?) *?(?:z|utc|([-+ ]\d\d):?(\d\d)?)?)?$/;

const pad = (digits: string | number): string => `${digits}`.padStart(2, '0');

const monthOf = (name: string): number =>
  MONTHS.split(' ').findIndex((month) => name.length > 2 && month.startsWith(name)) + 1;

/** The day in ISO form, if the calendar has it. */
function isoDay(year: string, month: string, day: string): string | undefined {
  const iso = `${year.length === 6 ? '+' : ''}${year}-${pad(monthOf(month) || month)}-${pad(day)}`;
  return new Date(iso).toJSON()?.startsWith(`${iso}T`) ? iso : undefined;
}

function fromText(text: string): Date | Rejection | undefined {
  const match = DATE.exec(
    text
      .toLowerCase()
      .replace(/(\d)(st|nd|rd|th)/, '$1')
      // ISO 8601 without separators.
      .replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3')
      .replace(/t(\d\d)(\d\d)(\d\d)/, 't$1:$2:$3'),
  );
  if (!match) return undefined;
  const [, a = '', b = '', c = '', hour = 0, rest = ':00', offset = '+00', offsetMinutes = '00'] = match;
  const dayFirst = isoDay(c, b, a);
  const monthFirst = isoDay(c, a, b);
  if (dayFirst && monthFirst && dayFirst !== monthFirst) {
    return new Rejection(`${dayFirst} or ${monthFirst}, as this date is ambiguous`);
  }
  const day = isoDay(a, b, c) ?? dayFirst ?? monthFirst;
  return day ? new Date(`${day}T${pad(hour)}${rest}${offset.replace(' ', '+')}:${offsetMinutes}`) : undefined;
}

export const date: FieldType = {
  expected: 'a real date such as 2026-12-21',
  is: (value) => value instanceof Date,
  parse(raw) {
    const value = isString(raw) && raw.length < 64 ? fromText(raw) : raw;
    return value instanceof Rejection || (value instanceof Date && value.toJSON()) ? value : undefined;
  },
};
