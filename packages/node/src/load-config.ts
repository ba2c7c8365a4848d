import { basename } from 'node:path';
import { type CheckedConfig, explain, type Issue, type RemoteLookup, type Schema } from '@unmarshal/core';
import { withStackedCaches } from './cache/cached-lookup.js';
import { configError } from './config-error.js';
import { formatIssue } from './format-config.js';
import { asksForHelp, helpText } from './help.js';
import { configLookups, OWN_FLAGS, type StackOptions } from './stack.js';

/** Where `loadConfig` looks, and who hears its warnings. */
export interface LoadOptions extends Omit<StackOptions, 'watch'> {
  /** Hears the warnings when there is no error. Without it, they go to standard error. */
  onIssue?: ((issue: Issue) => void) | undefined;
}

/**
 * The config from, highest first: the command line, the environment, .env files, `--config`, `config/MODE.*`,
 * `config/default.*`, package.json and the defaults. It throws one `ConfigError` that lists every problem. On `--help`
 * it prints the help and ends the process.
 */
export async function loadConfig<S extends Schema>(schema: S, options: LoadOptions = {}): Promise<CheckedConfig<S>> {
  const { name = basename(process.argv[1] ?? 'node'), onIssue = (issue) => console.warn(formatIssue(issue)) } = options;
  const lookups = configLookups(options);
  if (asksForHelp(schema, OWN_FLAGS, options.argv)) {
    await new Promise((written) => process.stdout.write(helpText(name, schema, OWN_FLAGS, lookups), written));
    process.exit(0);
  }

  await Promise.all(lookups.map((lookup) => (lookup as Partial<RemoteLookup>).ready));
  const explanation = explain(withStackedCaches(lookups), schema);
  const { config, issues } = explanation;
  if (issues.some(({ severity }) => severity === 'error')) throw configError(schema, explanation, lookups);
  for (const issue of issues) onIssue(issue);
  return config as CheckedConfig<S>;
}
