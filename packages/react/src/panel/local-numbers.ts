// Converts the numbers in an input's text between a link's notation and the notation of the panel's locale.
import type { Field, Reason, SettingInfo } from '@unmarshal/core';
import { getOrCreate, typeOf } from '@unmarshal/core/internal';

interface Notation {
  /** Formats with ASCII digits. */
  format: Intl.NumberFormat;
  decimal: string;
  group: string;
  /** The locale's own digits, from 0 to 9. */
  digits: string[];
}

/** Text that could be read in two ways. */
export type Ambiguity = Extract<Reason, { kind: 'ambiguous' }>;

const NUMERIC_TYPES = ['number', 'duration', 'cssLength'];
/** Digits with any decimal and grouping marks between them. */
const NUMBER = /\d+(?:[.,'’\s]\d+)*/g;
const ONLY_NUMBERS = /^[-+\p{Nd}\s.,;'’٫٬]+$/u;

const notations = /* @__PURE__ */ new Map<string, Notation>();

/** People type a plain space or apostrophe where a locale has a typographic one. */
const toPlainMarks = (text: string): string => text.replace(/\s/g, ' ').replaceAll('’', "'");

function createNotation(locale: string): Notation {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: true });
  const getMark = (type: string) => format.formatToParts(1_000_000.5).find((part) => part.type === type)?.value ?? '';
  const digits = Array.from({ length: 10 }, (_, digit) => digit.toLocaleString(locale));
  return { format, decimal: getMark('decimal'), group: toPlainMarks(getMark('group')), digits };
}

const isNumeric = (field: Field): boolean =>
  !field.parser && NUMERIC_TYPES.includes((typeOf(field).item ?? field).type);

/** Returns `undefined` if the text stays as it is: JSON, a CSS function, or the text of another type. */
function findNotation({ alternatives }: SettingInfo, text: string, locale: string | undefined): Notation | undefined {
  if (!locale || !alternatives.some(isNumeric) || /[[(]/.test(text)) return undefined;
  if (!alternatives.every(isNumeric) && !ONLY_NUMBERS.test(text)) return undefined;
  return getOrCreate(notations, locale, () => createNotation(locale));
}

/** Returns the separator between items, if the setting is a list that has one. */
function getSeparator({ alternatives }: SettingInfo): string | undefined {
  const list = alternatives.find((field) => isNumeric(field) && typeOf(field).item);
  return list && list.separator !== null ? (list.separator ?? ',') : undefined;
}

/** Returns a link's text with the locale's decimal mark. It has no grouping, so it always reads back the same. */
export function toLocalText(info: SettingInfo, text: string, locale: string | undefined): string {
  if (findNotation(info, text, locale)?.decimal !== ',') return text;
  const withCommas = (part: string) => part.replace(/\.(?=\d)/g, ',');
  if (getSeparator(info) !== ',') return withCommas(text);
  // A decimal comma needs another separator. One item ends with it, or `1,5` could be two items.
  const items = text.split(',').map((item) => withCommas(item.trim()));
  return items.length === 1 && text.includes('.') ? `${items[0]};` : items.join('; ');
}

/** A number that does not follow the locale, such as `1.5` in German, is left for the setting's own parser. */
function readNumber(typed: string, { format, decimal, group }: Notation): string {
  const [whole = '', ...fractions] = toPlainMarks(typed).split(decimal);
  const digits = whole.replace(/\D/g, '');
  const isGrouped = whole === toPlainMarks(format.format(BigInt(digits))) || isInThrees(whole, group);
  return fractions.length <= 1 && (whole === digits || isGrouped) ? [digits, ...fractions].join('.') : typed;
}

function isInThrees(whole: string, mark: string): boolean {
  const [first = '', ...rest] = whole.split(mark);
  return /^[1-9]\d{0,2}$/.test(first) && rest.every((part) => /^\d{3}$/.test(part));
}

const toAmbiguity = (...readings: string[]): Ambiguity => ({ kind: 'ambiguous', type: 'number', readings });

function readItem(text: string, notation: Notation): string | Ambiguity {
  // Where the point is neither the decimal mark nor the grouping mark, people use it as both.
  const unclear = text.match(NUMBER)?.find((number) => /^[1-9]\d{0,2}\.\d{3}$/.test(number));
  if (unclear && notation.decimal !== '.' && notation.group !== '.') {
    return toAmbiguity(
      text.replace(unclear, unclear.replace('.', '')),
      text.replace(unclear, unclear.replace('.', ',')),
    );
  }
  return text.replace(NUMBER, (number) => readNumber(number, notation));
}

function splitList(text: string, separator: string, { decimal }: Notation): string[] | Ambiguity {
  if (separator !== ',' || decimal !== ',') return text.split(separator);
  if (/^\s*[^,;\s]*\d,\d[^,;\s]*\s*$/.test(text)) return toAmbiguity(`${text.trim()};`, text.trim().replace(',', '; '));
  return text.split([/;/, /,\s/].find((mark) => mark.test(text)) ?? ',');
}

/** Returns typed text in a link's notation. */
export function toLinkText(info: SettingInfo, typed: string, locale: string | undefined): string | Ambiguity {
  const notation = findNotation(info, typed, locale);
  if (!notation) return typed;
  const text = typed
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => (notation.digits.includes(digit) ? `${notation.digits.indexOf(digit)}` : digit))
    .replaceAll('٫', notation.decimal)
    .replaceAll('٬', notation.group);
  const separator = getSeparator(info);
  const parts = separator ? splitList(text, separator, notation) : [text];
  if (!Array.isArray(parts)) return parts;
  // In a list, `100 200` could be two items, so it is left for the parser to reject.
  const items = parts.map((part) => (separator && /\d\s+\d/.test(part) ? part : readItem(part, notation)));
  // An item that still has the separator, such as `1,2,3` in `1,2,3; 4`, must not become several items.
  if (separator && items.some((item) => typeof item === 'string' && item.includes(separator)))
    return JSON.stringify(items);
  return items.find((item) => typeof item !== 'string') ?? items.join(separator);
}
