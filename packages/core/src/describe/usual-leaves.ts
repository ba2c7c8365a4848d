import type { Leaf } from '../schema/field.js';
import type { SettingInfo } from './fields.js';

/**
 * The leaves to recommend for a source: that of the setting's key or, where that is shared, of its path, and the one
 * that `keys` adds. Nothing where the source may not set it.
 */
export function usualLeaves(info: SettingInfo, source: string): { usual: Leaf; alias: Leaf | undefined } | undefined {
  const leaves = info.leavesFor(source);
  const own = leaves.filter(({ field }) => field === leaves[0]?.field);
  const usual = own.find(({ key, path }) => key === path) ?? own.find(({ key }) => key === info.key) ?? own.at(-1);
  return usual && { usual, alias: own.find(({ key, field }) => key === field.keys?.[source]) };
}
