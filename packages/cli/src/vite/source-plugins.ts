// What TypeScript accepts in a source file and Vite alone does not.
import { dirname, isAbsolute } from 'node:path';
import { createPathsMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { type Plugin, parseSync, transformWithOxc, Visitor } from 'vite';

type FindTsconfig = (file: string) => TsConfigResult | undefined;

/** Vite applies a tsconfig only to the files that it includes. Other files, such as JavaScript, get the nearest one here. */
function createTsconfigFinder(given: string | undefined): FindTsconfig {
  const cache = new Map();
  return (file) => {
    if (!isAbsolute(file) || file.includes('/node_modules/')) return undefined;
    try {
      if (given) return { path: given, config: parseTsconfig(given, cache) };
      const folder = dirname(file);
      return getTsconfig(folder, 'tsconfig.json', cache) ?? getTsconfig(folder, 'jsconfig.json', cache) ?? undefined;
    } catch {
      // Vite reports a broken tsconfig, and tolerates one that extends a missing file.
      return undefined;
    }
  };
}

/** Runs only for the imports that Vite could not resolve. */
function pathsPlugin(findTsconfig: FindTsconfig): Plugin {
  return {
    name: 'unmarshal:paths',
    enforce: 'post',
    async resolveId(source, importer, options) {
      const tsconfig = importer && findTsconfig(importer);
      for (const candidate of (tsconfig && createPathsMatcher(tsconfig)?.(source)) || []) {
        const resolved = await this.resolve(candidate, importer, options);
        if (resolved) return resolved;
      }
      return undefined;
    },
  };
}

/** The tsconfig's JSX settings, as the comments that set them for one file. The file's own comments win. */
function getJsxPragmas(source: string, tsconfig: TsConfigResult | undefined, hasImportSource: boolean): string {
  const { jsx, jsxFactory, jsxImportSource } = tsconfig?.config.compilerOptions ?? {};
  if (/@jsx(Runtime|ImportSource)\s/.test(source)) return '';
  if (jsx === 'react' && (jsxFactory || /@jsx\s/.test(source))) return '/** @jsxRuntime classic */';
  return jsxImportSource && !hasImportSource ? `/** @jsxImportSource ${jsxImportSource} */` : '';
}

/** Applies the tsconfig's JSX settings, and compiles JSX in .js, .mjs and .cjs files, which Vite rejects. */
function jsxPlugin(findTsconfig: FindTsconfig): Plugin {
  return {
    name: 'unmarshal:jsx',
    enforce: 'pre',
    transform: {
      filter: { id: /^[^\0?]*\.([cm]?js|[jt]sx)$/, code: /<\/|\/>/ },
      async handler(source, id) {
        const isJsxFile = id.endsWith('x');
        if (!isJsxFile && parseSync(id, source).errors.length === 0) return undefined;
        const config = this.environment.getTopLevelConfig();
        const jsx = config.oxc && typeof config.oxc.jsx === 'object' ? config.oxc.jsx : {};
        const pragmas = getJsxPragmas(source, findTsconfig(id), !!jsx.importSource);
        const annotated = source.replace(/^(\uFEFF?#!.*\n)?/, (hashbang) => hashbang + pragmas);
        if (isJsxFile) return { code: annotated, map: null };
        const options = { lang: 'jsx', jsx: { ...jsx, refresh: false } } as const;
        const { code, map } = await transformWithOxc(annotated, id, options, undefined, config);
        return { code, map: map ?? null };
      },
    },
  };
}

/** Vite compiles only `experimentalDecorators`, and neither Node nor browsers run the standard kind. */
const decoratorsPlugin: Plugin = {
  name: 'unmarshal:decorators',
  transform: {
    filter: { id: { include: /\.[cm]?[jt]sx?$/, exclude: /\/node_modules\// }, code: /(^|=|export|default)\s*@[\w$]/m },
    async handler(source, id) {
      let hasDecorator = false;
      new Visitor({
        Decorator() {
          hasDecorator = true;
        },
      }).visit(parseSync(id, source).program);
      if (!hasDecorator) return undefined;
      const { ts } = await import('@ts-morph/common');
      const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, verbatimModuleSyntax: true };
      return { code: ts.transpile(source, options), map: null };
    },
  },
};

export function sourcePlugins(tsconfig: string | undefined): Plugin[] {
  const findTsconfig = createTsconfigFinder(tsconfig);
  return [jsxPlugin(findTsconfig), decoratorsPlugin, pathsPlugin(findTsconfig)];
}
