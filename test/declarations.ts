import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'vite';

/** A declaration file: its declarations by name, and what each import and export stands for. */
function readModule(file) {
  const source = readFileSync(file, 'utf8');
  const { program, errors } = parseSync(file, source);
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  const module = { source, declared: new Map(), imported: new Map(), exported: new Map() };
  for (const node of program.body) {
    if (node.type === 'ExportAllDeclaration') throw new Error(`${file} has an "export *". Name the exports.`);
    const from = node.source?.value;
    for (const { local, imported, exported, type } of node.specifiers ?? []) {
      if (exported) module.exported.set(exported.name, { from, name: local.name });
      else module.imported.set(local.name, { from, name: imported?.name ?? (/Default/.test(type) ? 'default' : '*') });
    }
    const declaration = node.declaration ?? node;
    for (const { id } of declaration.declarations ?? (declaration.id ? [declaration] : [])) {
      module.declared.set(id.name, [...(module.declared.get(id.name) ?? []), declaration]);
      const exportedAs = node.type === 'ExportDefaultDeclaration' ? 'default' : id.name;
      if (node.declaration) module.exported.set(exportedAs, { name: id.name });
    }
  }
  return module;
}

/** The names that a declaration refers to. */
function* references(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type === 'TSImportType') throw new Error('An inline import() type cannot be followed. Import it by name.');
  let name = node.typeName ?? node.exprName ?? node.superClass ?? node.expression ?? (node.computed && node.key);
  while (name?.left || name?.object) name = name.left ?? name.object;
  if (name?.type === 'Identifier') yield name.name;
  for (const child of Object.values(node)) yield* references(child);
}

/** Every declaration that the roots reach through relative imports: sorted, with no comments or file names. */
function collect(roots: [file: string, target: { from?: string; name: string }][], extension: string): string[] {
  const modules = new Map();
  const load = (file) => modules.get(file) ?? modules.set(file, readModule(file)).get(file);
  const seen = new Set();
  const found = new Set();

  function follow(file, { from, name }) {
    if (from && !from.startsWith('.')) {
      found.add(`import { ${name} } from '${from}';`);
    } else if (from) {
      const target = join(dirname(file), from.replace(/\.js$/, extension));
      follow(target, load(target).exported.get(name));
    } else if (load(file).imported.has(name)) {
      follow(file, load(file).imported.get(name));
    } else {
      for (const node of load(file).declared.get(name) ?? []) {
        if (seen.has(node)) continue;
        seen.add(node);
        found.add(
          load(file)
            .source.slice(node.start, node.end)
            .replace(/^ *(\/\*\*[\s\S]*?\*\/|\/\/.*)\r?\n/gm, ''),
        );
        for (const name of references(node)) follow(file, { name });
      }
    }
  }

  for (const [file, target] of roots) follow(file, target);
  return [...found].sort();
}

/** The declarations of some types in the source, and of all the types that they refer to. */
export function sourceDeclarations(types: [file: string, name: string][]): string {
  for (const [file, name] of types) {
    if (!readModule(file).declared.has(name)) throw new Error(`${file} does not declare ${name}.`);
  }
  const roots = types.map(([file, name]) => [file, { name }]);
  return `${collect(roots, '.ts').join('\n\n')}\n`;
}

/** An entry's export names, then every declaration that they reach. */
export function publicDeclarations(entry: string): string {
  const { exported } = readModule(entry);
  const roots = [...exported.values()].map((target) => [entry, target]);
  const names = [...exported.keys()].sort().map((name) => `export ${name}`);
  return `${[names.join('\n'), ...collect(roots, '.d.ts')].join('\n\n')}\n`;
}
