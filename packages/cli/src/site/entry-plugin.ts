import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import type { StyleImport } from './app-styles.js';
import { BROWSER_FOLDER } from './entries.js';

/** Its layer comes first, so that any rule of the component wins. */
const BASE_STYLES = '@layer unmarshal { html { font: 16px/1.5 system-ui, sans-serif } body { margin: 0 } }';

const PEERS = ['@unmarshal/core', '@unmarshal/react', 'react', 'react-dom'];

/** No such file exists. The path makes the entry's imports resolve as the module's own do. */
export const getEntryPath = (file: string): string => normalizePath(join(dirname(file), '__unmarshal-site.js'));

/** Supplies the entry module. The site's own code gets the project's React and Unmarshal, so a bundle has one of each. */
export function entryPlugin(entry: string, code: string, styles: readonly StyleImport[]): Plugin {
  const baseStyles = entry.replace(/js$/, 'css');
  return {
    name: 'unmarshal:entry',
    enforce: 'pre',
    async buildStart() {
      const found = await Promise.all(PEERS.map((name) => this.resolve(name, entry)));
      const missing = PEERS.filter((_, index) => !found[index] || found[index].external);
      if (missing.length > 0) throw new Error(`install ${missing.join(', ')}`);
    },
    resolveId(id, importer) {
      if (id === entry || id === baseStyles) return id;
      const isOurs = importer?.startsWith(normalizePath(BROWSER_FOLDER));
      return isOurs && /^(@?unmarshal|react)/.test(id) ? this.resolve(id, entry) : undefined;
    },
    async load(id) {
      if (id === baseStyles) return BASE_STYLES;
      if (id !== entry) return undefined;
      const sheets = await Promise.all(
        styles.map(async ({ specifier, importer }) => (await this.resolve(specifier, importer))?.id ?? specifier),
      );
      return [baseStyles, ...sheets].map((sheet) => `import ${JSON.stringify(sheet)};\n`).join('') + code;
    },
  };
}
