// A site contains its components' modules, so a secret must have no value in them.
import { fields, type Schema, type SettingInfo } from '@unmarshal/core';
import { valueAt } from '@unmarshal/core/internal';

const isValue = (value: unknown): boolean =>
  value != null && value !== '' && !(Array.isArray(value) && value.length === 0);

/** Returns the values of a setting that the schema spells out, in its options or to choose a preset. */
const getDeclaredValues = (info: SettingInfo, siblings: readonly SettingInfo[]): unknown[] => [
  info.defaultValue,
  ...info.presets.map(({ value }) => value),
  ...info.alternatives.flatMap(({ defaultValue, exampleValue, of, aliases = {}, labels = {} }) => [
    defaultValue,
    exampleValue,
    of,
    Object.keys(aliases),
    Object.keys(labels),
  ]),
  ...siblings.flatMap(({ presets }) => presets.filter(({ path }) => path === info.path).map(({ member }) => member)),
];

/** Returns the paths of the secrets that have a value, in `getValues` or in one of `objects`. */
function findPaths(
  infos: readonly SettingInfo[],
  getValues: typeof getDeclaredValues,
  objects: unknown[],
  prefix = '',
): string[] {
  return infos.flatMap((info) => {
    const { path, segments, alternatives, members } = info;
    const values = [...getValues(info, infos), ...objects.map((object) => valueAt(object, segments))];
    if (alternatives.some(({ secret }) => secret)) return values.some(isValue) ? prefix + path : [];
    return members ? findPaths(members, getValues, values.flat(), `${prefix}${path}.N.`) : [];
  });
}

/** Returns a message if the site would publish a secret's value. */
export function findPublishedSecret(schema: Schema, sampleProps: object | undefined): string | undefined {
  const [inSchema] = findPaths(fields(schema), getDeclaredValues, []);
  const [inSample] = findPaths(fields(schema), () => [], [sampleProps]);
  if (!inSchema && !inSample) return undefined;
  const place = inSchema ? 'the schema' : 'sampleProps';
  return `${inSchema ?? inSample} is a secret with a value in ${place}, which the site would publish. Remove the value.`;
}
