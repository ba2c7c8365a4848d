import type { Schema } from '@unmarshal/core';
import type { SchemaModule } from './load-schema.js';
import type { Result } from './result.js';

/** An option takes a value if it names one for the help text, and is otherwise a switch. */
export type Options = Record<string, { value?: string; help: string }>;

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
