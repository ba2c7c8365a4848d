import { quote } from '../typescript/syntax.js';
import type { Destination } from './destination.js';
import type { Component } from './find-component.js';
import type { SourceModule } from './find-module.js';
import { call, layOut, object, prefixed, property } from './layout.js';
import type { EnumMember } from './model.js';
import { printSchema } from './print-schema.js';
import type { ComponentInfo } from './read-component.js';
import { snakeCase } from './words.js';

const SOURCES = `// Anyone can send a link, so only props and SDKs may set text, URLs, data and behaviour.
const sources = ['props', 'sdk'];`;

const MEMBER_HINT = "// To let links set one member of a closed list, give it `sources: [...sources, 'url']`.";

function printImport(specifier: string, names: string[], defaultName?: string): string {
  const named = names.length > 0 ? [`{ ${names.sort().join(', ')} }`] : [];
  return `import ${[...(defaultName ? [defaultName] : []), ...named].join(', ')} from ${quote(specifier)};`;
}

/** Returns the text of the module that exports the configurable component. */
export function printModule(
  { module, component, info }: { module: SourceModule; component: Component; info: ComponentInfo },
  destination: Destination,
  openAll: boolean,
): string {
  const source = module.specifier ?? destination.specifierOf(module.file);
  const usedNames = new Set([component.name]);
  /** The local name of each import, by specifier and exported name. */
  const imports = new Map<string, Map<string, string>>();

  function addImport(specifier: string, exported: string): string {
    const names = imports.get(specifier) ?? new Map<string, string>();
    let local = names.get(exported) ?? (exported === 'default' ? component.name : exported);
    while (!names.has(exported) && (usedNames.has(local) || /^\p{Ll}/u.test(local))) local = `Base${local}`;
    usedNames.add(local);
    imports.set(specifier, names.set(exported, local));
    return local;
  }

  const [exported, ...members] = component.path;
  const wrapped = [addImport(source, exported), ...members].join('.');
  const importEnum = ({ file, enumName }: EnumMember) =>
    addImport(file ? destination.specifierOf(file) : source, enumName);
  const schema = printSchema(info.settings, { openAll, importEnum });
  const options = object([property('namespace', quote(snakeCase(component.name)))]);

  const importLines = [
    printImport(`${destination.scope}/core`, [...schema.imports]),
    printImport(`${destination.scope}/react`, ['configurable']),
    ...[...imports].map(([specifier, names]) => {
      const named = [...names]
        .filter(([name]) => name !== 'default')
        .map(([name, local]) => (name === local ? name : `${name} as ${local}`));
      return printImport(specifier, named, names.get('default'));
    }),
  ];
  const parts = [
    ...(info.isClientComponent || destination.usesNext ? ["'use client';"] : []),
    importLines.join('\n'),
    ...(schema.usesSources
      ? [schema.imports.has('records') ? SOURCES.replace('\n', `\n${MEMBER_HINT}\n`) : SOURCES]
      : []),
    `${layOut(prefixed(`export const ${component.name} = `, call('configurable', wrapped, schema.code, options)))};`,
  ];
  return `${parts.join('\n\n')}\n`;
}
