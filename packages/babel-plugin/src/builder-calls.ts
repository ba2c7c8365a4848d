import type { NodePath, types as t } from '@babel/core';
import { exportOf } from './imports.js';
import { stripOptions } from './strip-docs.js';
import { field, fieldTypes, group, isInert, nameOf, plainName, type Types, unwrap } from './syntax.js';

/** `...value`, or its members where writing them in place means the same. */
function spread(t: Types, value: t.Node | undefined, taken: string[] = []): t.ObjectExpression['properties'] {
  if (!value) return [];
  const node = unwrap(value);
  const isPlain =
    node.type === 'ObjectExpression' &&
    node.properties.every((member) => {
      const name = plainName(member);
      return name === undefined ? member.type === 'SpreadElement' : !taken.includes(name);
    });
  return isPlain ? node.properties : [t.spreadElement(value as t.Expression)];
}

/** The arguments, unless one is spread or there are more than the function takes. */
const argumentsOf = ({ arguments: list }: t.CallExpression, most: number): t.Node[] | undefined =>
  list.length <= most && list.every(({ type }) => type !== 'SpreadElement') ? list : undefined;

function holder(t: Types, children: t.Node = t.objectExpression([])): t.Expression | undefined {
  const node = unwrap(children);
  if (node.type === 'ObjectExpression') return group(t, 'holder', node);
  if (node.type !== 'Identifier') return undefined;
  const isMissing = t.binaryExpression('===', t.cloneNode(node), t.unaryExpression('void', t.numericLiteral(0)));
  return group(t, 'holder', t.conditionalExpression(isMissing, t.objectExpression([]), node));
}

/** The literal for a call of `builder`, if it is one and its result is certain. */
export function compileBuilder(
  t: Types,
  { node, scope }: NodePath<t.CallExpression>,
  stripDocs: boolean,
): t.Expression | undefined {
  const callee = unwrap(node.callee);
  if (callee.type !== 'MemberExpression' || exportOf(callee.object, scope) !== 'builder') return undefined;
  const type = nameOf(callee.property, callee.computed) ?? '';
  if (type === 'or') return group(t, 'or', t.arrayExpression(node.arguments as t.Expression[]));
  if (type === 'holder') return argumentsOf(node, 1) && holder(t, node.arguments[0]);
  const [key, options] = argumentsOf(node, 2) ?? [];
  if (!key || !fieldTypes.includes(type)) return undefined;
  if (stripDocs && options) stripOptions(options);
  return field(t, key, type, spread(t, options, ['name', 'type']));
}

/** The literal for a call of `extend`, if it is one and its result is certain. */
export function compileExtend(t: Types, { node, scope }: NodePath<t.CallExpression>): t.Expression | undefined {
  if (exportOf(node.callee, scope) !== 'extend') return undefined;
  const [base, more] = argumentsOf(node, 2) ?? [];
  // `extend` reads the holder after its second argument has run; the literal reads it before.
  if (!base || (more && !isInert(more))) return undefined;
  const own = t.spreadElement(t.memberExpression(base as t.Expression, t.identifier('children')));
  return group(t, 'holder', t.objectExpression([own, ...spread(t, more)]));
}
