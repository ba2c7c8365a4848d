import type { Values } from '../plain-data.js';
import type { Schema } from './field.js';

/** How a function that makes descriptors is called from JSX. The runtime then need not import it. */
export interface JsxHook {
  /** For messages. */
  name: string;
  /** Whether the element has children, which arrive as a schema. */
  hasChildren: boolean;
  make(attributes: Values, children: Schema): object;
}

export const JSX_HOOK = '~jsx';

/** Lets a function stand as a component in a JSX schema. */
export const withJsxHook = <F extends object>(target: F, hook: JsxHook): F =>
  Object.assign(target, { [JSX_HOOK]: hook });
