import { dirname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  build,
  defaultServerConditions,
  type InlineConfig,
  normalizePath,
  type Plugin,
  type Rolldown,
  transformWithOxc,
} from 'vite';
import { isTypeScript, realPath, stemOf } from './files.js';
import { assetPlugins } from './vite/asset-plugins.js';
import { withNodeEnv } from './vite/config-file.js';
import { messageOf } from './vite/error-message.js';
import { type ViteOptions, withViteConfig } from './vite-config.js';

const ENTRY = '\0unmarshal:entry';
const META = '__unmarshalMeta';

/** An app defines these because browsers lack them. Node has the real ones. */
const NODE_GLOBALS = ['global', 'process', 'process.env'];

/** An entry whose default export lists the exports of each of `files`. */
function entryPlugin(files: string[]): Plugin {
  // Through a namespace, the properties of a CommonJS module are exports too.
  const imports = files.map((file, index) => `import * as m${index} from ${JSON.stringify(file)};`).join('');
  const filter = { id: new RegExp(`^${ENTRY}$`) };
  return {
    name: 'unmarshal:entry',
    enforce: 'pre',
    resolveId: { filter, handler: () => ENTRY },
    load: { filter, handler: () => `${imports} export default [${files.map((_, index) => `m${index}`)}];` },
  };
}

/** Tells each source file where it is, which bundling would lose. */
const locationPlugin: Plugin = {
  name: 'unmarshal:location',
  enforce: 'post',
  transform: {
    filter: { code: /import\.meta|__dirname|__filename/ },
    async handler(source, id) {
      const [filename = id] = id.split('?');
      if (!isAbsolute(filename)) return undefined;
      const define = { 'import.meta': META, __filename: `${META}.filename`, __dirname: `${META}.dirname` };
      const { code } = await transformWithOxc(source.replace(/^\uFEFF?#!.*/, ''), filename, {
        define,
        sourcemap: false,
        tsconfig: false,
      } as never);
      const location = JSON.stringify({ url: pathToFileURL(filename), filename, dirname: dirname(filename) });
      const env = /\.c[jt]s$/.test(filename) ? '{}' : 'import.meta.env';
      return `var ${META} = { ...${location}, env: ${env} }; ${code}`;
    },
  },
};

/** Reads a file of types as empty, be it missing or broken. `import { type A }` may leave an import of it behind. */
function emptyFilePlugin(file: string): Plugin {
  const path = normalizePath(realPath(file));
  return {
    name: 'unmarshal:empty-file',
    enforce: 'pre',
    async resolveId(source, importer, options) {
      if (stemOf(source) !== stemOf(file)) return undefined;
      return (await this.resolve(source, importer, options)) ?? path;
    },
    load: (id) => (id === path ? 'export {}' : undefined),
  };
}

type Exports = Record<string, unknown>;

/** The exports of the project's own TypeScript files that a module runs, by path. */
export type Sources = ReadonlyMap<string, Exports>;

export interface ImportOptions extends ViteOptions {
  /** A file of types that is about to be written. Only with it are the `sources` listed, for it to refer to. */
  written?: string | undefined;
}

/** Bundles `files` for Node. Dependencies are bundled too, since many import CSS or need a bundler in some other way. */
async function bundle(
  files: string[],
  config: InlineConfig,
  written: string | undefined,
): Promise<Rolldown.OutputChunk> {
  const conditions = config.resolve?.conditions?.filter((condition) => condition !== 'browser') ?? [];
  const plugins = [
    entryPlugin(files),
    written && emptyFilePlugin(written),
    config.plugins,
    assetPlugins(),
    locationPlugin,
  ];
  const result = await withNodeEnv(() =>
    build({
      ...config,
      plugins: plugins as Plugin[],
      define: Object.fromEntries(Object.entries(config.define ?? {}).filter(([name]) => !NODE_GLOBALS.includes(name))),
      // This keeps Vite from loading the PostCSS config.
      css: { postcss: {} },
      ssr: { noExternal: true, resolve: { conditions: [...defaultServerConditions, ...conditions] } },
      build: {
        ssr: true,
        write: false,
        minify: false,
        target: `node${process.versions.node}`,
        rolldownOptions: {
          input: ENTRY,
          optimization: { inlineConst: false },
          output: {
            codeSplitting: false,
            // The bundle creates `require` from its own URL.
            banner: `import.meta.url = ${JSON.stringify(pathToFileURL(files[0] as string))};`,
          },
        },
      },
    }),
  );
  return (result as Rolldown.RolldownOutput).output[0];
}

function listSources({ modules }: Rolldown.OutputChunk): string[] {
  return Object.entries(modules)
    .filter(
      ([id, { renderedLength }]) =>
        renderedLength > 0 && isAbsolute(id) && isTypeScript(id) && !id.includes('node_modules/'),
    )
    .map(([id]) => id);
}

/** A module's exports. It is bundled and run in memory, so it needs no build step and leaves no file. */
export async function importModule(
  file: string,
  options: ImportOptions,
): Promise<{ exports: Exports; sources: Sources }> {
  const path = realPath(file);
  const { written } = options;
  try {
    return await withViteConfig(path, options, async (config) => {
      const paths = written ? listSources(await bundle([path], config, written)) : [];
      const { code } = await bundle([path, ...paths], config, written);
      const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
      const [exports, ...others] = (await import(url)).default;
      return { exports, sources: new Map(paths.map((source, index) => [source, others[index]])) };
    });
  } catch (error) {
    throw new Error(`Could not load ${file}: ${messageOf(error)}`);
  }
}
