import { isObject } from '../plain-data.js';
import type { Reason } from './issue.js';

// A registered symbol, because a type and the resolver may come from different copies of this package.
const REJECTION = /* @__PURE__ */ Symbol.for('unmarshal.refusal');

/**
 * Rejects a value. The default reason is that the value has the wrong type. Throws a plain object, because capturing
 * the stack trace of an `Error` is slow.
 */
export function reject(reason?: Reason): never {
  throw { [REJECTION]: true, reason };
}

/** Returns the reason passed to `reject`, or `undefined` if something else was thrown. */
export const getRejectionReason = (thrown: unknown): Reason | undefined =>
  isObject(thrown) && REJECTION in thrown ? (thrown.reason as Reason | undefined) : undefined;

export const textOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Converts anything that was thrown to the reason for an issue. */
export const toReason = (thrown: unknown): Reason =>
  getRejectionReason(thrown) ?? { kind: 'parser', text: textOf(thrown) };

/** Returns `step(value)`, or `undefined` if it throws. */
export function attempt<T>(step: (value: unknown) => T, value: unknown): T | undefined {
  try {
    return step(value);
  } catch {
    return undefined;
  }
}
