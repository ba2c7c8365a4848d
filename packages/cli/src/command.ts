import type { Schema } from '@unmarshal/core';
import type { SchemaModule } from './load-schema.js';

/** An option takes a value if it names one for the help text, and is otherwise a switch. */
export type Options = Record<string, { value?: string; help: string }>;

export interface Result {
  output: string;
  /** A line for standard error, which does not make the command fail. */
  warning?: string;
  exitCode?: number;
  /** The command goes on until it is stopped. */
  staysRunning?: boolean;
}

/** One of the things that `unmarshal` does with a schema. */
export interface Command {
  summary: string;
  /** The arguments that may follow MODULE. */
  operands: readonly string[];
  options: Options;
  /** The option that names a TypeScript file which the command writes, and which the schema may import. */
  writes?: string;
  /** `values` has the options that take a value, and `switches` the others that were given. */
  run(
    schema: Schema,
    input: {
      module: SchemaModule;
      operands: string[];
      values: Record<string, string | undefined>;
      switches: ReadonlySet<string>;
    },
  ): Result | Promise<Result>;
}
