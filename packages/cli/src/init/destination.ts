// Where the new module goes, and how a module in that place imports others.
import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { ts } from '@ts-morph/common';
import { realPath } from '../files.js';
import type { Component } from './find-component.js';
import { displayPath, isJavaScript, type SourceModule, withoutExtension } from './find-module.js';
import type { Project } from './project.js';
import { wordsOf } from './words.js';

export interface Destination {
  file: string;
  /** What comes before `/core` and `/react` in an import. */
  scope: string;
  usesNext: boolean;
  specifierOf(file: string): string;
}

/** The name that this copy of the command was installed under. The root package's build rewrites it. */
const OWN_SCOPE = dirname('@unmarshal/core');

/** A file beside the component's own, named in the same style. A package's component goes in `src`. */
function getDefaultFile(module: SourceModule, { name }: Component): string {
  if (module.isPackage) return join(existsSync('src') ? 'src' : '', `${name}.configurable.tsx`);
  const base = /^\p{Lu}/u.test(module.name) ? name : wordsOf(name).join('-');
  return displayPath(join(dirname(module.file), `${base}.configurable.${isJavaScript(module.file) ? 'jsx' : 'tsx'}`));
}

function dependsOnNext(folder: string): boolean {
  const manifest = ts.findConfigFile(folder, ts.sys.fileExists, 'package.json');
  const { config } = manifest ? ts.readConfigFile(manifest, ts.sys.readFile) : {};
  return ['dependencies', 'devDependencies', 'peerDependencies'].some((field) => config?.[field]?.next);
}

export function getDestination(
  project: Project,
  module: SourceModule,
  component: Component,
  out: string | undefined,
): Destination {
  const file = out ?? getDefaultFile(module, component);
  if (!/\.m?[jt]sx?$/.test(file) || file.endsWith('.d.ts'))
    throw new Error(`--out expects a .tsx, .ts, .jsx or .js file, but got ${file}.`);
  if (lstatSync(file, { throwIfNoEntry: false }))
    throw new Error(`${file} already exists. Name another file with --out.`);
  const folder = realPath(resolve(dirname(file)));
  return {
    file,
    scope: [OWN_SCOPE, '@unmarshal', 'unmarshal-kit'].find((scope) => project.resolve(`${scope}/core`)) ?? OWN_SCOPE,
    usesNext: dependsOnNext(folder),
    specifierOf(target) {
      const path = withoutExtension(relative(folder, realPath(target))).replaceAll('\\', '/');
      const specifier = path.startsWith('../') ? path : `./${path}`;
      const extension = extname(target).replace(/tsx?$/, 'js');
      return project.needsExtensions || /^\.[cm]/.test(extension) ? specifier + extension : specifier;
    },
  };
}

/** Writes a new file. It fails if the file has appeared in the meantime. */
export function createFile(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    throw new Error(`Could not write ${file}: ${(error as Error).message.split(',')[0]}.`);
  }
}
