import type { NodePath, types as t } from '@babel/core';
import { intrinsicOf, isOneOf, isWrapper, nameOf, type Types, unwrap } from './syntax.js';

export type Scope = NodePath['scope'];

/** The module whose imports are followed. */
export const core = '@unmarshal/core';

/** The export of core that a local name is bound to, or `*` for its namespace. */
function importedAs(local: string, scope: Scope): string | undefined {
  const path = scope.getBinding(local)?.path;
  if (path?.parent.type !== 'ImportDeclaration' || path.parent.source.value !== core) return undefined;
  if (path.node.type === 'ImportSpecifier') return nameOf(path.node.imported, false);
  return path.node.type === 'ImportNamespaceSpecifier' ? '*' : undefined;
}

/** The export of core that an expression refers to. */
export function exportOf(wrapped: t.Node, scope: Scope): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return importedAs(node.name, scope);
  if (node.type !== 'MemberExpression' || exportOf(node.object, scope) !== '*') return undefined;
  return nameOf(node.property, node.computed);
}

/** The member of `builder` that an expression refers to. */
export function builderMemberOf(wrapped: t.Node, scope: Scope): string | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'MemberExpression' || exportOf(node.object, scope) !== 'builder') return undefined;
  return nameOf(node.property, node.computed);
}

/** The export of core that `<Length>` or `<core.cssLength>` refers to. */
export function exportOfTag(element: t.JSXOpeningElement, scope: Scope): string | undefined {
  const { name } = element;
  if (name.type === 'JSXIdentifier') return intrinsicOf(element) ? undefined : importedAs(name.name, scope);
  if (name.type !== 'JSXMemberExpression' || name.object.type !== 'JSXIdentifier') return undefined;
  return importedAs(name.object.name, scope) === '*' ? name.property.name : undefined;
}

/** The export of core that a pragma's `h` or `core.createElement` refers to. */
export function exportOfPragma(pragma: string | undefined, scope: Scope): string | undefined {
  const [local = '', ...members] = pragma?.split('.') ?? [];
  const name = importedAs(local, scope);
  if (members.length === 0) return name;
  return name === '*' ? members.join('.') : undefined;
}

const outermost = (path: NodePath): NodePath =>
  path.parentPath && isWrapper(path.parent) ? outermost(path.parentPath) : path;

function isWritten(path: NodePath): boolean {
  const { parent, key, parentPath } = outermost(path);
  if (parent.type === 'UnaryExpression') return parent.operator === 'delete';
  if (parent.type === 'ObjectProperty') return key === 'value' && parentPath?.parent.type === 'ObjectPattern';
  return key === 'left' || isOneOf(parent, ['UpdateExpression', 'ArrayPattern', 'RestElement']);
}

function onlyReads(reference: NodePath, isNamespace: boolean): boolean {
  const { parent, parentPath, key } = outermost(reference);
  if (parent.type === 'MemberExpression' && key === 'object' && parentPath) {
    if (!isNamespace) return !isWritten(parentPath);
    const name = nameOf(parent.property, parent.computed);
    const mayBeBuilder = name === undefined || name === 'builder';
    return !mayBeBuilder || onlyReads(parentPath, false);
  }
  if (isOneOf(parent, ['TSTypeQuery', 'TSQualifiedName', 'JSXMemberExpression', 'ExportSpecifier'])) return true;
  const isCopied =
    parent.type === 'SpreadElement' || (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern');
  return isCopied && !isNamespace;
}

/** False if this file changes `builder`, or hands it to code that could. */
export const isBuilderIntact = ({ scope }: NodePath<t.Program>): boolean =>
  Object.entries(scope.bindings).every(([local, { referencePaths }]) => {
    const name = importedAs(local, scope);
    return (name !== 'builder' && name !== '*') || referencePaths.every((path) => onlyReads(path, name === '*'));
  });

/** Removes the imports that compiling left unused, apart from the local names in `needed`. */
export function removeUnusedImports(t: Types, program: NodePath<t.Program>, needed: readonly unknown[]): void {
  program.scope.crawl();
  for (const [local, { path, referenced }] of Object.entries(program.scope.bindings)) {
    const isCompiled = /^(builder|extend|createElement|Fragment|\*)$/.test(importedAs(local, program.scope) ?? '');
    if (!isCompiled || referenced || needed.includes(local)) continue;
    const declaration = path.parentPath as NodePath<t.ImportDeclaration>;
    path.remove();
    if (declaration.node.specifiers.length > 0) continue;
    // A file with no import or export left would be taken for a script.
    const others = program.node.body.some((node) => node !== declaration.node && /^(Import|Export)/.test(node.type));
    if (others) declaration.remove();
    else declaration.replaceWith(t.exportNamedDeclaration());
  }
}
