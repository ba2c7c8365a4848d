// Next.js lists PostCSS plugins by name in an array, as in `plugins: ['@tailwindcss/postcss']`. Vite rejects that form.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { InlineConfig } from 'vite';

const CONFIG_NAMES = ['postcss.config.js', 'postcss.config.mjs', 'postcss.config.cjs'];

const importDefault = async (path: string) => (await import(pathToFileURL(path).href)).default;

const isNamed = (plugin: unknown): boolean => typeof [plugin].flat()[0] === 'string';

/** Returns the options for a PostCSS config in that form. Vite loads any other config itself. */
export async function loadNamedPostcssPlugins({ root = '.', css }: InlineConfig): Promise<InlineConfig> {
  const path = CONFIG_NAMES.map((name) => join(root, name)).find(existsSync);
  const listed: unknown = path && !css?.postcss && (await importDefault(path))?.plugins;
  if (!path || !Array.isArray(listed) || !listed.some(isNamed)) return {};
  const plugins = [];
  for (const plugin of listed) {
    const [name, options] = [plugin].flat();
    if (!isNamed(plugin)) plugins.push(plugin);
    else if (options !== false) plugins.push((await importDefault(createRequire(path).resolve(name)))(options));
  }
  return { css: { postcss: { plugins } } };
}
