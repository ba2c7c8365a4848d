import { ts } from '@ts-morph/common';
import { displayPath, type SourceModule } from './find-module.js';
import type { Project } from './project.js';
import { pascalCase } from './words.js';

export interface Component {
  /** The export's name, followed by any members: `['default']` or `['Dialog', 'Content']`. */
  path: [string, ...string[]];
  /** The name that the written module exports. */
  name: string;
}

const MAX_LISTED = 40;

export const resolveAlias = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const isComponentName = (name: string): boolean => /^\p{Lu}/u.test(name);

function requireValidSyntax(program: ts.Program, source: ts.SourceFile): void {
  const [error] = program.getSyntacticDiagnostics(source);
  if (!error) return;
  const { line } = source.getLineAndCharacterOfPosition(error.start);
  throw new Error(
    `${displayPath(source.fileName)}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
  );
}

/** Returns the values that a module exports. `export =` counts as the default export. */
function getExports(moduleSymbol: ts.Symbol | undefined, checker: ts.TypeChecker): Map<string, ts.Symbol> {
  if (!moduleSymbol) return new Map();
  const symbols = new Map(checker.getExportsOfModule(moduleSymbol).map((symbol) => [symbol.name, symbol]));
  const assigned = moduleSymbol.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (assigned && !symbols.has('default')) symbols.set('default', assigned);
  const resolved = [...symbols].map(([name, symbol]) => [name, resolveAlias(symbol, checker)] as const);
  return new Map(resolved.filter(([, { flags }]) => flags & ts.SymbolFlags.Value));
}

function nameOfDefault(symbol: ts.Symbol | undefined, module: SourceModule): string {
  const declared = symbol?.valueDeclaration && ts.getNameOfDeclaration(symbol.valueDeclaration)?.getText();
  if (declared && isComponentName(declared)) return declared;
  const name = pascalCase(module.name);
  return isComponentName(name) ? name : `Component${name}`;
}

function list(names: string[], wanted = ''): string {
  const isSimilar = (name: string) => name.toLowerCase().includes(wanted.toLowerCase().slice(0, 3));
  const sorted = [...names].sort((a, b) => Number(isSimilar(b)) - Number(isSimilar(a)));
  const more = sorted.length > MAX_LISTED ? ` and ${sorted.length - MAX_LISTED} more` : '';
  return sorted.slice(0, MAX_LISTED).join(', ') + more;
}

/** Finds the named component, or else the default export, the only component, or the one named after the module. */
export function findComponent(project: Project, module: SourceModule, wanted: string | undefined): Component {
  const { checker, program, file } = project.compile(
    `type Node = import('react').ReactNode; import ${JSON.stringify(module.specifier ?? module.file)};`,
  );
  const reactNode = checker.getTypeAtLocation(file.statements[0] as ts.Node);
  const source = program.getSourceFile(module.file);
  if (source) requireValidSyntax(program, source);
  const specifier = (file.statements[1] as ts.ImportDeclaration).moduleSpecifier;
  const exports = getExports(
    checker.getSymbolAtLocation(specifier) ?? (source && checker.getSymbolAtLocation(source)),
    checker,
  );
  const defaultName = nameOfDefault(exports.get('default'), module);

  function isComponent(symbol: ts.Symbol | undefined): boolean {
    const type = symbol && checker.getTypeOfSymbol(symbol);
    const renders = (one: ts.Type) =>
      one.getCallSignatures().some((call) => checker.isTypeAssignableTo(call.getReturnType(), reactNode)) ||
      one.getConstructSignatures().some((construct) => construct.getReturnType().getProperty('render'));
    return !!type && (type.isUnion() ? type.types.every(renders) : renders(type));
  }

  const memberOf = (symbol: ts.Symbol | undefined, name: string) =>
    symbol && checker.getTypeOfSymbol(symbol).getProperty(name);

  /** The names of the components in an export: its own, or those of its members, as in `Dialog.Content`. */
  function namesIn(name: string, symbol: ts.Symbol): string[] {
    if (!isComponentName(name)) return [];
    if (isComponent(symbol)) return [name];
    const members = checker.getTypeOfSymbol(symbol).getProperties();
    return members.filter((one) => isComponentName(one.name) && isComponent(one)).map((one) => `${name}.${one.name}`);
  }

  function find(dottedName: string): Component | undefined {
    const [first = '', ...members] = dottedName.split('.');
    const exported = first === defaultName && !exports.has(first) ? 'default' : first;
    if (!isComponent(members.reduce(memberOf, exports.get(exported)))) return undefined;
    const parts = [exported === 'default' ? defaultName : first, ...members].filter((part) => part !== 'Root');
    const name = parts.join('');
    return {
      path: [exported, ...members],
      name: isComponentName(name) ? name : pascalCase(name) || nameOfDefault(undefined, module),
    };
  }

  const found = find(wanted ?? 'default');
  if (found) return found;

  const names = [
    ...new Set([...exports].flatMap(([name, symbol]) => namesIn(name === 'default' ? defaultName : name, symbol))),
  ];
  if (names.length === 0) throw new Error(`${module.label} exports no React component.`);
  if (wanted) throw new Error(`${module.label} has no component named ${wanted}. It has ${list(names, wanted)}.`);
  const moduleName = pascalCase(module.name.replace(/^react-/, '')).toLowerCase();
  const obvious = names.length === 1 ? names[0] : names.find((name) => name.toLowerCase() === moduleName);
  const component = obvious && find(obvious);
  if (!component)
    throw new Error(`${module.label} has several components. Choose one with --component: ${list(names)}.`);
  return component;
}
