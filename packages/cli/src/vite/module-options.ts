// The options of a Vite config that say how a module compiles, without the private environment variables.
import { resolve } from 'node:path';
import { loadEnv, type UserConfig } from 'vite';
import { CONFIG_ENV } from './config-file.js';

/** All other options describe the app's own output or server. */
const MODULE_OPTIONS = [
  'resolve',
  'css',
  'json',
  'oxc',
  'esbuild',
  'assetsInclude',
  'publicDir',
  'envDir',
  'legacy',
  'worker',
  'mode',
] as const;

/** The names by which Vite, Create React App, Next.js and others mark a variable as public. */
const PUBLIC_NAME = /^(VITE_|REACT_APP_|([A-Z]+_)?PUBLIC_)/;

const VARIABLE_KEY = /\benv\.(.+)$/;

function parseDefinition(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** Removes the private variables from `define`, whether they are listed one by one or are members of an object. */
function withoutPrivateVariables(
  define: Record<string, unknown>,
  env: Record<string, string>,
): Record<string, unknown> {
  const isPrivate = (name: string | undefined, value: unknown) =>
    name !== undefined &&
    name !== 'NODE_ENV' &&
    !PUBLIC_NAME.test(name) &&
    Object.hasOwn(env, name) &&
    [value, parseDefinition(value)].includes(env[name]);
  const entries = Object.entries(define)
    .filter(([key, definition]) => !isPrivate(VARIABLE_KEY.exec(key)?.[1], definition))
    .map(([key, definition]) => {
      const value = parseDefinition(definition);
      if (typeof value !== 'object' || value === null) return [key, definition];
      return [key, JSON.stringify(value, (name, member) => (isPrivate(name, member) ? undefined : member))];
    });
  return Object.fromEntries(entries);
}

export function pickModuleOptions(config: UserConfig): UserConfig {
  const options: UserConfig = Object.fromEntries(
    MODULE_OPTIONS.filter((name) => config[name] !== undefined).map((name) => [name, config[name]]),
  );
  const prefixes = [config.envPrefix ?? []].flat().filter((prefix) => PUBLIC_NAME.test(prefix));
  options.envPrefix = [...new Set(['VITE_', ...prefixes])];
  if (config.define) {
    const root = config.root ?? '.';
    const folders = [root, resolve(root, config.envDir || '.')];
    const env = Object.assign({}, ...folders.map((folder) => loadEnv(config.mode ?? CONFIG_ENV.mode, folder, '')));
    options.define = withoutPrivateVariables(config.define, env);
  }
  return options;
}
