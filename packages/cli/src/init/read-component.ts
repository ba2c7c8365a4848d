import { readFileSync } from 'node:fs';
import { ts } from '@ts-morph/common';
import type { Component } from './find-component.js';
import type { SourceModule } from './find-module.js';
import type { Setting, Skipped } from './model.js';
import type { Project } from './project.js';
import { getOwnProps } from './props.js';
import { readPackage } from './read-package.js';
import { getSettings } from './settings.js';
import { readSource } from './source.js';

export interface ComponentInfo {
  /** The number of props that are not inherited from the DOM. */
  propCount: number;
  settings: Setting[];
  skipped: Skipped[];
  isClientComponent: boolean;
}

function hasUseClient(file: string): boolean {
  const { statements } = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ESNext);
  return statements.some(
    (one) =>
      ts.isExpressionStatement(one) && ts.isStringLiteral(one.expression) && one.expression.text === 'use client',
  );
}

/** Reads a component's props, and chooses a setting for each. */
export function readComponent(project: Project, module: SourceModule, component: Component): ComponentInfo {
  const [exported, ...members] = component.path;
  const reference = ['Imported', ...members].join('.');
  const { checker, file } = project.compile(`
    import { ${exported} as Imported } from ${JSON.stringify(module.specifier ?? module.file)};
    type Props = import('react').ComponentProps<typeof ${reference}>;
    ${reference};`);
  const [{ moduleSpecifier }, alias, { expression }] = [...file.statements] as [
    ts.ImportDeclaration,
    ts.Node,
    ts.ExpressionStatement,
  ];

  const propsType = checker.getTypeAtLocation(alias);
  const props = getOwnProps(propsType, checker);
  const isUntyped = ({ flags }: ts.Type) => flags & ts.TypeFlags.Any;
  if (isUntyped(propsType) || (props.length > 0 && props.every(({ types }) => types.some(isUntyped)))) {
    throw new Error(`The props of ${component.name} in ${module.label} have no types.`);
  }

  const loaded = module.isPackage && module.file.includes('.d.') ? readPackage(module.label, component) : undefined;
  const moduleSymbol = checker.getSymbolAtLocation(moduleSpecifier);
  const exports = moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : [];
  return {
    ...getSettings(component.name, props, loaded ?? readSource(expression, checker), { checker, exports }),
    propCount: props.length,
    isClientComponent: hasUseClient(loaded?.entry ?? module.file),
  };
}
