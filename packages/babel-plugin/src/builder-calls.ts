import type { NodePath, types as t } from '@babel/core';
import { fieldTypes } from './core-exports.js';
import { builderMemberOf, exportOf } from './imports.js';
import { field, group, isInert, plainName, type Types, unwrap } from './syntax.js';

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

function childrenOf(t: Types, children: t.Node = t.objectExpression([])): t.Expression | undefined {
  const node = unwrap(children);
  if (node.type === 'ObjectExpression') return node;
  if (node.type !== 'Identifier') return undefined;
  const isMissing = t.binaryExpression('===', t.cloneNode(node), t.unaryExpression('void', t.numericLiteral(0)));
  return t.conditionalExpression(isMissing, t.objectExpression([]), node);
}

function holder(t: Types, [children, options]: t.Node[]): t.Expression | undefined {
  const content = childrenOf(t, children);
  // `holder` ignores options that are text, and a spread would not.
  if (!content || (options && unwrap(options).type !== 'ObjectExpression')) return undefined;
  return group(t, 'holder', content, spread(t, options, ['type', 'children']));
}

/** The literal for a call of `builder`, if it is one and its result is certain. */
export function compileBuilder(t: Types, { node, scope }: NodePath<t.CallExpression>): t.Expression | undefined {
  const type = builderMemberOf(node.callee, scope) ?? '';
  if (type === 'or') return group(t, 'or', t.arrayExpression(node.arguments as t.Expression[]));
  const given = argumentsOf(node, 2);
  if (type === 'holder') return given && holder(t, given);
  const [key, options] = given ?? [];
  if (!key || !fieldTypes.includes(type)) return undefined;
  return field(t, key, type, spread(t, options, ['name', 'type']));
}

/** The literal for a call of `extend`, if it is one and its result is certain. */
export function compileExtend(t: Types, { node, scope }: NodePath<t.CallExpression>): t.Expression | undefined {
  if (exportOf(node.callee, scope) !== 'extend') return undefined;
  const [base, more] = argumentsOf(node, 2) ?? [];
  // `extend` reads the holder after its second argument has run; the literal reads it before.
  if (!base || (more && !isInert(more))) return undefined;
  const extended = (holder: t.Expression) => {
    const own = t.spreadElement(t.memberExpression(t.cloneNode(holder), t.identifier('children')));
    const children = t.objectExpression([own, ...spread(t, more)]);
    return t.objectExpression([t.spreadElement(holder), ...group(t, 'holder', children).properties]);
  };
  // The holder is read twice, for its options and for its children, so anything but a variable is given a name first.
  if (unwrap(base).type === 'Identifier') return extended(base as t.Expression);
  const name = scope.generateUidIdentifier('holder');
  const call = t.callExpression(t.arrowFunctionExpression([name], extended(t.cloneNode(name))), [base as t.Expression]);
  return t.addComment(call, 'leading', '#__PURE__');
}
