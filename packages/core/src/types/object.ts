import { reject } from '../issues/rejection.js';
import { isObject, isString, MAX_DEPTH } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, TypeParser } from './type.js';

const isTooDeep = (value: unknown, depth: number): boolean =>
  isObject(value) && (depth > MAX_DEPTH || Object.values(value).some((child) => isTooDeep(child, depth + 1)));

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    reject({ kind: 'json' });
  }
  return isTooDeep(value, 1) ? reject({ kind: 'depth', limit: MAX_DEPTH }) : value;
}

const check = (value: unknown): object => (isObject(value) ? value : reject());

export const typeParser: TypeParser = {
  parser: /* @__PURE__ */ trimmed((raw) => check(isString(raw) ? parseJson(raw) : raw)),
  fromProp: check,
  // For compatibility with the `unmarshaller` package.
  whenRejected: () => ({}),
};

export const expected = 'a JSON object';

export const definition = (): FieldType => ({
  ...typeParser,
  name: 'object',
  expected,
  control: 'object',
  typescript: 'Record<string, unknown>',
  propTypescript: 'object',
  json: { type: 'object' },
});
