// The project's Vite config, reduced to what compiles its modules.
import { dirname, resolve } from 'node:path';
import type { InlineConfig, UserConfig } from 'vite';
import { errorLine } from './error-line.js';
import { requireFile } from './files.js';
import { findProjectRoot, findViteConfig, readViteConfig } from './vite/config-file.js';
import { jsxPlugin } from './vite/jsx-plugin.js';
import { pickModuleOptions } from './vite/module-options.js';
import { selectPlugins } from './vite/select-plugins.js';

export interface ViteOptions {
  /** A config file, or `none`. Without it, the nearest one in the module's project is used. */
  viteConfig: string | undefined;
  tsconfig: string | undefined;
}

const CWD = process.cwd();

const ignoredConfigs = new Set<string>();

/** Stops using a config that was found rather than named, and warns once. */
function ignoreViteConfig(path: string, error: unknown): void {
  if (ignoredConfigs.has(path)) return;
  ignoredConfigs.add(path);
  process.stderr.write(errorLine(`Ignoring ${path}: ${error}. Fix it, or pass --vite-config none.`));
}

async function toInlineConfig(config: UserConfig, folder: string, tsconfig: string | undefined): Promise<InlineConfig> {
  const root = resolve(folder, config.root ?? '.');
  const options = pickModuleOptions({ ...config, root });
  return {
    ...options,
    root,
    configFile: false,
    logLevel: 'silent',
    resolve: { ...options.resolve, tsconfigPaths: true },
    plugins: [jsxPlugin(), ...(await selectPlugins({ ...config, root }))],
    ...(tsconfig && { tsconfig: resolve(CWD, tsconfig) }),
  };
}

/** The config of the project that contains `file`, ready for `build` or `createServer`. Each call has new plugins. */
export async function loadViteConfig(file: string, { viteConfig, tsconfig }: ViteOptions): Promise<InlineConfig> {
  if (tsconfig) requireFile(resolve(CWD, tsconfig));
  const folder = dirname(resolve(CWD, file));
  const path = viteConfig ? resolve(CWD, viteConfig) : findViteConfig(folder);
  if (path && viteConfig !== 'none' && !ignoredConfigs.has(path)) {
    const root = viteConfig ? findProjectRoot(dirname(path)) : dirname(path);
    try {
      return await readViteConfig(path, root, (config) => toInlineConfig(config, root, tsconfig));
    } catch (error) {
      if (viteConfig) throw new Error(`Could not load ${viteConfig}: ${error}. Fix it, or pass --vite-config none.`);
      ignoreViteConfig(path, error);
    }
  }
  return toInlineConfig({}, findProjectRoot(folder), tsconfig);
}
