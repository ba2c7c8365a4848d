import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { builder, type Lookup, type LookupObject, type Schema } from '@unmarshal/core';
import { toIssue, toLookups } from '@unmarshal/core/bindings';
import { argvLookup } from './argv.js';
import { envLookup } from './env.js';
import { dotenvLookup } from './files/dotenv-lookup.js';
import { type FileOptions, fileLookup } from './files/file-lookup.js';
import { EXTENSIONS } from './files/formats.js';
import { textLookup } from './files/text-lookup.js';
import { flagsOf, splitAtDashes } from './flags.js';
import { joinWords } from './words.js';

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
  /** Fills in `${VAR}` in the files. */
  expand?: boolean | undefined;
  /** A store follows the files, also those that appear later, and keeps a broken one's last good values. */
  watch?: boolean | undefined;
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

const NO_VALUE: LookupObject = {
  source: 'argv',
  read: () => undefined,
  issues: () => [
    toIssue({
      severity: 'error',
      code: 'lookup',
      source: 'argv',
      key: '--config',
      reason: { kind: 'remark', text: 'needs a path, text or -' },
    }),
  ],
};

/** The lookups that `--config` names. The last one given ranks highest. */
function namedConfigs(argv: readonly string[], options: FileOptions): LookupObject[] {
  const [args] = splitAtDashes(argv);
  return flagsOf(args)
    .filter(({ name }) => name === '--config')
    .reverse()
    .map(({ inline, next }) => {
      const value = inline ?? args[next ?? -1];
      if (!value) return NO_VALUE;
      const isText = /^\s*\{|\n|^[\w.-]+\s*(:\s|=)/.test(value) && !existsSync(value);
      return isText ? textLookup(value, '--config', options) : fileLookup(value, options);
    });
}

/** The lookups that `loadConfig` reads, the highest first, for a module to resolve its own schema from. */
export function configLookups(options: StackOptions = {}): LookupObject[] {
  const { name, dir = '.', argv = process.argv.slice(2), expand = false, watch, overrides = [], lookup = [] } = options;
  const mode = options.mode ?? (process.env.NODE_ENV || 'development');
  const prefix = options.prefix ?? joinWords((name ?? '').replace(/^@.*\//, ''), '_').toUpperCase();
  const inDir = (path: string) => relative('.', resolve(dir, path));
  const filesNamed = (base: string) =>
    EXTENSIONS.map((extension) => inDir(join('config', base + extension)))
      .filter((path) => watch || existsSync(path))
      .map((path) => fileLookup(path, { expand, prefix, watch, optional: true }));

  return toLookups([
    overrides,
    argvLookup(argv),
    envLookup({ prefix }),
    dotenvLookup({ dir, mode, prefix, expand, watch }),
    namedConfigs(argv, { expand, prefix, watch }),
    [...new Set([mode, 'default'])].map(filesNamed),
    name ? fileLookup(inDir('package.json'), { section: name, optional: true, expand, watch }) : [],
    lookup,
  ]);
}
