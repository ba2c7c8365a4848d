import { extname } from 'node:path';
import { fields, type Schema } from '@unmarshal/core';
import { realPath, requireFile } from './files.js';
import { type ImportOptions, importModule, LOADERS, type Sources } from './import-module.js';

export interface SchemaModule {
  schema: Schema;
  file: string;
  /** The export that is the schema. */
  name: string;
  exports: Record<string, unknown>;
  sources: Sources;
}

/** Why a value is not a schema, if it is not. */
function problemOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return `it is ${value == null ? value : `a ${typeof value}`}`;
  if ('$$typeof' in value) return 'it was made by React. A JSX schema needs /** @jsxImportSource @unmarshal/core */';
  try {
    return fields(value as Schema).length === 0 ? 'it has no fields' : undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** The schema that a module exports. The default export may be something else, such as a component. */
export async function loadSchema(
  file: string,
  name: string | undefined,
  options: ImportOptions,
): Promise<SchemaModule> {
  requireFile(file);
  if (!LOADERS[extname(file)]) throw new Error(`${file} is not a module (${Object.keys(LOADERS).join(', ')}).`);
  if (options.written && realPath(options.written) === realPath(file)) {
    throw new Error(`${options.written} is the schema's own module. Name another file to write.`);
  }
  const { exports, sources } = await importModule(file, options);
  const names = Object.keys(exports);
  const wanted = name ? [name] : ['default', 'unmarshaller', 'schema'];
  let problem = `has no export named ${wanted.join(' or ')}`;
  for (const one of wanted.filter((one) => names.includes(one))) {
    const cause = problemOf(exports[one]);
    if (!cause) return { schema: exports[one] as Schema, file, name: one, exports, sources };
    problem = `exports ${one}, which is not a schema: ${cause}`;
  }
  const others = names.filter((one) => !problemOf(exports[one]));
  throw new Error(`${file} ${problem}.${others.length > 0 ? ` --export can name: ${others.join(', ')}.` : ''}`);
}
