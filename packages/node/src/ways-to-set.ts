import type { LookupObject, SettingInfo } from '@unmarshal/core';
import { toLeafInfo, usualLeaves } from '@unmarshal/core/internal';
import { aliasOf, flagNamesOf } from './flag-names.js';

const PLACES = new Map([
  ['argv', 'on the command line'],
  ['env', 'in the environment'],
  ['file', 'in a file'],
]);

/** How a source spells a setting, if the setting allows that source. */
export function spellingOf(info: SettingInfo, lookups: readonly LookupObject[], source: string): string | undefined {
  const leaves = usualLeaves(info, source);
  if (!leaves) return undefined;
  const { usual, alias } = leaves;
  if (source === 'argv') {
    const [flag] = flagNamesOf(toLeafInfo(usual.key, usual, source));
    return [...(alias ? [aliasOf(alias.field)] : []), flag].join(', ');
  }
  const leaf = alias ?? usual;
  return source === 'env' ? lookups.find((one) => one.source === source)?.locate?.(leaf.key, leaf)?.key : leaf.key;
}

/** Each way to set a setting, in words. */
export function waysToSet(info: SettingInfo, lookups: readonly LookupObject[]): string[] {
  const sources = new Set([...lookups.map(({ source }) => source), 'file']);
  return [...sources].flatMap((source) => {
    const name = spellingOf(info, lookups, source);
    return name ? `${name} ${PLACES.get(source) ?? `in ${source}`}` : [];
  });
}
