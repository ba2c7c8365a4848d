// Stand-ins for the files that are not code. Reading a schema compiles no style sheet and processes no image.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Plugin } from 'vite';

const IMAGE = /\.(a?png|jpe?g|jfif|gif|webp|avif|jxl|svg|ico|bmp|tiff?)$/i;
/** Vite would treat an imported HTML file as a page to build, so it gets the same stand-in. */
const STYLE_SHEET = /\.(html|css|less|sass|scss|styl|stylus|pcss|postcss|sss)(\?|$)/;
const CODE = /\.([cm]?[jt]sx?|json|node)$/;
/** A file with an extension that is not that of code. Virtual modules start with a null character. */
const OTHER_FILE = { include: /\.\w+(\?|$)/, exclude: [/^\0/, CODE] };

/** A style sheet's stand-in has an ID that no CSS plugin recognizes. */
const STYLE_PREFIX = '\0unmarshal:style:';

const CLASS_NAMES = `module.exports = new Proxy({}, {
  get: (target, name) => (typeof name === 'symbol' || name === '__esModule' || name in target ? target[name] : name),
});`;

const toModule = (value: string) => ({ code: `module.exports = ${JSON.stringify(value)};`, moduleType: 'js' });

/** An image is often a default, which the commands print, so it becomes its file's name. Other assets become their path. */
const toAssetModule = (path: string) => toModule(IMAGE.test(path) ? basename(path) : path);

function splitQuery(id: string): [path: string, query: URLSearchParams] {
  const [path = id, query] = id.split('?');
  return [path, new URLSearchParams(query)];
}

function styleSheetPlugin(): Plugin {
  const ids: string[] = [];
  return {
    name: 'unmarshal:style-sheets',
    enforce: 'pre',
    resolveId: {
      filter: { id: STYLE_SHEET },
      async handler(source, importer, options) {
        const resolved = await this.resolve(source, importer, options);
        // Vanilla Extract's `theme.css` is `theme.css.ts`.
        if (!resolved || !STYLE_SHEET.test(resolved.id) || splitQuery(resolved.id)[1].has('raw')) return resolved;
        return STYLE_PREFIX + (ids.push(resolved.id) - 1);
      },
    },
    load: {
      filter: { id: [new RegExp(`^${STYLE_PREFIX}`), STYLE_SHEET] },
      async handler(id) {
        // An import such as `swiper/css` shows only now that it is a style sheet.
        if (!id.startsWith(STYLE_PREFIX)) return splitQuery(id)[1].has('raw') ? undefined : '';
        const [path, query] = splitQuery(ids[Number(id.slice(STYLE_PREFIX.length))] as string);
        if (query.has('inline')) return toModule(await readFile(path, 'utf8'));
        return /\.module\.\w+$/.test(path) && !query.has('url') ? CLASS_NAMES : toAssetModule(path);
      },
    },
  };
}

/** Runs before Vite's own asset plugin, which would return a URL. */
const knownAssetPlugin: Plugin = {
  name: 'unmarshal:known-assets',
  enforce: 'pre',
  load: {
    filter: { id: OTHER_FILE },
    async handler(id) {
      const [path, query] = splitQuery(id);
      if (query.has('raw')) return toModule(await readFile(path, 'utf8'));
      const isAsset = query.has('url') || this.environment.config.assetsInclude(path);
      return isAsset ? toAssetModule(path) : undefined;
    },
  },
};

/** Vite's own error for invalid JSON names no file. */
const jsonErrorPlugin: Plugin = {
  name: 'unmarshal:json-errors',
  enforce: 'pre',
  transform: {
    filter: { id: /\.json$/, moduleType: ['json'] },
    handler(code) {
      try {
        JSON.parse(code.replace(/^\uFEFF/, ''));
      } catch (error) {
        const { message } = error as SyntaxError;
        const position = /at position (\d+)/.exec(message)?.[1];
        this.error(message, position ? Number(position) : undefined);
      }
    },
  },
};

/** Treats a file of any other type as an asset too, unless one of the project's plugins compiles it. */
function unknownAssetPlugin(): Plugin {
  const sources = new Map<string, string>();
  return {
    name: 'unmarshal:unknown-assets',
    load: {
      filter: { id: OTHER_FILE },
      async handler(id) {
        const [path] = splitQuery(id);
        if (CODE.test(path)) return undefined;
        sources.set(id, await readFile(path, 'utf8'));
        return sources.get(id);
      },
    },
    transform: {
      filter: { id: OTHER_FILE },
      handler: (code, id) => (sources.get(id) === code ? toAssetModule(splitQuery(id)[0]) : undefined),
    },
  };
}

/** List these after the project's plugins, so that one which turns an SVG into a component comes first. */
export const assetPlugins = (): Plugin[] => [
  styleSheetPlugin(),
  knownAssetPlugin,
  jsonErrorPlugin,
  unknownAssetPlugin(),
];
