import { ts } from '@ts-morph/common';
import { resolveAlias } from './find-component.js';

/** Stands for a value that is not known without running the code. */
export const UNKNOWN: unique symbol = Symbol('unknown');

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const memberOf = (value: unknown, name: string): unknown =>
  isPlainObject(value) && Object.hasOwn(value, name) ? value[name] : undefined;

/** Removes parentheses and type assertions. */
export function unwrap(node: ts.Node): ts.Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** Returns a property's name, unless it is computed. */
export const nameOf = (name: ts.Node | undefined): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name) || ts.isNumericLiteral(name)) ? name.text : undefined;

/** Parses text that is exactly one expression. */
export function parseExpression(text: string): ts.Node | undefined {
  const { statements } = ts.createSourceFile('value.ts', `(${text}\n)`, ts.ScriptTarget.ESNext, true);
  const [statement] = statements;
  return statement && statements.length === 1 && ts.isExpressionStatement(statement)
    ? unwrap(statement.expression)
    : undefined;
}

/** Evaluates a literal. With a checker, it also follows constants and enum members. */
export function evaluate(expression: ts.Node, checker?: ts.TypeChecker): unknown {
  const values = new Map<ts.Node, unknown>();

  function valueOfSymbol(symbol: ts.Symbol | undefined): unknown {
    const declaration = symbol && checker && resolveAlias(symbol, checker).valueDeclaration;
    if (!declaration) return UNKNOWN;
    if (ts.isEnumMember(declaration)) return checker.getConstantValue(declaration) ?? UNKNOWN;
    const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    return isConstant && declaration.initializer ? visit(declaration.initializer) : UNKNOWN;
  }

  function valueOfObject({ properties }: ts.ObjectLiteralExpression): unknown {
    const entries: [string, unknown][] = [];
    for (const property of properties) {
      const name = nameOf(property.name);
      const spread = ts.isSpreadAssignment(property) && visit(property.expression);
      if (isPlainObject(spread)) entries.push(...Object.entries(spread));
      // This may override any member before it.
      else if (name === undefined) entries.splice(0, entries.length, ['...', UNKNOWN]);
      else if (ts.isPropertyAssignment(property)) entries.push([name, visit(property.initializer)]);
      else entries.push([name, valueOfSymbol(checker?.getShorthandAssignmentValueSymbol(property))]);
    }
    return Object.fromEntries(entries);
  }

  function compute(node: ts.Node): unknown {
    if (ts.isStringLiteralLike(node)) return node.isUnterminated ? UNKNOWN : node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(visit);
    if (ts.isObjectLiteralExpression(node)) return valueOfObject(node);
    if (ts.isIdentifier(node)) return valueOfSymbol(checker?.getSymbolAtLocation(node));
    if (ts.isPropertyAccessExpression(node)) {
      return memberOf(visit(node.expression), node.name.text) ?? valueOfSymbol(checker?.getSymbolAtLocation(node));
    }
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = visit(node.operand);
      if (typeof operand === 'number' && node.operator === ts.SyntaxKind.MinusToken) return -operand;
      // Minifiers write `true` as `!0`.
      if (typeof operand === 'number' && node.operator === ts.SyntaxKind.ExclamationToken) return !operand;
    }
    return UNKNOWN;
  }

  function visit(node: ts.Node): unknown {
    if (!values.has(node)) {
      // A constant that refers to itself finds this entry.
      values.set(node, UNKNOWN);
      values.set(node, compute(unwrap(node)));
    }
    return values.get(node);
  }

  return visit(expression);
}
