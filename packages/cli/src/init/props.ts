// Lists the props of a component, or the members of an object prop.
import { ts } from '@ts-morph/common';
import { type Comment, readComment } from './jsdoc.js';
import { nameOf } from './literal.js';
import { isLibFile } from './project.js';

export interface Prop {
  name: string;
  /** The members of its union, or else its one type, without `null` and `undefined`. */
  types: ts.Type[];
  declarations: ts.Declaration[];
  comment: Comment;
  isRequired: boolean;
}

const NO_VALUE = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never;

export const unionMembers = (type: ts.Type): ts.Type[] =>
  (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & NO_VALUE));

export const isInPackage = (node: ts.Node, name: string): boolean =>
  node.getSourceFile().fileName.includes(`/node_modules/${name}`);

/** Whether React or the platform declares this, rather than the component's author. */
export const isBuiltIn = (node: ts.Node): boolean =>
  isInPackage(node, '@types/react/') || isLibFile(node.getSourceFile());

/** Whether this is a CSS property, or one of the shorthands such as `mx` that a library gives all its components. */
export function isStyleProp({ parent }: ts.Declaration): boolean {
  if (isInPackage(parent, 'csstype/')) return true;
  if (!isInPackage(parent, '') || !(ts.isInterfaceDeclaration(parent) || ts.isTypeLiteralNode(parent))) return false;
  return ['mx', 'my'].every((shorthand) => parent.members.some(({ name }) => nameOf(name) === shorthand));
}

/** Returns the props that are not inherited from the DOM. For a union, it returns the props of all its members. */
export function getOwnProps(type: ts.Type, checker: ts.TypeChecker): Prop[] {
  const variants = unionMembers(type);
  const symbolsByName = new Map<string, ts.Symbol[]>();
  for (const symbol of variants.flatMap((variant) => variant.getProperties())) {
    symbolsByName.set(symbol.name, [...(symbolsByName.get(symbol.name) ?? []), symbol]);
  }
  return [...symbolsByName].flatMap(([name, symbols]) => {
    const all = [...new Set(symbols.flatMap(({ declarations = [] }) => declarations))];
    const declarations = all.filter((declaration) => !isBuiltIn(declaration));
    // A prop of a mapped type may have no declaration at all. A name with `__@` is a symbol.
    if ((all.length > 0 && declarations.length === 0) || name.startsWith('__@')) return [];
    const types = [...new Set(symbols.flatMap((symbol) => unionMembers(checker.getTypeOfSymbol(symbol))))];
    const isRequired =
      symbols.length === variants.length && symbols.every(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    return types.length > 0 ? [{ name, types, declarations, comment: readComment(declarations), isRequired }] : [];
  });
}
