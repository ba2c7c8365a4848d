import { reject } from '../issues/rejection.js';
import { isString } from '../plain-data.js';
import type { FieldFactory } from '../schema/factory.js';
import { realDate, splitDate } from './date.js';
import { defineType } from './define-type.js';

function localDay(date: Date): string {
  const utc = new Date(0);
  utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return utc.toISOString().replace(/T.*/, '');
}

function parse(raw: string | Date): string | undefined {
  if (!isString(raw)) return localDay(realDate(raw));
  if (!raw.trim()) return undefined;
  const [calendarDay, time] = splitDate(raw.trim());
  // A moment falls on different days in different zones.
  return time ? reject() : calendarDay;
}

/** A calendar day, the same in every time zone: `'2026-12-21'`. A `Date` prop gives its local day. */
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
