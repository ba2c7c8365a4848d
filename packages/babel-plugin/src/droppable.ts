// A bundler keeps every call and spread at the top of a module, unless it is told that the result is all that matters.
import type { NodePath, types as t } from '@babel/core';
import { makesSchema } from './core-exports.js';
import { builderMemberOf, exportOf, exportOfTag, type Scope } from './imports.js';
import { intrinsicOf, isInert, isOneOf, isPureMark, type Types, unwrap } from './syntax.js';

interface File {
  /** Whether `builder` is as core made it. */
  intact: boolean;
  ownsJsx(path: NodePath): boolean;
}

const isMarked = ({ leadingComments }: t.Node): boolean => leadingComments?.some(isPureMark) ?? false;

/** Whether a name stands for a type that this file defines. */
function isOwnType(name: string, scope: Scope): boolean {
  const binding = scope.getBinding(name);
  const declarator = binding?.constant ? binding.path.node : undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier' || !declarator.init)
    return false;
  const call = unwrap(declarator.init);
  return call.type === 'CallExpression' && exportOf(call.callee, scope) === 'defineType';
}

/** Whether a call or an element makes a part of a schema, and does nothing else. */
function isMaker(path: NodePath, { intact, ownsJsx }: File): boolean {
  const { node, scope } = path;
  if (node.type === 'CallExpression') {
    const { callee } = node;
    if (callee.type === 'Identifier' && isOwnType(callee.name, scope)) return true;
    return makesSchema(exportOf(callee, scope)) || (intact && builderMemberOf(callee, scope) !== undefined);
  }
  if (node.type !== 'JSXElement' || !ownsJsx(path)) return false;
  const { name } = node.openingElement;
  if (intrinsicOf(node.openingElement) || (name.type === 'JSXIdentifier' && isOwnType(name.name, scope))) return true;
  return makesSchema(exportOfTag(node.openingElement, scope));
}

/** The expressions that run when this one does, itself included. */
function partsOf(path: NodePath): NodePath[] {
  if (path.isFunction()) return [];
  const parts = [path];
  path.traverse({ Function: (inner) => inner.skip(), Expression: (inner) => void parts.push(inner) });
  return parts;
}

function mayHaveEffect(path: NodePath, file: File): boolean {
  const { node, scope } = path;
  if (isMaker(path, file) || isMarked(node)) return false;
  if (node.type === 'UnaryExpression') return node.operator === 'delete';
  if (node.type === 'NewExpression' && node.callee.type === 'Identifier') {
    return !/^(Date|Map|RegExp|Set)$/.test(node.callee.name) || scope.getBinding(node.callee.name) !== undefined;
  }
  return isOneOf(node, [
    'AssignmentExpression',
    'AwaitExpression',
    'CallExpression',
    'ClassExpression',
    'ImportExpression',
    'JSXElement',
    'NewExpression',
    'OptionalCallExpression',
    'TaggedTemplateExpression',
    'UpdateExpression',
  ]);
}

/** The values of the module's own variables, and its default export, in which a schema is made. */
export function findSchemas(program: NodePath<t.Program>, file: File): NodePath[] {
  const values = program.get('body').flatMap((statement): NodePath[] => {
    const declaration = 'declaration' in statement.node ? (statement.get('declaration') as NodePath) : statement;
    if (declaration.isVariableDeclaration())
      return declaration.get('declarations').map((one) => one.get('init') as NodePath);
    return [declaration as NodePath];
  });
  return values.filter((value) => value.isExpression() && partsOf(value).some((part) => isMaker(part, file)));
}

function mark(t: Types, node: t.Node): void {
  if (!isMarked(node)) t.addComment(node, 'leading', '#__PURE__');
}

/** Marks schemas as free of effects. Where one runs code that is not ours, only our calls are marked, and that code stays. */
export function makeDroppable(t: Types, schemas: NodePath[], file: File): void {
  const whole: NodePath[] = [];
  for (const schema of schemas.filter(({ node }) => !isInert(node))) {
    const parts = partsOf(schema);
    if (parts.some((part) => mayHaveEffect(part, file))) {
      const ours = parts.filter((part) => part.isCallExpression() && isMaker(part, file));
      for (const { node } of ours) mark(t, node);
    } else {
      whole.push(schema);
    }
  }
  // Last, since it hides which variables are types. Inside a function, spreads and property reads are dropped too.
  for (const schema of whole) {
    const call = t.callExpression(
      t.arrowFunctionExpression([], t.removeComments({ ...schema.node }) as t.Expression),
      [],
    );
    schema.replaceWith(call);
    mark(t, call);
  }
}
