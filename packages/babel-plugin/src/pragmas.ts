import type { NodePath, types as t } from '@babel/core';
import { core, exportOfPragma } from './imports.js';

/** What a file's comments say about its JSX. */
export interface Pragmas {
  /** Whether the element or fragment at a path is made by core's runtime. */
  owns(path: NodePath, factory: 'createElement' | 'Fragment'): boolean;
  /** The local names that the classic runtime calls. */
  locals: (string | undefined)[];
}

/** Reads a file's JSX pragmas. Without any, its JSX is someone else's. */
export function readPragmas(comments: readonly t.Comment[]): Pragmas {
  const found = new Map<string | undefined, string | undefined>();
  for (const { value } of comments) {
    for (const [, name, setting] of value.matchAll(/^[\s*]*@(jsx\w*)\s+(\S+)\s*$/gm)) found.set(name, setting);
  }
  const factories = { createElement: found.get('jsx'), Fragment: found.get('jsxFrag') };
  return {
    owns: ({ scope }, factory) =>
      found.get('jsxRuntime') === 'classic'
        ? exportOfPragma(factories[factory], scope) === factory
        : found.get('jsxImportSource') === core,
    locals: Object.values(factories).map((name) => name?.split('.')[0]),
  };
}
