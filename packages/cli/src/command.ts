import type { Schema } from '@unmarshal/core';
import type { SchemaModule } from './load-schema.js';
import type { Result } from './result.js';

/** An option takes a value if it names one for the help text, and is otherwise a switch. */
export type Options = Record<string, { value?: string; help: string }>;

interface Usage {
  summary: string;
  /** The arguments that may follow MODULE. */
  operands: readonly string[];
  /** The command takes more modules after the first. */
  takesSeveralModules?: true;
  options: Options;
}

interface Arguments {
  /** The options that take a value. */
  values: Record<string, string | undefined>;
  /** The other options that were given. */
  switches: ReadonlySet<string>;
  /** The arguments after the first MODULE. */
  operands: string[];
}

/** One of the things that `unmarshal` does with a schema. */
export interface Command extends Usage {
  /** The option that names a TypeScript file which the command writes, and which the schema may import. */
  writes?: string;
  run(schema: Schema, input: Arguments & { module: SchemaModule }): Result | Promise<Result>;
}

/** A command that reads its MODULE in its own way, instead of receiving one schema. */
export interface SourceCommand extends Usage {
  runOnSource(module: string, input: Arguments): Promise<Result>;
}
