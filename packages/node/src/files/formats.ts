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

/** These look enough like a format of ours to be misread. */
const REFUSED = new Map([
  ['.toml', 'TOML'],
  ['.ini', 'INI'],
  ['.xml', 'XML'],
  ['.ts', 'TypeScript'],
  ['.mts', 'TypeScript'],
  ['.cts', 'TypeScript'],
]);

/** What other libraries read from `config/`, by extension. */
export const FOREIGN_FORMATS: ReadonlyMap<string, string> = new Map([
  ...REFUSED,
  ['.properties', 'Java properties'],
  ['.hjson', 'Hjson'],
  ['.cson', 'CSON'],
  ['.coffee', 'CoffeeScript'],
  ['.hcl', 'HCL'],
  ['.conf', 'a .conf file'],
  ['.cfg', 'a .cfg file'],
]);

export const USE_OURS = 'use JSON, YAML, .env or JavaScript';

const unsupported = (name: string) => new Problem(`is ${name}, which is not supported; ${USE_OURS}`);

/** The format that a file's name gives, if any. */
export function formatOfName(path: string): Format | undefined {
  const name = basename(path).toLowerCase();
  const format = FORMATS.get(extname(name)) ?? (/^\.env(\.|$)/.test(name) ? 'dotenv' : undefined);
  const refused = !format && REFUSED.get(name.slice(name.lastIndexOf('.')));
  if (refused) throw unsupported(refused);
  return format;
}

/** A line that starts a section of an INI or TOML file: `[db]`, `[remote "origin"]`, `[[servers]]`. */
export const SECTION: RegExp = /^\[\[? ?[\p{L}_][^[\]\n,]{0,200}\]\]?\s*([#;].*)?$/u;

/** The first line that is no comment. */
const firstEntry = (text: string): string => /^[^\S\n\u2028\u2029]*([^\s#].{0,2000})/m.exec(text)?.[1] ?? '';

/** Refuses a text that starts as no format of ours does, and as a well-known one does. */
export function checkFormat(text: string): void {
  const first = firstEntry(text);
  if (/^<[?!\w]/.test(first) && first.includes('>') && !first.includes(': ')) throw unsupported('XML');
  if (/^;(?!.*:(\s|$))/.test(first) || (SECTION.test(first) && text.includes('='))) throw unsupported('INI or TOML');
}

/** The format that the first line, comments aside, gives. */
export function formatOfText(text: string): Format {
  if (/^\s*([{[]|\/[/*])/.test(text)) return 'json';
  return /^(export\s+)?[\p{L}\p{N}_.-]+\s*=/u.test(firstEntry(text)) ? 'dotenv' : 'yaml';
}
