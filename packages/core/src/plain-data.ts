export type Values = Record<string, unknown>;

export const MAX_DEPTH = 64;

export const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

/** Whether a value is an object of keys and values, from whichever realm: no array, date, map or promise. */
export const isRecord = (value: unknown): value is Values =>
  isObject(value) && Object.prototype.toString.call(value) === '[object Object]';

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isPrimitive = (value: unknown): boolean => !isObject(value) && typeof value !== 'function';

/** Reads a property without reaching `toString` and the like on the prototype. */
export const getOwn = (object: object, name: string): unknown =>
  Object.hasOwn(object, name) ? (object as Values)[name] : undefined;

/** Whether a dotted path is `outer` itself, or lies inside it. */
export const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`);

/** The value at a path, or `undefined`. */
export const valueAt = (values: unknown, segments: readonly string[]): unknown =>
  segments.reduce((at, name) => (isObject(at) ? getOwn(at, name) : undefined), values);

/** A copy with another value at a path. Only what lies on the path is copied, and a list stays a list. */
export function withValueAt<T>(values: T, [name, ...rest]: readonly string[], value: unknown): T {
  if (name === undefined) return value as T;
  const inner = withValueAt(valueAt(values, [name]), rest, value);
  return (Array.isArray(values) ? Object.assign([...values], { [name]: inner }) : { ...values, [name]: inner }) as T;
}

/** Writes a property, also one named `__proto__`. */
export function setOwn(object: Values, name: string, value: unknown): void {
  if (name === '__proto__') Object.defineProperty(object, name, { value, enumerable: true, writable: true });
  else object[name] = value;
}

/** Adds a value to the list under a key. */
export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** What a `Map` or a `WeakMap` holds under a key. The first time, that is made. */
export function getOrCreate<Key, T>(
  values: { get(key: Key): T | undefined; set(key: Key, value: T): unknown },
  key: Key,
  make: (key: Key) => NoInfer<T>,
): T {
  let value = values.get(key);
  if (value === undefined) {
    value = make(key);
    values.set(key, value);
  }
  return value;
}

/** Up to about this many properties, `Object.assign` is quick. Its time grows with their square. */
const MOST_TO_ASSIGN = 128;

/**
 * A copy to fill in and freeze, of an object with `size` properties. A spread is the quicker copy, but Node 20 gives
 * each frozen one a hidden class of its own, which slows whoever reads it. So only a large object is spread.
 */
export const copyOf = (template: Values, size: number): Values =>
  size > MOST_TO_ASSIGN || Object.hasOwn(template, '__proto__') ? { ...template } : Object.assign({}, template);

export function isPlain(value: unknown): value is Values {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}

/** Whether two values hold the same plain data and dates. The bound on depth ends cycles. */
export function same(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b) || depth > 2 * MAX_DEPTH) return false;
  const names = Object.keys(a);
  return (
    names.every((name) => same(a[name], b[name], depth + 1) && Object.hasOwn(b, name)) &&
    names.length === Object.keys(b).length
  );
}

/** Whether two lists hold the very same items. */
export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);
