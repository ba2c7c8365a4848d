import type { Field } from '../schema/field.js';
import type { Parse } from './parse.js';

/** Why a raw value cannot be used. `reason` completes "… expects", unless it is a parser's or validator's own words. */
export class Rejection {
  constructor(
    readonly reason: string,
    readonly quoted?: boolean,
  ) {}
}

export interface FieldType {
  /** What the type reads, for a message. */
  expected: string;
  /** Whether a prop is of this type. */
  is(value: unknown): boolean;
  /** Gives the value, a `Rejection` that names a cause, or `undefined` where `expected` says it all. */
  parse(raw: unknown, field: Field, parseItem: Parse, final?: boolean): unknown;
}
