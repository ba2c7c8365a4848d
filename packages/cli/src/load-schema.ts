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

/** The names of a module's configurable components. A component that is exported twice is listed once. */
function findConfigurables(exports: SchemaModule['exports']): string[] {
  const names = Object.keys(exports).filter((name) => isConfigurable(exports[name]));
  return names.filter((name) => names.find((other) => exports[other] === exports[name]) === name);
}

interface LoadOptions extends ImportOptions {
  /** The export that `--component` names. If it is configurable, its schema is used. */
  component?: string | undefined;
}

/**
 * The schema that a module exports, on its own or as part of a configurable component. The default export may be
 * something else, such as a plain component.
 */
export async function loadSchema(file: string, name: string | undefined, options: LoadOptions): Promise<SchemaModule> {
  requireFile(file);
  if (!EXTENSIONS.includes(extname(file))) throw new Error(`${file} is not a module (${EXTENSIONS.join(', ')}).`);
  if (options.written && realPath(options.written) === realPath(file)) {
    throw new Error(`${options.written} is the schema's own module. Name another file to write.`);
  }
  const { exports, sources } = await importModule(file, options);
  const names = Object.keys(exports);
  const configurables = findConfigurables(exports);
  const { component } = options;
  const chosen = component && isConfigurable(exports[component]) ? component : name;
  // A component comes before a `schema` export, which lacks the namespace that `configurable` adds.
  const wanted = chosen
    ? [chosen]
    : ['default', ...(configurables.length === 1 ? configurables : []), 'unmarshaller', 'schema'];
  let problem = `has no export named ${wanted.join(' or ')}`;
  for (const one of wanted.filter((one) => names.includes(one))) {
    const schema = toSchema(exports[one]);
    const cause = problemOf(schema);
    if (!cause) return { schema: schema as Schema, file, name: one, exports, sources };
    problem = `exports ${one}, which is not a schema: ${cause}`;
  }
  if (!chosen && configurables.length > 1) problem = 'exports several configurable components';
  const others = names.filter((one) => !problemOf(toSchema(exports[one])));
  throw new Error(`${file} ${problem}.${others.length > 0 ? ` --export can name: ${others.join(', ')}.` : ''}`);
}
