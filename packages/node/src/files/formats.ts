import { basename, extname } from 'node:path';
import { Problem } from './problem.js';

export type Format = 'json' | 'yaml' | 'dotenv' | 'module';

const FORMATS = new Map<string, Format>([
  ['.json', 'json'],
  ['.json5', 'json'],
  ['.jsonc', 'json'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.js', 'module'],
  ['.mjs', 'module'],
  ['.cjs', 'module'],
  ['.env', 'dotenv'],
]);

/** The extensions of the files that can be read, each with its dot, in the order to look for them. */
export const EXTENSIONS: readonly string[] = [...FORMATS.keys()];

/** The format that a file's name gives, if any. */
export function formatOfName(path: string): Format | undefined {
  const name = basename(path).toLowerCase();
  const format = FORMATS.get(extname(name)) ?? (/^\.env(\.|$)/.test(name) ? 'dotenv' : undefined);
  // These look enough like a format of ours to be misread.
  if (!format && /\.(toml|ini|xml|[cm]?ts)$/.test(name)) {
    throw new Problem('is in a format that is not supported; use JSON, YAML, .env or JavaScript');
  }
  return format;
}

/** The format that the first line, comments aside, gives. */
export function formatOfText(text: string): Format {
  if (/^\s*([{[]|\/[/*])/.test(text)) return 'json';
  const first = /^[^\S\n]*([^\s#].*)/m.exec(text)?.[1] ?? '';
  return /^(export\s+)?[\p{L}\p{N}_.-]+\s*=/u.test(first) ? 'dotenv' : 'yaml';
}
