import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Component } from './find-component.js';
import { parseExpression } from './literal.js';
import { readImplementation, type SourceFacts } from './source.js';

const SCRIPT = fileURLToPath(new URL('inspect-package.js', import.meta.url));

/**
 * Loads an installed component to read its defaults, which declaration files leave out. Returns `undefined` if Node
 * cannot load the package, such as one that imports CSS.
 */
export function readPackage(specifier: string, { path }: Component): (SourceFacts & { entry: string }) | undefined {
  const { status, output } = spawnSync(process.execPath, [SCRIPT, process.cwd(), specifier, ...path], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: 20_000,
  });
  if (status !== 0 || !output[3]) return undefined;
  const { entry, code, defaultProps } = JSON.parse(output[3]);
  const implementation = parseExpression(code);
  const facts = implementation && readImplementation(implementation);
  return { entry, defaults: { ...facts?.defaults, ...defaultProps }, htmlNames: facts?.htmlNames ?? new Set() };
}
