import type { Schema } from '../schema/field.js';
import { element } from './element.js';

export type { JSX } from './attributes.js';
export { Fragment } from './element.js';

/** What a compiler calls for an element of a schema. */
export const jsx = (type: unknown, props: Record<string, unknown>): Schema => element(type, props);

/** What a compiler calls for an element with several children. */
export const jsxs: typeof jsx = jsx;
