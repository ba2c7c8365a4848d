// Finds and runs a project's Vite config.
import { existsSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { type ConfigEnv, loadConfigFromFile, type UserConfig } from 'vite';

/** In Vite's own order. */
const CONFIG_NAMES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`);

/** Every command sees a module as the app's production build does. */
export const CONFIG_ENV: ConfigEnv = { command: 'build', mode: 'production', isSsrBuild: false, isPreview: false };

/** Where the command was run. The working directory changes while a config runs. */
export const CWD: string = process.cwd();

/** A folder and its parents, nearest first. */
export function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

/** The nearest package or repository. Failing that, the working directory if it contains the folder. */
export function findProjectRoot(folder: string): string {
  const ancestors = ancestorsOf(folder);
  const root = ancestors.find((parent) => ['package.json', '.git'].some((name) => existsSync(join(parent, name))));
  return root ?? (ancestors.includes(CWD) ? CWD : folder);
}

export function findViteConfig(folder: string): string | undefined {
  const ancestors = ancestorsOf(folder);
  return ancestors
    .slice(0, ancestors.indexOf(findProjectRoot(folder)) + 1)
    .flatMap((parent) => CONFIG_NAMES.map((name) => join(parent, name)))
    .find(existsSync);
}

/** Vite imports an ESM config from a temporary file, and leaves that file's folder behind. */
async function importConfig(path: string): Promise<UserConfig> {
  const newTempFolders = ancestorsOf(dirname(path))
    .map((parent) => join(parent, 'node_modules/.vite-temp'))
    .filter((folder) => !existsSync(folder));
  try {
    return (await loadConfigFromFile(CONFIG_ENV, path, undefined, 'silent'))?.config ?? {};
  } finally {
    for (const folder of newTempFolders.filter(existsSync)) await removeWhenEmpty(folder);
  }
}

/** Vite does not wait for its temporary file to be deleted. Another process may be using the folder too. */
async function removeWhenEmpty(folder: string): Promise<void> {
  for (let attempt = 0; attempt < 10 && existsSync(folder); attempt++) await rmdir(folder).catch(() => setTimeout(10));
}

/** Gives `NODE_ENV` the default that `vite build` gives it, but only during `action`. */
export async function withNodeEnv<T>(action: () => Promise<T>): Promise<T> {
  if (process.env.NODE_ENV) return action();
  process.env.NODE_ENV = 'production';
  try {
    return await action();
  } finally {
    delete process.env.NODE_ENV;
  }
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs a config file, and then `prepare`, with `root` as the working directory, since configs call `process.cwd()` and
 * `path.resolve('src')`. Calls take turns, because the process has only one working directory.
 */
export function readViteConfig<T>(path: string, root: string, prepare: (config: UserConfig) => Promise<T>): Promise<T> {
  const result = queue.then(async () => {
    const { exit } = process;
    const { warn } = console;
    // Vite prints the warnings from bundling a config whatever its log level is.
    console.warn = () => {};
    // Some configs exit when a variable is missing, which must not end the command.
    process.exit = (code) => {
      throw new Error(`it called process.exit(${code ?? ''})`);
    };
    process.chdir(root);
    try {
      return await withNodeEnv(async () => prepare(await importConfig(path)));
    } finally {
      process.exit = exit;
      console.warn = warn;
      process.chdir(CWD);
    }
  });
  queue = result.catch(() => {});
  return result;
}
