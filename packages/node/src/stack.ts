import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { builder, type Lookup, type LookupObject, type Schema } from '@unmarshal/core';
import { toLookups } from '@unmarshal/core/internal';
import { argvLookup } from './argv.js';
import { envLookup } from './env.js';
import { dotenvStack } from './files/dotenv-lookup.js';
import { fileLookupIn } from './files/file-lookup.js';
import { foreignLookups } from './files/foreign-lookup.js';
import { EXTENSIONS } from './files/formats.js';
import { namedConfig } from './files/named-config.js';
import { flagsOf, splitAtDashes } from './flags.js';
import { joinWords } from './words.js';

/** Where `configLookups` looks. */
export interface StackOptions {
  /** The program's name: its section in package.json, and the source of `prefix`. */
  name?: string | undefined;
  /** Starts the environment variables. `my-app` gives `MY_APP_` unless this is given; `''` is none. */
  prefix?: string | undefined;
  /** The folder with package.json, the .env files and `config/`. The current one unless given. */
  dir?: string | undefined;
  /** Picks `.env.MODE` and `config/MODE.*`. `NODE_ENV`, or else `development`, unless given. */
  mode?: string | undefined;
  /** The command line. `process.argv` without its first two unless given. */
  argv?: readonly string[] | undefined;
  /** Fills in `${VAR}` in the files, from the environment and the .env files. */
  expand?: boolean | undefined;
  /** A store follows the files, also those that appear later, and keeps a broken one's last good values. */
  watch?: boolean | undefined;
  /** Reads files of up to 10 MiB in any format, however much time and memory that takes. */
  allowLargeFiles?: boolean | undefined;
  /** Your own lookups, above all the others. */
  overrides?: Lookup | undefined;
  /** Your own lookups, just above the defaults. */
  lookup?: Lookup | undefined;
}

/** The flags that `loadConfig` adds to every program. */
export const OWN_FLAGS: Schema = {
  config: builder.string('config', { description: 'A configuration file, its text, or - for standard input' }),
  help: builder.boolean('help', { keys: { argv: 'h' }, description: 'Show this help' }),
};

/** The values of `--config`. The last one given ranks highest. */
function configArguments(argv: readonly string[]): (string | undefined)[] {
  const [args] = splitAtDashes(argv);
  return flagsOf(args)
    .filter(({ name }) => name === '--config')
    .reverse()
    .map(({ inline, next }) => inline ?? args[next ?? -1]);
}

/** The lookups that `loadConfig` reads, the highest first, for a module to resolve its own schema from. */
export function configLookups(options: StackOptions = {}): LookupObject[] {
  const { name, dir = '.', argv = process.argv.slice(2), overrides = [], lookup = [] } = options;
  const { expand = false, watch, allowLargeFiles } = options;
  const mode = options.mode ?? (process.env.NODE_ENV || 'development');
  const prefix = options.prefix ?? joinWords((name ?? '').replace(/^@.*\//, ''), '_').toUpperCase();
  const shared = { expand, prefix, watch, allowLargeFiles };
  const [dotenv, surroundings] = dotenvStack({ ...shared, dir, mode });
  const bases = [...new Set([mode, 'default'])].map((base) => resolve(dir, join('config', base)));
  const paths = bases.flatMap((base) => EXTENSIONS.map((extension) => base + extension));

  return toLookups([
    overrides,
    argvLookup(argv),
    envLookup({ prefix }),
    dotenv,
    configArguments(argv).map((value) => namedConfig(value, shared, surroundings)),
    paths
      .filter((path) => watch || existsSync(path))
      .map((path) => fileLookupIn(surroundings, path, { ...shared, optional: true })),
    foreignLookups(bases, watch),
    name ? fileLookupIn(surroundings, resolve(dir, 'package.json'), { ...shared, section: name, optional: true }) : [],
    lookup,
  ]);
}
