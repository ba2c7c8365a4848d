import type { Schema } from '../schema/field.js';
import { element } from './element.js';

export type { JSX } from './attributes.js';
export { Fragment } from './element.js';

/** Called by compiled JSX for each element of a schema. */
export const jsx = (type: unknown, props: Record<string, unknown>): Schema => element(type, props);

/** Called by compiled JSX for an element with several children. */
export const jsxs: typeof jsx = jsx;
