// The project's Vite config, reduced to what compiles its modules.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type InlineConfig, mergeConfig, type UserConfig } from 'vite';
import { errorLine } from './error-line.js';
import { realPath, requireFile } from './files.js';
import { ancestorsOf, CWD, findProjectRoot, findViteConfig, readViteConfig } from './vite/config-file.js';
import { LoadError, messageOf } from './vite/error-message.js';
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
  const config = { ...loaded, root };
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
    plugins: [...sourcePlugins(tsconfig), ...(await selectPlugins(config))],
    tsconfig,
  });
}

/** The config files that have caused a warning. A command may load a config many times. */
const reportedConfigs = new Set<string>();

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
  const folder = dirname(realPath(resolve(CWD, file)));
  const runWithoutConfig = async () => action(await toInlineConfig(undefined, findProjectRoot(folder), tsconfig));
  const path = viteConfig ? resolve(CWD, viteConfig) : findViteConfig(folder);
  if (!path || viteConfig === 'none') return runWithoutConfig();

  const root = viteConfig ? findProjectRoot(dirname(path)) : dirname(path);
  let config: InlineConfig | undefined;
  try {
    requireFile(path);
    config = await readViteConfig(path, root, (loaded) => toInlineConfig(loaded, root, tsconfig));
    return await action(config);
  } catch (error) {
    const cause = messageOf(error).replace(/\.$/, '');
    const problem = `${viteConfig ?? relative(CWD, path)} (${cause}). Fix it, or pass --vite-config none.`;
    if (viteConfig && !config) throw new LoadError(`Could not use ${problem}`);
    const result = await runWithoutConfig().catch((second: unknown) => {
      throw config ? error : new LoadError(`${messageOf(second).replace(/\.$/, '')}. Could not use ${problem}`);
    });
    if (viteConfig) throw new LoadError(`Could not use ${problem}`);
    if (!reportedConfigs.has(path)) process.stderr.write(errorLine(`Continuing without ${problem}`));
    reportedConfigs.add(path);
    return result;
  }
}

/** The config of the project that contains `file`, ready for `build` or `createServer`. Each call has new plugins. */
export function loadViteConfig(file: string, options: ViteOptions): Promise<InlineConfig> {
  return withViteConfig(file, options, (config) => config);
}
