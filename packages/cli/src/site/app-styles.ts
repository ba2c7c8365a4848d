// An app usually imports its global CSS once, in its entry module, so its components do not import it themselves.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Subject } from './subjects.js';

export interface StyleImport {
  specifier: string;
  importer: string;
}

const STYLE_SHEET = /\.(css|pcss|s[ac]ss|less|styl)$|^@fontsource/;

function findStyleImports(importer: string): StyleImport[] {
  const source = existsSync(importer) ? readFileSync(importer, 'utf8').replace(/\/\*.*?\*\//gs, '') : '';
  return Array.from(source.matchAll(/^import\s*['"](.+?)['"]/gm), ([, specifier = '']) => ({
    specifier,
    importer,
  })).filter(({ specifier }) => STYLE_SHEET.test(specifier));
}

/**
 * Returns the style sheets that the app's index.html and its entry modules load. A site needs them for a `configurable`
 * component, unless the component's module chooses its own style sheets.
 */
export function findAppStyles(root: string, subjects: readonly Subject[]): StyleImport[] {
  const page = join(root, 'index.html');
  const isNeeded = subjects.some(({ file, isConfigurable }) => isConfigurable && findStyleImports(file).length === 0);
  if (!isNeeded || !existsSync(page)) return [];
  const html = readFileSync(page, 'utf8').replace(/<!--.*?-->/gs, '');
  const urls = Array.from(html.matchAll(/<(?:link|script)\s[^>]*?\b(?:href|src)=["']?([^"'\s>]+)/g), ([, url]) => url);
  return urls
    .map((url = '') => join(root, url))
    .filter((file) => existsSync(file) && (STYLE_SHEET.test(file) || /\.m?[jt]sx?$/.test(file)))
    .flatMap((file) => (STYLE_SHEET.test(file) ? { specifier: file, importer: page } : findStyleImports(file)));
}
