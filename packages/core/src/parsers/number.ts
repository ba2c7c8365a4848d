import { isString } from '../plain-data.js';
import { type FieldType, Rejection } from './field-type.js';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

function fromText(raw: string, declared?: string): number | Rejection {
  const unit = (declared ?? 'px').toLowerCase();
  let text = raw
    .toLowerCase()
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/, '-');
  if (unit && text.endsWith(unit)) text = text.slice(0, -unit.length).trim();
  if (/^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) return new Rejection('a number without that ambiguous comma');
  text = text.replace(',', '.');
  return DECIMAL.test(text) ? +text : new Rejection(declared ? `a number (in ${declared})` : 'a number');
}

export const number: FieldType = {
  expected: 'a number',
  is: (value) => typeof value === 'number',
  parse(raw, field) {
    const value = isString(raw) ? (DECIMAL.test(raw) ? +raw : fromText(raw, field.unit)) : raw;
    if (value instanceof Rejection) return value;
    // Adding 0 turns -0, which a link cannot carry, into 0.
    return Number.isFinite(value) ? (value as number) + 0 : undefined;
  },
};
