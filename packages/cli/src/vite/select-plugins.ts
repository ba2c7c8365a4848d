// Keeps the plugins that compile modules, and leaves out those that build, serve, check or publish the app.
import { type ConfigEnv, mergeConfig, type Plugin, type PluginOption, type UserConfig } from 'vite';
import { CONFIG_ENV } from './config-file.js';
import { pickModuleOptions } from './module-options.js';

/** Known frameworks are recognized by name, because even their `config` hooks are slow and write files. */
const FRAMEWORK =
  /^(react-router|remix|tanstack-(react-)?start|vike|rsc|waku|nitro|vite-plugin-cloudflare|laravel)($|[:-])/;

/** These work on the whole app, but have the same hooks as a compiler. */
const APP_TOOL =
  /(^|[:/-])(pwa|legacy|dts|federation|checker|eslint2?|stylelint|css-injected-by-js|lib-inject-css|sentry|router-generator|tsconfig-paths)($|[:-])/;

const MODULE_HOOKS = ['resolveId', 'load', 'transform'] as const;

/** Hooks that write files, upload them, or change the app's pages and environments. */
const APP_HOOKS = [
  'writeBundle',
  'transformIndexHtml',
  'configEnvironment',
  'configurePreviewServer',
  'outputOptions',
  'options',
];

/** A compiler such as UnoCSS or StyleX finishes its CSS in these hooks. In any other plugin they rework the app's output. */
const OUTPUT_HOOKS = [
  'renderStart',
  'renderChunk',
  'generateBundle',
  'closeBundle',
  'banner',
  'footer',
  'intro',
  'outro',
  'buildStart',
  'buildEnd',
  'configureServer',
];

/** The plugins by the array that lists them, which is usually what one call such as `react()` returned. */
async function toGroups(options: PluginOption[], isTopLevel = true): Promise<{ plugin: Plugin; group: object }[]> {
  const members = [];
  for (const option of await Promise.all(options)) {
    if (Array.isArray(option)) members.push(...(await toGroups(option, false)));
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

/** A framework is a plugin that runs the build itself, or chooses its entries. */
async function isFramework(plugin: Plugin, config: UserConfig): Promise<boolean> {
  if (!plugin.config) return false;
  const ignore = () => {};
  const context = { meta: {}, debug: ignore, info: ignore, warn: ignore };
  const blank = { ...pickModuleOptions(config), root: config.root as string, plugins: config.plugins ?? [] };
  // A hook that fails here fails again in the build, which reports it.
  const result = await applyConfigHook(plugin, context, blank, CONFIG_ENV).catch((): UserConfig => ({}));
  const builds = [result, ...Object.values(result.environments ?? {})].map(({ build }) => build ?? {});
  return (
    result.appType === 'custom' ||
    !!result.builder ||
    builds.some(({ rolldownOptions, rollupOptions }) => rolldownOptions?.input ?? rollupOptions?.input)
  );
}

/** `react-router` for `react-router:virtual-modules`. Unrelated plugins share the prefix `vite:`. */
const familyOf = ({ name = '' }: Plugin): string => /^(vite:)?[^:]*/.exec(name)?.[0] ?? name;

function restrict(plugin: Plugin, isCompiler: boolean): Plugin {
  const removed = isCompiler ? APP_HOOKS : [...APP_HOOKS, ...OUTPUT_HOOKS];
  const restricted: Plugin = { ...plugin, ...Object.fromEntries(removed.map((hook) => [hook, undefined])) };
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

export async function selectPlugins(config: UserConfig): Promise<Plugin[]> {
  let members = (await toGroups(config.plugins ?? [])).filter(
    ({ plugin }) => !APP_TOOL.test(plugin.name) && appliesToBuild(plugin, config),
  );
  type Member = (typeof members)[number];
  const areRelated = (a: Member, b: Member) => a.group === b.group || familyOf(a.plugin) === familyOf(b.plugin);
  function removeWithRelatives(framework: Member): void {
    members = members.filter((member) => !areRelated(member, framework));
  }
  members.filter(({ plugin }) => FRAMEWORK.test(plugin.name) || plugin.buildApp).forEach(removeWithRelatives);
  for (const member of members) {
    if (members.includes(member) && (await isFramework(member.plugin, config))) removeWithRelatives(member);
  }
  const compilers = members.filter(({ plugin }) => MODULE_HOOKS.some((hook) => plugin[hook]));
  return members.map((member) =>
    restrict(
      member.plugin,
      compilers.some((compiler) => areRelated(member, compiler)),
    ),
  );
}
