// The plugin asks core what its exports are, so a new type needs no change here.
import * as core from '@unmarshal/core';
import { jsxHookOf } from '@unmarshal/core/internal';

const coreExports = new Map<unknown, unknown>(Object.entries(core));

/** The types that `builder` and JSX have built in. */
export const fieldTypes: readonly string[] = Object.keys(core.builder).filter(
  (name) => name !== 'holder' && name !== 'or',
);

/** Whether an export does nothing but make a schema, a part of one, or a type. */
export const makesSchema = (name: string | undefined): boolean =>
  name === 'defineType' || name === 'extend' || jsxHookOf(coreExports.get(name)) !== undefined;

/** Where the options stand among the arguments of an export that makes a field: after the key and any members. */
export function placeOfOptions(name: string | undefined): number | undefined {
  const hook = name === 'defineSchema' ? undefined : jsxHookOf(coreExports.get(name));
  if (!hook) return undefined;
  return hook.hasChildren ? 2 : 1;
}
