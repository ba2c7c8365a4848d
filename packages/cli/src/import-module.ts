import { readFile } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type BuildFailure, build, type Loader, type Plugin } from 'esbuild';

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

/** Tells each source file where it is, which bundling would lose. A style sheet or an image becomes its path. */
const sourceFiles: Plugin = {
  name: 'source-files',
  setup({ onLoad }) {
    onLoad({ filter: /./, namespace: 'file' }, async ({ path, suffix }) => {
      const extension = extname(path);
      const loader = LOADERS[extension];
      if (suffix === '?raw') return { contents: await readFile(path), loader: 'text' };
      if (['.json', '.node', ''].includes(extension)) return undefined;
      if (!loader) return { contents: `module.exports = ${JSON.stringify(path)}` };
      const source = await readFile(path, 'utf8');
      const meta = { url: pathToFileURL(path), filename: path, dirname: dirname(path), env: {} };
      return { contents: `var ${META} = ${JSON.stringify(meta)}; ${source.replace(/^\uFEFF?#!.*/, '')}`, loader };
    });
  },
};

function messageOf(error: unknown): string {
  const [first] = (error as Partial<BuildFailure> | undefined)?.errors ?? [];
  if (first?.text) return first.location ? `${first.location.file}:${first.location.line}: ${first.text}` : first.text;
  return String(error).replace(/data:text\/javascript[\w;,+/=]+/g, 'the module');
}

/** A module's exports. It is bundled and run in memory, so it needs no build step and leaves no file. */
export async function importModule(file: string, tsconfig: string | undefined): Promise<Record<string, unknown>> {
  const path = JSON.stringify(resolve(file));
  try {
    const { outputFiles } = await build({
      // Through a namespace, the properties of a CommonJS module are exports too.
      stdin: { contents: `import * as all from ${path}; export default all;`, resolveDir: process.cwd() },
      bundle: true,
      write: false,
      platform: 'node',
      format: 'esm',
      target: `node${process.versions.node}`,
      jsx: 'automatic',
      logLevel: 'silent',
      define: { 'import.meta': META, __filename: `${META}.filename`, __dirname: `${META}.dirname` },
      banner: { js: `const require = process.getBuiltinModule('module').createRequire(${path});` },
      plugins: [sourceFiles],
      ...(tsconfig && { tsconfig }),
    });
    const code = Buffer.from(outputFiles[0]?.contents ?? []).toString('base64');
    return (await import(`data:text/javascript;base64,${code}`)).default;
  } catch (error) {
    throw new Error(`Could not load ${file}: ${messageOf(error)}`);
  }
}
