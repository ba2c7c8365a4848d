import { createRequire } from 'node:module';
import { types } from 'node:util';
import { isPlain, MAX_DEPTH } from '@unmarshal/core/internal';
import { codeOf, Problem } from './problem.js';
import { type Tree, tooDeep } from './tree.js';

function treeOf(value: unknown, depth: number): Tree {
  if (value == null) return { value: null };
  if (typeof value === 'string') return { value };
  if (typeof value === 'number' || typeof value === 'boolean') return { value, text: `${value}` };
  if (!isPlain(value)) return { value: { opaque: value } };
  if (depth > MAX_DEPTH) throw tooDeep();
  if (Array.isArray(value)) return { value: Array.from(value, (item) => treeOf(item, depth + 1)) };
  return { value: new Map(Object.entries(value).map(([key, child]) => [key, treeOf(child, depth + 1)])) };
}

/** Runs a JavaScript module, and gives its default export or else its named ones. */
export function loadModule(path: string): Tree {
  let exported: { default?: unknown; __esModule?: boolean } | undefined;
  try {
    exported = createRequire(path)(path);
  } catch (error) {
    if (codeOf(error) === 'ERR_REQUIRE_ASYNC_MODULE')
      throw new Problem('cannot be loaded, as it has a top-level await');
    const { name = 'an error', stack = '' } = error instanceof Error ? error : {};
    const line = Number.parseInt(stack.split(`${path}:`)[1] ?? '', 10) || undefined;
    throw new Problem(`threw ${codeOf(error) ?? name} when it was loaded; run it with node to see why`, line);
  }
  const isModule = exported?.__esModule || types.isModuleNamespaceObject(exported);
  return treeOf(isModule ? (exported?.default ?? { ...exported }) : exported, 1);
}
