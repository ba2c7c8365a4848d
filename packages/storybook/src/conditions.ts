import { same, typeOf } from '@unmarshal/core/internal';
import type { ArgTypes } from 'storybook/internal/types';
import type { Setting } from './settings.js';
import { followsOthers } from './traits.js';

type Conditional = NonNullable<ArgTypes[string]['if']>;

/** Whether the arg alone tells the value. A colour or a length has many spellings, and a preset is in no arg. */
function argTellsValue(setting: Setting): boolean {
  const { editable, field, argType } = setting;
  const { control, item } = typeOf(field);
  if (!editable || followsOthers(setting) || item) return false;
  return !!argType.options || (!field.parser && ['boolean', 'number', 'range', 'text', 'textarea'].includes(control));
}

/** A setting's `when` as Storybook's `if`, which compares one arg with one value. */
export function conditionalOf({ conditions }: Setting, settings: readonly Setting[]): Conditional | undefined {
  const [condition, ...more] = conditions;
  const other = settings.find(({ path }) => path === condition?.path);
  if (!condition || more.length > 0 || !other || !argTellsValue(other)) return undefined;

  const { name: arg, field, toArg } = other;
  const [only, ...others] = condition.values;
  if (others.length === 0) return only == null ? { arg, exists: false } : { arg, eq: toArg(only) };
  if (!field.of) return undefined;
  const possible = field.defaultValue == null ? [...field.of, null] : field.of;
  const excluded = possible.filter((member) => !condition.values.some((value) => same(value, member)));
  if (excluded.length !== 1) return undefined;
  return excluded[0] === null ? { arg, exists: true } : { arg, neq: toArg(excluded[0]) };
}
