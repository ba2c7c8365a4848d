import { isObject } from '../plain-data.js';
import type { Reason } from './issue.js';

// A registered symbol, since a type may come from another copy of this package than the resolver does.
const REJECTION = /* @__PURE__ */ Symbol.for('unmarshal.refusal');

/** Refuses a value: with no reason, as not of the field's type. It throws no `Error`, whose stack is slow to make. */
export function reject(reason?: Reason): never {
  throw { [REJECTION]: true, reason };
}

/** The reason that was given to `reject`, if that is what threw. */
export const getRejectionReason = (thrown: unknown): Reason | undefined =>
  isObject(thrown) && REJECTION in thrown ? (thrown.reason as Reason | undefined) : undefined;

export const textOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Why a value was not used, whatever threw. */
export const toReason = (thrown: unknown): Reason =>
  getRejectionReason(thrown) ?? { kind: 'parser', text: textOf(thrown) };

/** What a step gives, or `undefined` if it refuses. */
export function attempt<T>(step: (value: unknown) => T, value: unknown): T | undefined {
  try {
    return step(value);
  } catch {
    return undefined;
  }
}
