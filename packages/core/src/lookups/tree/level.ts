// A level is an object or a Map that contains values by name.
import { getOwn, isObject, isRecord } from '../../plain-data.js';
import type { Field } from '../../schema/field.js';

/** Checks the methods instead of using `instanceof`, because the Map may come from another realm or a library. */
const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  isObject(value) && typeof value.get === 'function' && typeof value.entries === 'function';

export const isLevel = (value: unknown): value is object => isRecord(value) || isMap(value);

/** A Map may use numbers for the indices of a list. */
export const getProperties = (level: object): (string | number)[] =>
  isMap(level)
    ? [...level.keys()].filter((key) => typeof key === 'string' || typeof key === 'number')
    : Object.keys(level);

export const getValue = (level: object, property: string | number): unknown =>
  isMap(level) ? level.get(property) : getOwn(level, `${property}`);

/** Like `getValue`, but never runs a getter, which might throw or count as the evaluation of a flag. */
export const peekValue = (level: object, property: string | number): unknown =>
  isMap(level) ? level.get(property) : Object.getOwnPropertyDescriptor(level, property)?.value;

/** Whether the value of a list of records is written by index: `series: { 1: { color: 'red' } }`. */
export function holdsIndices(value: unknown, { members }: Field): boolean {
  const properties = members && isLevel(value) ? getProperties(value) : [];
  return properties.length > 0 && properties.every((property) => /^\d+($|[.[])/.test(`${property}`));
}
