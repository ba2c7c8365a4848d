// An app names the files of its public folder by absolute path, as in `/logo.svg`. That path is wrong in a site that is
// not at its host's root, and in an element on another host.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type InlineConfig, normalizePath, type Plugin, Visitor } from 'vite';
import { GENERATOR } from './html.js';
import { SCRIPT_URL } from './wrap-script.js';

/** The path of each public file on disk, by its path in the site. */
export type PublicFiles = ReadonlyMap<string, string>;

const isSitePage = (path: string): boolean => path.endsWith('.html') && readFileSync(path, 'utf8').includes(GENERATOR);

/** A site may be written into the public folder. It must not then be copied into the next site. */
export function listPublicFiles({ root = '.', publicDir = 'public' }: InlineConfig): PublicFiles {
  const folder = publicDir && resolve(root, publicDir);
  if (!folder || !existsSync(folder)) return new Map();
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => [normalizePath(name), normalizePath(join(folder, name))] as const)
    .filter(([, path]) => statSync(path, { throwIfNoEntry: false })?.isFile());
  const sites = files.filter(([, path]) => isSitePage(path)).map(([name]) => `${dirname(name)}/`);
  return new Map(files.filter(([name]) => !sites.some((site) => name.startsWith(site))));
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Inlines the public files that CSS or an import names, and makes the paths in scripts relative to the site. */
export function publicFilesPlugin(files: PublicFiles): Plugin {
  const isPublic = (value: unknown): value is string =>
    typeof value === 'string' && value.startsWith('/') && files.has(value.slice(1).replace(/[?#].*/s, ''));
  return {
    name: 'unmarshal:public-files',
    enforce: 'post',
    config: () => ({
      resolve: {
        alias: Array.from(files, ([name, path]) => ({
          find: new RegExp(`^/${escapeRegExp(name)}(?=$|[?#])`),
          replacement: path.replaceAll('$', '$$$$'),
        })),
      },
    }),
    transform(code, id) {
      if (files.size === 0 || id.includes('/node_modules/') || !/\.[cm]?[jt]sx?$/.test(id)) return undefined;
      const paths: { start: number; end: number; value: unknown }[] = [];
      // A module specifier or a property's name must stay a literal.
      const fixed = new Set<unknown>();
      new Visitor({
        ImportDeclaration: ({ source }) => fixed.add(source),
        ImportExpression: ({ source }) => fixed.add(source),
        ExportNamedDeclaration: ({ source }) => fixed.add(source),
        Property: ({ key }) => fixed.add(key),
        Literal: (node) => isPublic(node.value) && !fixed.has(node) && paths.push(node),
      }).visit(this.parse(code));
      if (paths.length === 0) return undefined;
      return paths.reduceRight(
        (text, { start, end, value }) =>
          `${text.slice(0, start)} new URL(${JSON.stringify(`.${value}`)}, ${SCRIPT_URL}).href${text.slice(end)}`,
        code,
      );
    },
  };
}
