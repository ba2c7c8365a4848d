// Reads what a component's code says about its props.
import { ts } from '@ts-morph/common';
import { resolveAlias } from './find-component.js';
import { evaluate, isPlainObject, memberOf, nameOf, unwrap } from './literal.js';

export interface SourceFacts {
  defaults: Record<string, unknown>;
  /** The names of the variables and properties that the component inserts as HTML. */
  htmlNames: Set<string>;
}

function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** Follows names and calls such as `memo(forwardRef(Button))` to the function or class. Returns every step. */
function follow(start: ts.Node | undefined, checker: ts.TypeChecker): ts.Node[] {
  const steps: ts.Node[] = [];
  let node = start;
  while (node && !steps.includes(node)) {
    steps.push(node);
    const inner = unwrap(node);
    if (inner !== node) node = inner;
    else if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) node = node.initializer;
    else if (ts.isExportAssignment(node)) node = node.expression;
    else if (ts.isCallExpression(node)) node = node.arguments[0];
    else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isShorthandPropertyAssignment(node)) {
      const symbol: ts.Symbol | undefined =
        checker.getShorthandAssignmentValueSymbol(node) ?? checker.getSymbolAtLocation(node);
      node = symbol && resolveAlias(symbol, checker).valueDeclaration;
    }
  }
  return steps;
}

/** Returns the patterns that destructure the props: the parameter, or `const { … } = props` in the body. */
function findPatterns(component: ts.Node): ts.ObjectBindingPattern[] {
  const parameter = ts.isFunctionLike(component) ? component.parameters[0]?.name : undefined;
  if (parameter && ts.isObjectBindingPattern(parameter)) return [parameter];
  const props = parameter?.getText() ?? 'this.props';
  const isOwn = (node: ts.Node) => !parameter || ts.findAncestor(node, ts.isFunctionLike) === component;
  return descendants(component)
    .filter(ts.isVariableDeclaration)
    .filter((variable) => variable.initializer && unwrap(variable.initializer).getText() === props && isOwn(variable))
    .map(({ name }) => name)
    .filter(ts.isObjectBindingPattern);
}

function readPattern({ elements }: ts.ObjectBindingPattern, checker?: ts.TypeChecker): [string, unknown][] {
  return elements.flatMap(({ propertyName, name, initializer }): [string, unknown][] => {
    const prop = nameOf(propertyName ?? name);
    if (prop === undefined) return [];
    const value = initializer && evaluate(initializer, checker);
    if (!ts.isObjectBindingPattern(name)) return initializer ? [[prop, value]] : [];
    return [[prop, { ...Object.fromEntries(readPattern(name, checker)), ...(isPlainObject(value) && value) }]];
  });
}

/** Collects the names in each `__html` or `srcDoc`, and the names that those variables are made from. */
function findHtmlNames(component: ts.Node): Set<string> {
  const nodes = descendants(component);
  const namesIn = (node: ts.Node | undefined) =>
    node
      ? descendants(node)
          .filter(ts.isIdentifier)
          .map(({ text }) => text)
      : [];
  const isSink = (node: ts.Node) =>
    ((ts.isPropertyAssignment(node) || ts.isJsxAttribute(node)) &&
      /^(__html|srcDoc|dangerouslySetInnerHTML)$/.test(node.name.getText())) ||
    (ts.isBinaryExpression(node) && /\.(inner|outer)HTML$/.test(node.left.getText()));
  const names = new Set(nodes.filter(isSink).flatMap(namesIn));
  const variables = nodes.filter((node) => ts.isVariableDeclaration(node) || ts.isBindingElement(node));
  for (const name of names) {
    for (const variable of variables.filter((one) => nameOf(one.name) === name)) {
      const origin = ts.isBindingElement(variable) ? variable.propertyName : variable.initializer;
      for (const other of namesIn(origin)) names.add(other);
    }
  }
  return names;
}

/** Reads a component's function or class. */
export function readImplementation(component: ts.Node, checker?: ts.TypeChecker): SourceFacts {
  const defaults = findPatterns(component).flatMap((pattern) => readPattern(pattern, checker));
  return { defaults: Object.fromEntries(defaults), htmlNames: findHtmlNames(component) };
}

/** Finds `static defaultProps = …` in a class, or `Button.defaultProps = …` after a declaration. */
function findDefaultProps(node: ts.Node): ts.Expression | undefined {
  if (ts.isClassLike(node)) {
    const property = node.members.filter(ts.isPropertyDeclaration).find(({ name }) => nameOf(name) === 'defaultProps');
    if (property) return property.initializer;
  }
  const name = nameOf(ts.getNameOfDeclaration(node as ts.Declaration));
  return node
    .getSourceFile()
    .statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => expression)
    .filter(ts.isBinaryExpression)
    .find(({ left }) => left.getText() === `${name}.defaultProps`)?.right;
}

/** Reads a component whose source is in the program. */
export function readSource(reference: ts.Node, checker: ts.TypeChecker): SourceFacts {
  const steps = follow(reference, checker);
  const { defaults, htmlNames } = readImplementation(steps.at(-1) ?? reference, checker);
  // React applies the `defaultProps` of the outermost wrapper first, and the function's own defaults last.
  const defaultProps = steps.flatMap((step) => findDefaultProps(step) ?? []).map((node) => evaluate(node, checker));
  return { defaults: Object.assign(defaults, ...defaultProps.filter(isPlainObject).reverse()), htmlNames };
}

/** Returns the entry of `defaultVariants` for a prop that is declared in the `variants` of cva or a similar library. */
export function readVariantDefault(declaration: ts.Node, checker: ts.TypeChecker): unknown {
  if (!ts.isPropertyAssignment(declaration)) return undefined;
  const variants = declaration.parent.parent;
  if (!ts.isPropertyAssignment(variants) || nameOf(variants.name) !== 'variants') return undefined;
  return memberOf(memberOf(evaluate(variants.parent, checker), 'defaultVariants'), nameOf(declaration.name) ?? '');
}
