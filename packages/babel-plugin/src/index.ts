import type { NodePath, PluginObj, types as t } from '@babel/core';
import { compileBuilder, compileExtend } from './builder-calls.js';
import { findSchemas, makeDroppable } from './droppable.js';
import { isBuilderIntact, removeUnusedImports } from './imports.js';
import { compileElement } from './jsx-tree.js';
import { readPragmas } from './pragmas.js';
import { stripAttributes, stripOptions } from './strip-docs.js';
import { isOneOf, isPureMark, type Types } from './syntax.js';

/** The plugin's options. */
export interface Options {
  /** Drops `description`, `exampleValue` and `readmeDefaultValue`. The panel then shows no descriptions. */
  stripDocs?: boolean;
}

function replace(path: NodePath, literal: t.Node): void {
  // Bundlers warn of a purity annotation on anything but a call.
  path.node.leadingComments &&= path.node.leadingComments.filter((comment) => !isPureMark(comment));
  const inContainer = isOneOf(path.parent, ['JSXElement', 'JSXFragment', 'JSXAttribute']);
  literal.loc = path.node.loc ?? null;
  path.replaceWith(inContainer ? { type: 'JSXExpressionContainer', expression: literal as t.Expression } : literal);
}

function hasJsx(t: Types, program: t.Program): boolean {
  let found = false;
  t.traverseFast(program, (node) => {
    found ||= t.isJSX(node);
  });
  return found;
}

/** Compiles `builder` calls, `extend` and schema JSX into literal descriptors, and lets a bundler drop unused schemas. */
export default function unmarshalPlugin(api: { types: object }, options: Options = {}): object {
  const t = api.types as Types;
  const { stripDocs = false, ...others } = options;
  if (typeof stripDocs !== 'boolean' || Object.keys(others).length > 0) {
    throw new TypeError(`The only option is stripDocs, true or false. Got ${JSON.stringify(options)}`);
  }
  return {
    name: 'unmarshal',
    visitor: {
      // All at once, before the JSX, TypeScript and module transforms reach the file.
      Program(program, state) {
        const pragmas = readPragmas(state.file.ast.comments ?? []);
        const intact = isBuilderIntact(program);
        const error = (node: t.Node, message: string) => program.hub.buildError(node, message, SyntaxError);
        const file = { intact, ownsJsx: (path: NodePath) => pragmas.owns(path, 'createElement') };
        const schemas = findSchemas(program, file);
        let changed = false;
        const compiled = (path: NodePath, literal: t.Node | undefined) => {
          if (!literal) return;
          replace(path, literal);
          changed = true;
        };
        program.traverse({
          CallExpression: {
            exit(path) {
              if (stripDocs) stripOptions(path.node, path.scope, intact);
              compiled(path, compileExtend(t, path) ?? (intact ? compileBuilder(t, path) : undefined));
            },
          },
          JSXElement: {
            exit(path) {
              if (!file.ownsJsx(path)) return;
              if (stripDocs) stripAttributes(path.node.openingElement, path.scope);
              compiled(path, compileElement({ t, error, ownsFragments: pragmas.owns(path, 'Fragment') }, path.node));
            },
          },
        });
        makeDroppable(t, schemas, file);
        if (changed) removeUnusedImports(t, program, hasJsx(t, program.node) ? pragmas.locals : []);
      },
    },
  } satisfies PluginObj;
}
