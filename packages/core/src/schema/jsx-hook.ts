import type { Values } from '../plain-data.js';
import type { Schema } from './field.js';

/** Tells the JSX runtime how to call a factory such as `records`, so that the runtime does not have to import it. */
export interface JsxHook {
  /** The element's name in error messages. */
  name: string;
  /** Whether the element accepts children, which are passed to `make` as a schema. */
  hasChildren: boolean;
  make(attributes: Values, children: Schema): object;
}

export const JSX_HOOK = '~jsx';

/** Makes a factory usable as a component in a JSX schema. */
export const withJsxHook = <F extends object>(target: F, hook: JsxHook): F =>
  Object.assign(target, { [JSX_HOOK]: hook });
