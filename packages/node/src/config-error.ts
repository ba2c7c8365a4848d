import { ConfigError, type Explanation, type Issue, type LookupObject, type Schema } from '@unmarshal/core';
import { printable, problemOf } from '@unmarshal/core/internal';
import { settingsOf } from './settings.js';
import { waysToSet } from './ways-to-set.js';

/**
 * The error of `loadConfig`: safe in a terminal, and with the ways to set what is missing. The warnings are listed too,
 * since a misspelt key is often why a required value is missing.
 */
export function configError(
  schema: Schema,
  explanation: Explanation<unknown>,
  lookups: readonly LookupObject[],
): ConfigError {
  const infos = new Map(settingsOf(schema, explanation).map(({ info }) => [info.path, info]));

  function adviceOn({ code, path = '' }: Issue): string {
    const missing = code === 'required' && infos.get(path);
    const ways = missing ? waysToSet(missing, lookups) : [];
    return ways.length > 0 ? ` Set ${ways.join(', or ')}.` : '';
  }

  // `ConfigError` would word an issue with a `fallback` anew, from data that is not printable.
  function asLine(issue: Issue): Issue {
    const { fallback: _, location, ...rest } = issue;
    const message = printable(problemOf(issue) + adviceOn(issue));
    return { ...rest, ...(location && { location: printable(location) }), message };
  }

  const issues = explanation.issues.map((issue) => ({ ...issue, message: printable(issue.message + adviceOn(issue)) }));
  return Object.assign(new ConfigError(explanation.issues.map(asLine)), { issues });
}
