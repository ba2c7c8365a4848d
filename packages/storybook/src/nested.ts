import { valueAt, withValueAt } from '@unmarshal/core/internal';

export type Values = Record<string, unknown>;

/** The values with another at a path, or with no such property if it is `undefined`, since Storybook prints props. */
export function withValue(values: Values, segments: readonly string[], value: unknown): Values {
  if (value !== undefined) return withValueAt(values, segments, value);
  if (valueAt(values, segments) === undefined) return values;
  const above = segments.slice(0, -1);
  const { [segments.at(-1) as string]: _, ...others } = valueAt(values, above) as Values;
  return withValueAt(values, above, others);
}
