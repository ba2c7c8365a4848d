import { JSX_HOOK, type JsxHook } from '../schema/jsx-hook.js';

/** How a function that makes descriptors stands in JSX. A type has no children; `records` and `defineSchema` have. */
export function jsxHookOf(value: unknown): { hasChildren: boolean } | undefined {
  return typeof value === 'function' ? (value as { [JSX_HOOK]?: JsxHook })[JSX_HOOK] : undefined;
}
