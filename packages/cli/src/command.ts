import type { Schema } from '@unmarshal/core';
import type { SchemaModule } from './load-schema.js';
import type { Result } from './result.js';

/** An option takes a value if it names one for the help text, and is otherwise a switch. */
export type Options = Record<string, { value?: string; help: string }>;

interface Usage {
  summary: string;
  /** The arguments that may follow MODULE. */
  operands: readonly string[];
  options: Options;
}

interface GivenOptions {
  /** The options that take a value. */
  values: Record<string, string | undefined>;
  /** The other options that were given. */
  switches: ReadonlySet<string>;
}

/** One of the things that `unmarshal` does with a schema. */
export interface Command extends Usage {
  /** The option that names a TypeScript file which the command writes, and which the schema may import. */
  writes?: string;
  run(schema: Schema, input: GivenOptions & { module: SchemaModule; operands: string[] }): Result | Promise<Result>;
}

/** A command whose MODULE has no schema yet, and so is not loaded for it. */
export interface SourceCommand extends Usage {
  runOnSource(module: string, input: GivenOptions): Promise<Result>;
}
