export type Values = Record<string, unknown>;

export const MAX_DEPTH = 64;

export const isObject = (value: unknown): value is Values => typeof value === 'object' && value !== null;

/** Whether a value is an object of keys and values, from any realm, and not an array, date, map or promise. */
export const isRecord = (value: unknown): value is Values =>
  isObject(value) && Object.prototype.toString.call(value) === '[object Object]';

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isPrimitive = (value: unknown): boolean => !isObject(value) && typeof value !== 'function';

/** Reads an own property, ignoring inherited properties such as `toString`. */
export const getOwn = (object: object, name: string): unknown =>
  Object.hasOwn(object, name) ? (object as Values)[name] : undefined;

/** Whether a dotted path equals `outer` or is nested inside it. */
export const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`);

/** Returns the value at a path, or `undefined`. */
export const valueAt = (values: unknown, segments: readonly string[]): unknown =>
  segments.reduce((at, name) => (isObject(at) ? getOwn(at, name) : undefined), values);

/**
 * Returns a copy with the value at a path replaced. Only the objects on that path are copied, and arrays remain arrays.
 */
export function withValueAt<T>(values: T, [name, ...rest]: readonly string[], value: unknown): T {
  if (name === undefined) return value as T;
  const inner = withValueAt(valueAt(values, [name]), rest, value);
  return (Array.isArray(values) ? Object.assign([...values], { [name]: inner }) : { ...values, [name]: inner }) as T;
}

/** Sets an own property, even if it is named `__proto__`. */
export function setOwn(object: Values, name: string, value: unknown): void {
  if (name === '__proto__') Object.defineProperty(object, name, { value, enumerable: true, writable: true });
  else object[name] = value;
}

/** Appends a value to the array stored under a key. */
export function addTo<Key, T>(lists: Map<Key, T[]>, key: Key, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Returns the value cached under a key in a `Map` or `WeakMap`, and creates the value on first use. */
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

/** `Object.assign` is fast up to about this many properties. Its running time grows quadratically. */
const MAX_ASSIGN_SIZE = 128;

/**
 * Copies an object with `size` properties, for a caller that will fill in and freeze the copy. Spreading is faster, but
 * Node 20 gives each frozen spread copy its own hidden class, which slows down reads. So only large objects are spread.
 */
export const copyOf = (template: Values, size: number): Values =>
  size > MAX_ASSIGN_SIZE || Object.hasOwn(template, '__proto__') ? { ...template } : Object.assign({}, template);

export function isPlain(value: unknown): value is Values {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === Array.prototype || prototype === null;
}

/** Deep equality for plain data and dates. The depth limit stops the recursion on cycles. */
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

/** Whether two arrays contain identical items, compared with `===`. */
export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);
