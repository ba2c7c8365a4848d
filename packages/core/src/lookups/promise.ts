/** Checks for a `then` method, since a promise may come from another realm or from a library. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * Throws the value if it is a promise, which would otherwise be mistaken for an `object` field's value or for a flag
 * with no value. The promise itself is thrown, and the message is added when the issues are built.
 */
export function rejectPromise<T>(value: T): T {
  if (!isPromise(value)) return value;
  // Nothing awaits the promise, and an unhandled rejection would end a Node process.
  value.then(null, () => {});
  throw value;
}

/** Throws if a lookup was created from a promise, in which it would find no values. Only `then` is accessed. */
export function assertAwaited(input: unknown): void {
  if (isPromise(input)) throw new Error('the lookup was given a promise. Await it first, and pass the result.');
}
