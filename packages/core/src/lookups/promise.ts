/** By its `then`, since it may come from another realm or a library. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * A promise would pass for the value of an `object` field, or for a flag with no value. It is thrown as it is, and put
 * into words with the other issues.
 */
export function rejectPromise<T>(answer: T): T {
  if (!isPromise(answer)) return answer;
  // Nobody waits for it, and a rejection that is not handled would end a Node process.
  answer.then(null, () => {});
  throw answer;
}
