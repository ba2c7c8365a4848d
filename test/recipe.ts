import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const compiled = new Map<string, string>();

/** In a process of its own, since esbuild's API does not start under jsdom. */
function compile(code: string): string {
  const script = `process.stdout.write(require(process.argv[1]).transformSync(process.argv[2],
    { loader: 'tsx', format: 'cjs', jsx: 'automatic' }).code)`;
  const esbuild = createRequire(import.meta.filename).resolve('esbuild');
  const known =
    compiled.get(code) ?? execFileSync(process.execPath, ['-e', script, esbuild, code], { encoding: 'utf8' });
  compiled.set(code, known);
  return known;
}

/** The first example under a heading of a page in docs/. */
export function recipeOf(page: string, heading: string): string {
  const text = readFileSync(join(import.meta.dirname, '../docs', page), 'utf8');
  const section = text.split(/^#+ /m).find((one) => one.startsWith(`${heading}\n`));
  const code = section && /^```tsx?\n(.*?)^```/ms.exec(section)?.[1];
  if (!code) throw new Error(`${page} has no example under "${heading}"`);
  return code;
}

/** Runs an example afresh and gives its exports. `modules` are what it imports, and `names` what it takes for granted. */
export function runRecipe(code: string, modules: Record<string, unknown>, names: object = {}): Record<string, unknown> {
  const module = { exports: {} };
  function load(name: string): unknown {
    if (name in modules) return modules[name];
    throw new Error(`The example imports ${name}, which the test does not give it`);
  }
  new Function('module', 'require', ...Object.keys(names), compile(code))(module, load, ...Object.values(names));
  return module.exports;
}
