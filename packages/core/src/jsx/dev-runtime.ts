import type { Schema } from '../schema/field.js';
import { element } from './element.js';

export type { JSX } from './attributes.js';
export { Fragment } from './element.js';

/** Called by compiled JSX in development builds. Errors include the file and line. */
export function jsxDEV(
  type: unknown,
  props: Record<string, unknown>,
  _key?: unknown,
  _isStatic?: boolean,
  source?: { fileName?: string; lineNumber?: number },
): Schema {
  return element(type, props, source?.fileName && ` at ${source.fileName}:${source.lineNumber}`);
}
