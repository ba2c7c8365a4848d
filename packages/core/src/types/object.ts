import { refuse } from '../issues/refusal.js';
import { isObject, isString, MAX_DEPTH } from '../plain-data.js';
import { trimmed } from './trimmed.js';
import type { FieldType, Reader } from './type.js';

const isTooDeep = (value: unknown, depth: number): boolean =>
  isObject(value) && (depth > MAX_DEPTH || Object.values(value).some((child) => isTooDeep(child, depth + 1)));

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    refuse({ kind: 'json' });
  }
  return isTooDeep(value, 1) ? refuse({ kind: 'depth', limit: MAX_DEPTH }) : value;
}

const check = (value: unknown): object => (isObject(value) ? value : refuse());

export const reader: Reader = {
  parser: /* @__PURE__ */ trimmed((raw) => check(isString(raw) ? parseJson(raw) : raw)),
  fromProp: check,
  // As in `unmarshaller`.
  whenRefused: () => ({}),
};

export const expected = 'a JSON object';

export const definition = (): FieldType => ({
  ...reader,
  name: 'object',
  expected,
  control: 'object',
  typescript: 'Record<string, unknown>',
  propTypescript: 'object',
  json: { type: 'object' },
});
