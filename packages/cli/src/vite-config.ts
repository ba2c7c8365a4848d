// The project's Vite config, reduced to what compiles its modules.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type InlineConfig, mergeConfig, type UserConfig } from 'vite';
import { errorLine } from './error-line.js';
import { realPath, requireFile } from './files.js';
import { ancestorsOf, CWD, findProjectRoot, findViteConfig, readViteConfig } from './vite/config-file.js';
import { getFailedHook, LoadError, messageOf } from './vite/error-message.js';
import { pickModuleOptions } from './vite/module-options.js';
import { selectPlugins } from './vite/select-plugins.js';
import { sourcePlugins } from './vite/source-plugins.js';

export interface ViteOptions {
  /** A config file, or `none`. Without it, the nearest one in the module's project is used. */
  viteConfig: string | undefined;
  tsconfig: string | undefined;
}

/** Before Vite 8, a default import of a CommonJS module was its `exports.default` even in a `"type": "module"` project. */
function usesOlderVite(root: string): boolean {
  const manifest = ancestorsOf(root)
    .map((folder) => join(folder, 'node_modules/vite/package.json'))
    .find(existsSync);
  return !!manifest && Number.parseInt(JSON.parse(readFileSync(manifest, 'utf8')).version, 10) < 8;
}

async function toInlineConfig(
  loaded: UserConfig | undefined,
  folder: string,
  givenTsconfig: string | undefined,
): Promise<InlineConfig> {
  const root = resolve(folder, loaded?.root ?? '.');
  const config = await selectPlugins({ ...loaded, root });
  const tsconfig = givenTsconfig ? resolve(CWD, givenTsconfig) : config.tsconfig && resolve(root, config.tsconfig);
  const defaults: InlineConfig = {
    // With `esbuild`, which Vite converts, a config chooses its own JSX settings.
    ...(!config.esbuild && { oxc: { jsx: { runtime: 'automatic', development: false } } }),
    ...(loaded && usesOlderVite(root) && { legacy: { inconsistentCjsInterop: true } }),
  };
  return mergeConfig(mergeConfig(defaults, pickModuleOptions(config)), {
    root,
    configFile: false,
    logLevel: 'silent',
    resolve: { tsconfigPaths: true },
    plugins: [...sourcePlugins(tsconfig), ...(config.plugins ?? [])],
    tsconfig,
  });
}

/** The config files that have caused a warning. A command may load a config many times. */
const reportedConfigs = new Set<string>();

/** The config files whose plugins failed in the last build of a module that builds without them. */
const configsWithFailingPlugins = new Set<string>();

/** A config may run this command itself. That command must not load the config again, or neither would ever end. */
const CONFIG_OF_PARENT_PROCESS = process.env.UNMARSHAL_VITE_CONFIG;

function locateViteConfig(file: string, viteConfig: string | undefined): string | undefined {
  if (viteConfig === 'none') return undefined;
  const path = viteConfig ? resolve(CWD, viteConfig) : findViteConfig(folderOf(file));
  return path && realPath(path) !== CONFIG_OF_PARENT_PROCESS ? path : undefined;
}

const folderOf = (file: string): string => dirname(realPath(resolve(CWD, file)));

const causeOf = (error: unknown): string => messageOf(error).replace(/\.$/, '');

/**
 * Calls `action` with the config of the project that contains `file`. If that fails, a second call without the config
 * shows whether the config is at fault. A config that was found rather than named is then skipped with a warning.
 */
export async function withViteConfig<T>(
  file: string,
  { viteConfig, tsconfig }: ViteOptions,
  action: (config: InlineConfig) => T | Promise<T>,
): Promise<T> {
  if (tsconfig) requireFile(resolve(CWD, tsconfig));
  const runWithoutConfig = async () =>
    action(await toInlineConfig(undefined, findProjectRoot(folderOf(file)), tsconfig));
  const path = locateViteConfig(file, viteConfig);
  if (!path) return runWithoutConfig();

  const root = viteConfig ? findProjectRoot(dirname(path)) : dirname(path);
  process.env.UNMARSHAL_VITE_CONFIG = realPath(path);
  configsWithFailingPlugins.delete(path);
  let config: InlineConfig | undefined;
  try {
    requireFile(path);
    config = await readViteConfig(path, root, (loaded) => toInlineConfig(loaded, root, tsconfig));
    return await action(config);
  } catch (error) {
    const problem = `${viteConfig ?? relative(CWD, path)} (${causeOf(error)}). Fix it, or pass --vite-config none.`;
    const hook = getFailedHook(error);
    const failedToStart = !config || ['config', 'configResolved', 'buildStart'].includes(hook ?? '');
    if (viteConfig && failedToStart) throw new LoadError(`Could not use ${problem}`);
    const result = await runWithoutConfig().catch((secondError: unknown) => {
      throw failedToStart ? new LoadError(`${causeOf(secondError)}. Could not use ${problem}`) : error;
    });
    if (viteConfig) throw new LoadError(`Could not use ${problem}`);
    if (hook) configsWithFailingPlugins.add(path);
    if (!reportedConfigs.has(path)) process.stderr.write(errorLine(`Continuing without ${problem}`));
    reportedConfigs.add(path);
    return result;
  }
}

/** The config of the project that contains `file`, ready for `build` or `createServer`. Each call has new plugins. */
export function loadViteConfig(file: string, options: ViteOptions): Promise<InlineConfig> {
  const path = locateViteConfig(file, options.viteConfig);
  const isSkipped = path && configsWithFailingPlugins.has(path);
  return withViteConfig(file, isSkipped ? { ...options, viteConfig: 'none' } : options, (config) => config);
}
