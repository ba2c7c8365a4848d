import type { LookupObject } from '@unmarshal/core';
import { type Variable, variablesLookup } from './variables.js';

export interface EnvOptions {
  /** Starts every variable's name: with `APP`, the key `port` is `APP_PORT`. */
  prefix?: string | undefined;
}

/** The process's environment: by key as written or in upper snake case, by path with `__`, or by `keys.env`. */
export function envLookup({ prefix }: EnvOptions = {}): LookupObject {
  const variables = () =>
    new Map(Object.entries(process.env).map(([name, value = '']): [string, Variable] => [name, { value }]));
  // Most of an environment belongs to other programs.
  return variablesLookup(variables, { prefix, isOurs: (name, start) => start !== '' && name.startsWith(start) });
}
