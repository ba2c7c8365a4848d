// A prop may hold what JSON cannot: a React element, a DOM node, a function, a bigint or a cycle.
import { attempt } from '../issues/rejection.js';
import { isObject, isPlain, MAX_DEPTH, same } from '../plain-data.js';

const isWritable = (value: object): boolean => attempt(JSON.stringify, value) !== undefined;

/** A copy to show, with a few words in place of each such part. */
export function withPlaceholders(value: unknown, seen: Set<object> = new Set(), depth = 0): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value === 'bigint') return `${value}`;
  if (!isObject(value)) return value;
  // An element leads to the component that made it, and from there to the whole app.
  if (typeof value.$$typeof === 'symbol') return '[element]';
  if (!isPlain(value as unknown) || typeof value.toJSON === 'function') {
    if ('nodeType' in value) return '[DOM node]';
    return isWritable(value) ? value : '[object]';
  }
  if (depth > 2 * MAX_DEPTH) return '[object]';
  if (seen.has(value) && !isWritable(value)) return '[repeated]';
  seen.add(value);
  if (Array.isArray(value)) return value.map((item) => withPlaceholders(item, seen, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, withPlaceholders(part, seen, depth + 1)]),
  );
}

/** Whether an object is, or holds, something that JSON cannot. */
export const exceedsJson = (value: unknown): boolean => isObject(value) && !same(withPlaceholders(value), value);
