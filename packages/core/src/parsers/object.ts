import { isObject, isString, MAX_DEPTH } from '../plain-data.js';
import { type FieldType, Rejection } from './field-type.js';

const isTooDeep = (value: unknown, depth: number): boolean =>
  isObject(value) && (depth > MAX_DEPTH || Object.values(value).some((child) => isTooDeep(child, depth + 1)));

export function parseJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return isTooDeep(value, 1) ? new Rejection(`JSON nested at most ${MAX_DEPTH} deep`) : value;
  } catch {
    return new Rejection('valid JSON');
  }
}

export const object: FieldType = {
  expected: 'a JSON object',
  is: isObject,
  parse(raw) {
    const value = isString(raw) ? parseJson(raw) : raw;
    return isObject(value) ? value : undefined;
  },
};
