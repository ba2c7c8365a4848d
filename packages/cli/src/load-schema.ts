import { extname } from 'node:path';
import { fields, type Schema } from '@unmarshal/core';
import { requireFile } from './files.js';
import { importModule, LOADERS } from './import-module.js';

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
export async function loadSchema(file: string, name?: string, tsconfig?: string): Promise<Schema> {
  requireFile(file);
  if (!LOADERS[extname(file)]) throw new Error(`${file} is not a module (${Object.keys(LOADERS).join(', ')}).`);
  const exports = await importModule(file, tsconfig);
  const names = Object.keys(exports);
  const wanted = name ? [name] : ['default', 'unmarshaller', 'schema'];
  let problem = `has no export named ${wanted.join(' or ')}`;
  for (const one of wanted.filter((one) => names.includes(one))) {
    const cause = problemOf(exports[one]);
    if (!cause) return exports[one] as Schema;
    problem = `exports ${one}, which is not a schema: ${cause}`;
  }
  const others = names.filter((one) => !wanted.includes(one));
  throw new Error(`${file} ${problem}.${others.length > 0 ? ` --export can name: ${others.join(', ')}.` : ''}`);
}
