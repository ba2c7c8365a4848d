import type { Leaf } from '../schema/field.js';
import type { SettingInfo } from './fields.js';

/**
 * Returns the leaves to recommend for a source, or `undefined` if the source may not set the setting. `usual` has the
 * setting's key, or its path if the key is shared. `alias` has the key from the field's `keys` option.
 */
export function usualLeaves(info: SettingInfo, source: string): { usual: Leaf; alias: Leaf | undefined } | undefined {
  const leaves = info.leavesFor(source);
  const fieldLeaves = leaves.filter(({ field }) => field === leaves[0]?.field);
  const usual =
    fieldLeaves.find(({ key, path }) => key === path) ??
    fieldLeaves.find(({ key }) => key === info.key) ??
    fieldLeaves.at(-1);
  return usual && { usual, alias: fieldLeaves.find(({ key, field }) => key === field.keys?.[source]) };
}
