import { JSX_HOOK, type JsxHook } from '../schema/jsx-hook.js';

/** Returns how a factory is used in JSX. A type's factory accepts no children, but `records` and `defineSchema` do. */
export function jsxHookOf(value: unknown): { hasChildren: boolean } | undefined {
  return typeof value === 'function' ? (value as { [JSX_HOOK]?: JsxHook })[JSX_HOOK] : undefined;
}
