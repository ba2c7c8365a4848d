import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { packages } from '../scripts/packages.mjs';

/** Every module specifier in a syntax tree: imports, re-exports and `import()`, whether of values or of types. */
function* specifiersIn(node) {
  if (typeof node !== 'object' || node === null) return;
  if (typeof node.source?.value === 'string') yield node.source.value;
  for (const child of Object.values(node)) yield* specifiersIn(child);
}

const relativeImports = (file: string, code: string): string[] =>
  [...specifiersIn(parseSync(file, code).program)].filter((specifier) => specifier.startsWith('.'));

/** Maps each source file in a folder to the source files that it imports. */
function readImportGraph(folder: string): Map<string, string[]> {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test(-d)?)\.tsx?$/.test(file));
  return new Map(
    files.map((file) => {
      const imports = relativeImports(file, readFileSync(join(folder, file), 'utf8')).flatMap((specifier) => {
        const stem = join(folder, dirname(file), specifier).replace(/\.[jt]sx?$/, '');
        return [`${stem}.ts`, `${stem}.tsx`].filter(existsSync).map((path) => relative(folder, path));
      });
      return [file, imports];
    }),
  );
}

function findCycles(graph: Map<string, string[]>): string[] {
  const cycles = new Set<string>();
  const finished = new Set<string>();
  function visit(file: string, importers: string[]): void {
    if (importers.includes(file)) cycles.add([...importers.slice(importers.indexOf(file)), file].join(' → '));
    else if (!finished.has(file)) {
      for (const imported of graph.get(file) ?? []) visit(imported, [...importers, file]);
      finished.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return [...cycles];
}

test.each(packages)('$name has no import cycle', ({ folder }) => {
  const graph = readImportGraph(join(folder, 'src'));
  expect(graph.size).toBeGreaterThan(0);
  expect(findCycles(graph)).toEqual([]);
});

test('every form of import counts', () => {
  const code = `import type { A } from './a.js'; export * from './b.js'; import './c.js';
    type D = import('./d.js').D; const e = () => import('./e.js'); import 'react';`;
  expect(relativeImports('x.ts', code)).toEqual(['./a.js', './b.js', './c.js', './d.js', './e.js']);
});

test('a cycle is reported with its files', () => {
  const graph = new Map(Object.entries({ a: ['b', 'd'], b: ['c', 'd'], c: ['b'], d: [] }));
  expect(findCycles(graph)).toEqual(['b → c → b']);
});
