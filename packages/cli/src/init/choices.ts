// Turns literal types and enums into the members of `of`.
import { ts } from '@ts-morph/common';
import { resolveAlias } from './find-component.js';
import { nameOf } from './literal.js';
import type { Choice, EnumMember } from './model.js';
import { isInPackage } from './props.js';

export interface ChoiceContext {
  checker: ts.TypeChecker;
  /** The exports of the component's module. */
  exports: readonly ts.Symbol[];
}

/** What csstype adds to every property. */
const CSS_NOISE = /^(inherit|initial|unset|revert(-layer)?|-(moz|webkit|ms|khtml|o)-.*)$/;

function findEnumMember({ symbol }: ts.Type, { checker, exports }: ChoiceContext): EnumMember | undefined {
  const declaration = symbol.valueDeclaration;
  const member = declaration && (ts.isEnumDeclaration(declaration) ? declaration.members[0] : declaration);
  if (!member || !ts.isEnumMember(member)) return undefined;
  const source = member.getSourceFile();
  const enumSymbol = checker.getSymbolAtLocation(member.parent.name);
  // A declared `const enum` does not exist at run time.
  if (source.isDeclarationFile && enumSymbol && enumSymbol.flags & ts.SymbolFlags.ConstEnum) return undefined;

  const findIn = (symbols: readonly ts.Symbol[]) =>
    symbols.find((one) => one.name !== 'default' && resolveAlias(one, checker) === enumSymbol)?.name;
  const name = nameOf(member.name) ?? '';
  const inModule = findIn(exports);
  if (inModule) return { enumName: inModule, file: undefined, name };
  const ownModule = isInPackage(member, '') ? undefined : checker.getSymbolAtLocation(source);
  const inOwnFile = ownModule && findIn(checker.getExportsOfModule(ownModule));
  return inOwnFile ? { enumName: inOwnFile, file: source.fileName, name } : undefined;
}

function toChoice(type: ts.Type, context: ChoiceContext): Choice | undefined {
  if (!type.isStringLiteral() && !type.isNumberLiteral()) return undefined;
  if (!(type.flags & ts.TypeFlags.EnumLiteral)) return { value: type.value };
  const member = findEnumMember(type, context);
  if (member) return { value: type.value, member };
  // A numeric enum accepts its numbers, but a string enum does not accept its strings.
  return type.isNumberLiteral() ? { value: type.value } : undefined;
}

/** Lists the literals in the order of the source, since the compiler sorts a union by where it first saw each member. */
function getWrittenOrder(declarations: readonly ts.Node[], checker: ts.TypeChecker): string[] {
  const texts: string[] = [];
  const seen = new Set<ts.Node>();
  function visit(node: ts.Node): void {
    if (seen.has(node)) return;
    seen.add(node);
    if (ts.isStringLiteralLike(node)) texts.push(node.text);
    else if (ts.isPropertyAssignment(node) && !declarations.includes(node)) texts.push(nameOf(node.name) ?? '');
    else if (ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) {
      const symbol = checker.getSymbolAtLocation(ts.isTypeQueryNode(node) ? node.exprName : node.typeName);
      for (const target of (symbol && resolveAlias(symbol, checker).declarations) ?? []) {
        if (ts.isTypeAliasDeclaration(target) || ts.isVariableDeclaration(target)) visit(target);
      }
      node.typeArguments?.forEach(visit);
    } else if (!ts.isTypeLiteralNode(node)) node.forEachChild(visit);
  }
  declarations.forEach(visit);
  return texts;
}

/** Returns the strings and numbers among a union's members. */
export function getChoices(
  types: readonly ts.Type[],
  declarations: readonly ts.Node[],
  context: ChoiceContext,
): Choice[] {
  const all = types.flatMap((type) => toChoice(type, context) ?? []);
  const isCss = all.some(({ value }) => value === '-moz-initial');
  const choices = all.filter(({ value }) => !(isCss && CSS_NOISE.test(String(value))));
  if (choices.length < 2) return choices;
  const order = getWrittenOrder(declarations, context.checker);
  const rank = ({ value }: Choice) => {
    if (typeof value !== 'string') return Number(value);
    return order.includes(value) ? order.indexOf(value) : order.length;
  };
  return choices.sort((a, b) => rank(a) - rank(b));
}
