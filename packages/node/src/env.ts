import type { LookupObject } from '@unmarshal/core';
import { defineLookup } from '@unmarshal/core/internal';
import { openVariables, type Variables } from './variables.js';

/** How `envLookup` names its variables. */
export interface EnvOptions {
  /** Starts every variable's name: with `APP`, the key `port` is `APP_PORT`. */
  prefix?: string | undefined;
}

/** Windows finds `Path` under `PATH` too, which a field named `path` must not read. */
const isSpeltSo = (name: string): boolean => process.platform !== 'win32' || Object.keys(process.env).includes(name);

const ENVIRONMENT: Variables = {
  names: () => Object.keys(process.env),
  value: (name) => (Object.hasOwn(process.env, name) && isSpeltSo(name) ? process.env[name] : undefined),
};

/** The process's environment: by key as written or in upper snake case, by path with `__`, or by `keys.env`. */
export function envLookup({ prefix }: EnvOptions = {}): LookupObject {
  // Most of an environment belongs to other programs.
  const isOurs = (name: string, start: string) => start !== '' && name.startsWith(start);
  return defineLookup({ source: 'env', open: (view) => openVariables(ENVIRONMENT, view, { prefix, isOurs }) });
}
