import { fields, type Schema, type SettingInfo } from '@unmarshal/core';
import { valueAt } from '@unmarshal/core/internal';

const isValue = (value: unknown): boolean =>
  value != null && value !== '' && !(Array.isArray(value) && value.length === 0);

/** `given` are the values that a list's default or presets have for these settings, one object a record. */
function pathsIn(infos: readonly SettingInfo[], given: unknown[], above: string): string[] {
  return infos.flatMap(({ path, segments, alternatives, defaultValue, presets, members }) => {
    const values = [
      defaultValue,
      ...alternatives.map((field) => field.defaultValue),
      ...presets.map(({ value }) => value),
      ...given.map((record) => valueAt(record, segments)),
    ];
    if (!alternatives.some(({ secret }) => secret))
      return members ? pathsIn(members, values.flat(), `${above}${path}.N.`) : [];
    return [...values, ...alternatives.map(({ of }) => of)].some(isValue) ? above + path : [];
  });
}

/** The path of a secret whose value, or list of allowed values, is written in the schema. */
export const secretWithValue = (schema: Schema): string | undefined => pathsIn(fields(schema), [], '')[0];
