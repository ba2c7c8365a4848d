import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve } from 'node:path';
import { openProject, type Project } from './project.js';

/** The module that exports the component. */
export interface SourceModule {
  /** MODULE, as the user typed it. */
  label: string;
  /** The file that has its types. */
  file: string;
  /** The name to import it by, if it is a package or an alias rather than a path. */
  specifier: string | undefined;
  isPackage: boolean;
  /** The name of its file, folder or package, such as `date-picker`. */
  name: string;
}

export const isJavaScript = (file: string): boolean => /\.[cm]?jsx?$/.test(file);

export const withoutExtension = (file: string): string => file.replace(/(\.d)?\.[cm]?[jt]sx?$/, '');

function nameOf(path: string): string {
  const name = basename(withoutExtension(path));
  return name === 'index' ? basename(dirname(path)) : name;
}

function findFile(label: string, project: Project): SourceModule | undefined {
  const file = project.resolve(resolve(label))?.resolvedFileName;
  return file ? { label, file, specifier: undefined, isPackage: false, name: nameOf(file) } : undefined;
}

function findPackage(label: string, project: Project): SourceModule | undefined {
  const resolved = project.resolve(label);
  if (!resolved) return undefined;
  const { resolvedFileName: file, isExternalLibraryImport: isPackage = false } = resolved;
  if (isPackage && isJavaScript(file)) {
    const types = `@types/${label.replace(/^@([^/]+)\//, '$1__').split('/')[0]}`;
    throw new Error(`${label} has no types, so its props cannot be read. Install ${types}, if that exists.`);
  }
  return { label, file, specifier: label, isPackage, name: nameOf(label) };
}

/** Finds MODULE as a path, or else as the project would import it. */
export function findModule(label: string, tsconfig: string | undefined): { module: SourceModule; project: Project } {
  const isPath = label.startsWith('.') || isAbsolute(label);
  const folder = dirname(resolve(label));
  const project = openProject(existsSync(folder) ? folder : process.cwd(), tsconfig);
  const module = findFile(label, project) ?? (isPath ? undefined : findPackage(label, project));
  if (!module) {
    if (existsSync(label)) throw new Error(`${label} is not a TypeScript or JavaScript module.`);
    throw new Error(`${label} ${isPath ? 'does not exist' : 'is neither a file nor an installed package'}.`);
  }
  const react = project.resolve('react');
  if (!react || isJavaScript(react.resolvedFileName)) {
    throw new Error(`Install @types/react, which is needed to read the props in ${label}.`);
  }
  return { module, project };
}

/** A file's path as messages show it. */
export const displayPath = (file: string): string => relative(process.cwd(), file);
