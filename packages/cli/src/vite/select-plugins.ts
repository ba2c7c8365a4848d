// Keeps the plugins that compile modules, and leaves out those that build, serve, check or publish the app.
import {
  type ConfigEnv,
  mergeConfig,
  type Plugin,
  type PluginOption,
  rolldownVersion,
  rollupVersion,
  type UserConfig,
  version,
} from 'vite';
import { CONFIG_ENV } from './config-file.js';
import { pickModuleOptions } from './module-options.js';

/** Known frameworks are recognized by name, because even their `config` hooks are slow and write files. */
const FRAMEWORK =
  /^(react-router|remix|tanstack-(react-)?start|vike|rsc|waku|nitro|vite-plugin-cloudflare|laravel)($|[:-])/;

/** These work on the whole app, but have the same hooks as a compiler. */
const APP_TOOL =
  /(^|[:/-])(pwa|legacy|dts|federation|checker|eslint2?|stylelint|css-injected-by-js|lib-inject-css|node-externals|sentry|router-generator|code-splitter|tsconfig-paths)($|[:-])/;

const MODULE_HOOKS = ['resolveId', 'load', 'transform'] as const;

/** Hooks that write files, upload them, or change the app's pages, output and environments. */
const APP_HOOKS = ['writeBundle', 'transformIndexHtml', 'configEnvironment', 'outputOptions'];

interface Member {
  plugin: Plugin;
  /** The array that lists the plugin, which is usually what one call such as `react()` returned. */
  group: object;
}

async function listMembers(options: PluginOption[], isTopLevel = true): Promise<Member[]> {
  const members: Member[] = [];
  for (const option of await Promise.all(options)) {
    if (Array.isArray(option)) members.push(...(await listMembers(option, false)));
    else if (option) members.push({ plugin: option as Plugin, group: isTopLevel ? option : options });
  }
  return members;
}

function appliesToBuild({ apply }: Plugin, config: UserConfig): boolean {
  return typeof apply === 'function' ? apply({ ...config, mode: CONFIG_ENV.mode }, CONFIG_ENV) : apply !== 'serve';
}

function copyPlainData<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyPlainData) as T;
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([key, member]) => [
    key,
    /plugins$/i.test(key) ? member : copyPlainData(member),
  ]);
  return Object.fromEntries(entries);
}

/** What a config becomes after a plugin's `config` hook, which may return changes or make them in place. */
async function applyConfigHook(
  plugin: Plugin,
  context: unknown,
  config: UserConfig,
  env: ConfigEnv,
): Promise<UserConfig> {
  const hook = typeof plugin.config === 'object' ? plugin.config.handler : plugin.config;
  const copy = copyPlainData(config);
  const changes = await hook?.call(context as never, copy, env);
  return changes && changes !== copy ? mergeConfig(copy, changes) : copy;
}

/** Runs a `config` hook outside a build, on a config that has none of the app's own build options. */
function previewConfigHook(plugin: Plugin, config: UserConfig & { root: string }): Promise<UserConfig> {
  const ignore = () => {};
  const meta = { viteVersion: version, rolldownVersion, rollupVersion, watchMode: false };
  const context = { meta, debug: ignore, info: ignore, warn: ignore };
  const { root, plugins = [] } = config;
  return applyConfigHook(plugin, context, { ...pickModuleOptions(config), root, plugins }, CONFIG_ENV);
}

/** A framework is a plugin that runs the build itself, or chooses its entries. */
function takesOverBuild(config: UserConfig): boolean {
  const builds = [config, ...Object.values(config.environments ?? {})].map(({ build }) => build ?? {});
  return (
    config.appType === 'custom' ||
    !!config.builder ||
    builds.some(({ rolldownOptions, rollupOptions }) => rolldownOptions?.input ?? rollupOptions?.input)
  );
}

/** `react-router` for `react-router:virtual-modules`. Unrelated plugins share the prefix `vite:`. */
const familyOf = ({ name = '' }: Plugin): string => /^(vite:)?[^:]*/.exec(name)?.[0] ?? name;

function areRelated(a: Member, b: Member): boolean {
  return a.group === b.group || (!!a.plugin.name && familyOf(a.plugin) === familyOf(b.plugin));
}

/** A compiler keeps `renderChunk` and `generateBundle`, in which some, such as UnoCSS, finish their CSS. */
function restrictCompiler(plugin: Plugin): Plugin {
  const restricted: Plugin = { ...plugin, ...Object.fromEntries(APP_HOOKS.map((hook) => [hook, undefined])) };
  if (plugin.config) {
    restricted.config = {
      ...(typeof plugin.config === 'object' && plugin.config),
      async handler(config, env) {
        Object.assign(config, pickModuleOptions(await applyConfigHook(plugin, this, config, env)));
      },
    };
  }
  return restricted;
}

/**
 * The config with only the plugins that compile modules. A plugin that compiles nothing is left out, but the aliases
 * and other module options that it adds are kept.
 */
export async function selectPlugins(appConfig: UserConfig & { root: string }): Promise<UserConfig> {
  let config = appConfig;
  let members = (await listMembers(config.plugins ?? [])).filter(
    ({ plugin }) => !APP_TOOL.test(plugin.name) && appliesToBuild(plugin, config),
  );
  function removeFramework(framework: Member): void {
    members = members.filter((member) => !areRelated(member, framework));
  }
  const isCompiler = (member: Member) =>
    members.some((other) => areRelated(member, other) && MODULE_HOOKS.some((hook) => other.plugin[hook]));

  members.filter(({ plugin }) => FRAMEWORK.test(plugin.name) || plugin.buildApp).forEach(removeFramework);
  for (const member of members) {
    if (!member.plugin.config || !members.includes(member)) continue;
    const result = await previewConfigHook(member.plugin, config);
    if (takesOverBuild(result)) removeFramework(member);
    else if (!isCompiler(member)) config = { ...config, ...pickModuleOptions(result) };
  }
  return { ...config, plugins: members.filter(isCompiler).map(({ plugin }) => restrictCompiler(plugin)) };
}
