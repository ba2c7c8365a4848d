// A prop may contain things that JSON cannot represent: a React element, a DOM node, a function, a bigint or a cycle.
import { attempt } from '../issues/rejection.js';
import { isObject, isPlain, MAX_DEPTH, same } from '../plain-data.js';

const isSerializable = (value: object): boolean => attempt(JSON.stringify, value) !== undefined;

/** Returns a copy for display, in which each non-JSON part is replaced with a placeholder such as `[function]`. */
export function withPlaceholders(value: unknown, seen: Set<object> = new Set(), depth = 0): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'bigint') return `${value}`;
  if (!isObject(value)) return value;
  // Do not traverse a React element: it references its owner component, and through that the whole app.
  if (typeof value.$$typeof === 'symbol') return '[element]';
  if (!isPlain(value as unknown) || typeof value.toJSON === 'function') {
    if ('nodeType' in value) return '[DOM node]';
    return isSerializable(value) ? value : '[object]';
  }
  if (depth > 2 * MAX_DEPTH) return '[object]';
  if (seen.has(value) && !isSerializable(value)) return '[repeated]';
  seen.add(value);
  if (Array.isArray(value)) return value.map((item) => withPlaceholders(item, seen, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, withPlaceholders(part, seen, depth + 1)]),
  );
}

/** Whether an object is, or contains, something that JSON cannot represent. */
export const exceedsJson = (value: unknown): boolean => isObject(value) && !same(withPlaceholders(value), value);
