import type { Schema } from '@unmarshal/core';

/** An option takes a value if it names one for the help text, and is otherwise a switch. */
export type Options = Record<string, { value?: string; help: string }>;

export interface Result {
  output: string;
  exitCode?: number;
}

/** One of the things that `unmarshal` does with a schema. */
export interface Command {
  summary: string;
  /** The arguments that may follow MODULE. */
  operands: readonly string[];
  options: Options;
  /** `values` has the options that take a value, and `switches` the others that were given. */
  run(
    schema: Schema,
    input: { operands: string[]; values: Record<string, string | undefined>; switches: ReadonlySet<string> },
  ): Result;
}
