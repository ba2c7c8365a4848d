import type { Leaf } from '../schema/field.js';
import type { SettingInfo } from './fields.js';

/** Returns one record's members with their full paths and keys: `series.2.color`, or `series.N.color` for a table. */
export function membersAt(list: SettingInfo, index: number | string): SettingInfo[] {
  const joinLeaves = (outer: Leaf, inner: Leaf): Leaf => {
    const segments = [...outer.segments, `${index}`, ...inner.segments];
    return { path: segments.join('.'), segments, key: `${outer.key}.${index}.${inner.key}`, field: inner.field };
  };
  const withFullPath = <T extends { path: string; key: string }>(item: T): T => ({
    ...item,
    path: `${list.path}.${index}.${item.path}`,
    key: `${list.key}.${index}.${item.key}`,
  });
  return (list.members ?? []).map((member) => ({
    ...member,
    ...joinLeaves(list, member),
    internal: list.internal || member.internal,
    secret: list.secret || member.secret,
    presets: member.presets.map(withFullPath),
    conditions: [...list.conditions, ...member.conditions.map(withFullPath)],
    leavesFor(source) {
      const open = list.leavesFor(source);
      // A list that is closed to a source closes its members too, unless their own `sources` include it.
      const outer = open.length > 0 || !member.field.sources ? open : [list];
      return outer.flatMap((listLeaf) => member.leavesFor(source).map((leaf) => joinLeaves(listLeaf, leaf)));
    },
  }));
}

/** Returns the settings, with each list of records followed by its members, such as `series.N.color`. */
export const withMembers = (infos: readonly SettingInfo[]): SettingInfo[] =>
  infos.flatMap((info) => [info, ...withMembers(membersAt(info, 'N'))]);
