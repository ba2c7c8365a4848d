import type { types as t } from '@babel/core';

/** Babel's node builders, as handed to the plugin. */
export type Types = typeof t;

/** Whether a node is of one of these kinds, whose names the compiler checks. */
export const isOneOf = (node: t.Node, kinds: readonly t.Node['type'][]): boolean => kinds.includes(node.type);

/** Whether a comment tells a bundler that a call may be dropped. */
export const isPureMark = ({ value }: t.Comment): boolean => /[@#]__PURE__/.test(value);

/** The name of an intrinsic element. A component has none. */
export const intrinsicOf = ({ name }: t.JSXOpeningElement): string | undefined =>
  name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name) ? name.name : undefined;

/** Whether a node only holds another: parentheses, `as`, `satisfies`, `!` and the like. */
export const isWrapper = (node: t.Node): node is t.TSAsExpression =>
  isOneOf(node, [
    'ParenthesizedExpression',
    'TSAsExpression',
    'TSInstantiationExpression',
    'TSNonNullExpression',
    'TSSatisfiesExpression',
    'TSTypeAssertion',
    'TypeCastExpression',
  ]);

/** The expression inside any wrappers. */
export const unwrap = (node: t.Node): t.Node => (isWrapper(node) ? unwrap(node.expression) : node);

/** The text of a string literal or of a template without substitutions. */
export function textOf(wrapped: t.Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'StringLiteral') return node.value;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  return undefined;
}

/** The name in `a.name`, `a['name']` or `{ name: … }`, if the source tells it. */
export const nameOf = (key: t.Node, computed: boolean): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : textOf(key);

/** The name of an ordinary property or method. Spreads, accessors and `__proto__` have none. */
export function plainName(member: t.ObjectExpression['properties'][number]): string | undefined {
  if (member.type === 'SpreadElement' || (member.type === 'ObjectMethod' && member.kind !== 'method')) return undefined;
  const name = nameOf(member.key, member.computed);
  return name === '__proto__' ? undefined : name;
}

/** Whether evaluating a node runs no code, so that it can be dropped or moved. */
export function isInert(wrapped: t.Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  if (node.type === 'ArrayExpression') return node.elements.every((item) => !item || isInert(item));
  if (node.type === 'ObjectExpression') return node.properties.every(isInert);
  if (node.type === 'ObjectMethod') return !node.computed;
  if (node.type === 'ObjectProperty') return !node.computed && isInert(node.value);
  if (node.type === 'UnaryExpression') return node.operator === '-' && node.argument.type === 'NumericLiteral';
  if (node.type === 'BinaryExpression') {
    return [node.left, node.right].every(
      (side) => textOf(side) !== undefined || (side.type === 'BinaryExpression' && isInert(side)),
    );
  }
  return (
    node.type.endsWith('Literal') || isOneOf(node, ['ArrowFunctionExpression', 'FunctionExpression', 'Identifier'])
  );
}

/** `name: value`. A bare `__proto__` would set the prototype, so that one is computed. */
export function property(t: Types, name: string, value: t.Node): t.ObjectProperty {
  const computed = name === '__proto__';
  const key = !computed && t.isValidIdentifier(name, false) ? t.identifier(name) : t.stringLiteral(name);
  return t.objectProperty(key, value as t.Expression, computed);
}

/** `{ name, type, ...options }` */
export const field = (
  t: Types,
  name: t.Node,
  type: string,
  options: t.ObjectExpression['properties'],
): t.ObjectExpression =>
  t.objectExpression([property(t, 'name', name), property(t, 'type', t.stringLiteral(type)), ...options]);

/** `{ type, children, ...options }` */
export const group = (
  t: Types,
  type: 'holder' | 'or',
  children: t.Node,
  options: t.ObjectExpression['properties'] = [],
): t.ObjectExpression =>
  t.objectExpression([property(t, 'type', t.stringLiteral(type)), property(t, 'children', children), ...options]);
