import { extname } from 'node:path';
import { fields, type Schema } from '@unmarshal/core';
import { isComponent, isConfigurable } from './components.js';
import { EXTENSIONS, realPath, requireFile } from './files.js';
import { type ImportOptions, importModule, type Sources } from './import-module.js';

export interface SchemaModule {
  schema: Schema;
  file: string;
  /** The export that is the schema, or the configurable component that has it. */
  name: string;
  exports: Record<string, unknown>;
  sources: Sources;
}

const toSchema = (value: unknown): unknown => (isConfigurable(value) ? value.schema : value);

/** Why a value is not a schema, if it is not. */
function problemOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return `it is ${value == null ? value : `a ${typeof value}`}`;
  if (isComponent(value)) return 'it is a component that configurable() did not return';
  if ('$$typeof' in value) return 'it was made by React. A JSX schema needs /** @jsxImportSource @unmarshal/core */';
  try {
    return fields(value as Schema).length === 0 ? 'it has no fields' : undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

export const isSchema = (value: unknown): value is Schema => problemOf(value) === undefined;

/** The names of a module's configurable components. A component that is exported twice is listed once. */
export function findConfigurables(exports: SchemaModule['exports']): string[] {
  const names = Object.keys(exports).filter((name) => isConfigurable(exports[name]));
  return names.filter((name) => names.find((other) => exports[other] === exports[name]) === name);
}

/** Checks that a file is a module, and runs it. */
export function loadModule(file: string, options: ImportOptions): ReturnType<typeof importModule> {
  requireFile(file);
  if (!EXTENSIONS.includes(extname(file))) throw new Error(`${file} is not a module (${EXTENSIONS.join(', ')}).`);
  if (options.written && realPath(options.written) === realPath(file)) {
    throw new Error(`${options.written} is the schema's own module. Name another file to write.`);
  }
  return importModule(file, options);
}

/**
 * Returns the name of the export that is a schema or a configurable component. The default export may be something
 * else, such as a plain component. `component` is the export that `--component` names.
 */
export function findSchemaExport(
  file: string,
  exports: SchemaModule['exports'],
  name: string | undefined,
  component?: string,
): string {
  const names = Object.keys(exports);
  const configurables = findConfigurables(exports);
  const chosen = component && isConfigurable(exports[component]) ? component : name;
  // A component comes before a `schema` export, which lacks the namespace that `configurable` adds.
  const wanted = chosen
    ? [chosen]
    : ['default', ...(configurables.length === 1 ? configurables : []), 'unmarshaller', 'schema'];
  let problem = `has no export named ${wanted.join(' or ')}`;
  for (const one of wanted.filter((one) => names.includes(one))) {
    const cause = problemOf(toSchema(exports[one]));
    if (!cause) return one;
    problem = `exports ${one}, which is not a schema: ${cause}`;
  }
  if (!chosen && configurables.length > 1) problem = 'exports several configurable components';
  const others = names.filter((one) => isSchema(toSchema(exports[one])));
  throw new Error(`${file} ${problem}.${others.length > 0 ? ` --export can name: ${others.join(', ')}.` : ''}`);
}

/** Loads the schema that a module exports, on its own or as part of a configurable component. */
export async function loadSchema(
  file: string,
  wanted: string | undefined,
  options: ImportOptions,
): Promise<SchemaModule> {
  const { exports, sources } = await loadModule(file, options);
  const name = findSchemaExport(file, exports, wanted);
  return { schema: toSchema(exports[name]) as Schema, file, name, exports, sources };
}
