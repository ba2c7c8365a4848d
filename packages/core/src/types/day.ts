import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { FieldFactory } from '../schema/factory.js';
import { checkDate, splitDate } from './date.js';
import { defineType } from './define-type.js';

function toLocalDay(date: Date): string {
  const utc = new Date(0);
  utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return utc.toISOString().replace(/T.*/, '');
}

function parse(raw: string | Date): string | undefined {
  if (!isString(raw)) return toLocalDay(checkDate(raw));
  if (!raw.trim()) return undefined;
  const [calendarDay, time] = splitDate(raw.trim());
  // Reject a time, because the same instant falls on different days in different time zones.
  return time ? reject() : calendarDay;
}

/** A calendar day that is the same in every time zone: `'2026-12-21'`. A `Date` prop is converted to its local day. */
export const day: FieldFactory<string, Date> = /* @__PURE__ */ defineType<string, Date>({
  name: 'day',
  expected: 'a real day such as 2026-12-21, with no time',
  parser: parse,
  fromProp: parse,
  control: 'day',
  typescript: 'string',
  propTypescript: 'string | Date',
  json: { type: 'string' },
});
