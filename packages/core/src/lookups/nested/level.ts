// An object or a map, as one level of values by name.
import { getOwn, isObject, isRecord } from '../../plain-data.js';

/** By its methods, since it may come from another realm or a library. */
const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  isObject(value) && typeof value.get === 'function' && typeof value.entries === 'function';

export const isLevel = (value: unknown): value is object => isRecord(value) || isMap(value);

/** A map may have numbers for the indices of a list. */
export const propertiesOf = (level: object): (string | number)[] =>
  isMap(level)
    ? [...level.keys()].filter((key) => typeof key === 'string' || typeof key === 'number')
    : Object.keys(level);

export const valueIn = (level: object, property: string | number): unknown =>
  isMap(level) ? level.get(property) : getOwn(level, `${property}`);

/** The value, unless that would run a getter: one may throw, or count as the evaluation of a flag. */
export const peekIn = (level: object, property: string | number): unknown =>
  isMap(level) ? level.get(property) : Object.getOwnPropertyDescriptor(level, property)?.value;
