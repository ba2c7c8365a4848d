import { readFile } from 'node:fs/promises';
import { basename, dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildFailure, build, type Loader, type Plugin } from 'esbuild';
import { realPath } from './files.js';

/** The extensions of source files, and how each is read. */
export const LOADERS: Readonly<Record<string, Loader>> = {
  '.ts': 'ts',
  '.tsx': 'tsx',
  '.mts': 'ts',
  '.cts': 'ts',
  '.js': 'jsx',
  '.jsx': 'jsx',
  '.mjs': 'jsx',
  '.cjs': 'jsx',
};

const META = '__unmarshalMeta';

const IMAGE = /\.(a?png|jpe?g|jfif|gif|webp|avif|jxl|svg|ico|bmp|tiff?)$/i;

/** An image is often a default, which the commands print, so it becomes its file's name. Other assets become their path. */
const toAssetValue = (path: string): string => (IMAGE.test(path) ? basename(path) : path);

/** Tells each source file where it is, which bundling would lose, and replaces each asset with a string. */
const sourceFiles: Plugin = {
  name: 'source-files',
  setup({ onLoad }) {
    onLoad({ filter: /./, namespace: 'file' }, async ({ path, suffix }) => {
      const extension = extname(path);
      const loader = LOADERS[extension];
      if (suffix === '?raw') return { contents: await readFile(path), loader: 'text' };
      if (['.json', '.node', ''].includes(extension)) return undefined;
      if (!loader) return { contents: `module.exports = ${JSON.stringify(toAssetValue(path))}` };
      const source = await readFile(path, 'utf8');
      const meta = { url: pathToFileURL(path), filename: path, dirname: dirname(path), env: {} };
      return { contents: `var ${META} = ${JSON.stringify(meta)}; ${source.replace(/^\uFEFF?#!.*/, '')}`, loader };
    });
  },
};

/** The first error of a build, with its place. */
export function messageOf(error: unknown): string {
  const [first] = (error as Partial<BuildFailure> | undefined)?.errors ?? [];
  if (first?.text) return first.location ? `${first.location.file}:${first.location.line}: ${first.text}` : first.text;
  return String(error).replace(/data:text\/javascript[\w;,+/=]+/g, 'the module');
}

/** A module's path as an import may spell it: without its extension. */
export const stemOf = (path: string): string => basename(path).replace(/(\.d)?\.[cm]?[jt]sx?$/, '');

/** Reads a file of types as empty, be it missing or broken. `import { type A }` may leave an import of it behind. */
const asEmpty = (file: string): Plugin => ({
  name: 'as-empty',
  setup({ onResolve, onLoad, resolve }) {
    const real = realPath(file);
    onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || stemOf(path) !== stemOf(file)) return undefined;
      const found = await resolve(path, { kind, resolveDir, pluginData: true });
      return found.errors.length > 0 ? { path: real } : undefined;
    });
    onLoad({ filter: /./, namespace: 'file' }, ({ path }) => (path === real ? { contents: 'export {}' } : undefined));
  },
});

type Exports = Record<string, unknown>;

/** The exports of the project's own TypeScript files that a module runs, by path. */
export type Sources = ReadonlyMap<string, Exports>;

export interface ImportOptions {
  tsconfig: string | undefined;
  /** A file of types that is about to be written. Only with it are the `sources` listed, for it to refer to. */
  written?: string | undefined;
}

/** Bundles a module whose default export lists the exports of each of `files`. */
function bundle(files: string[], { tsconfig, written }: ImportOptions) {
  const paths = files.map((file) => JSON.stringify(resolve(file)));
  // Through a namespace, the properties of a CommonJS module are exports too.
  const imports = paths.map((path, at) => `import * as m${at} from ${path};`).join('');
  return build({
    stdin: { contents: `${imports} export default [${paths.map((_, at) => `m${at}`)}];`, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    format: 'esm',
    target: `node${process.versions.node}`,
    jsx: 'automatic',
    logLevel: 'silent',
    define: { 'import.meta': META, __filename: `${META}.filename`, __dirname: `${META}.dirname` },
    banner: { js: `const require = process.getBuiltinModule('module').createRequire(${paths[0]});` },
    plugins: written ? [asEmpty(written), sourceFiles] : [sourceFiles],
    ...(tsconfig && { tsconfig }),
  });
}

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

async function sourcesOf(file: string, options: ImportOptions): Promise<string[]> {
  const { metafile } = await bundle([file], options);
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && isTypeScript(path) && !path.includes('node_modules/'))
    .map(([path]) => resolve(path));
}

/** A module's exports. It is bundled and run in memory, so it needs no build step and leaves no file. */
export async function importModule(
  file: string,
  options: ImportOptions,
): Promise<{ exports: Exports; sources: Sources }> {
  try {
    const paths = options.written ? await sourcesOf(file, options) : [];
    const { outputFiles } = await bundle([file, ...paths], options);
    const code = Buffer.from(outputFiles[0]?.contents ?? []).toString('base64');
    const [exports, ...others] = (await import(`data:text/javascript;base64,${code}`)).default;
    return { exports, sources: new Map(paths.map((path, at) => [path, others[at]])) };
  } catch (error) {
    throw new Error(`Could not load ${file}: ${messageOf(error)}`);
  }
}
