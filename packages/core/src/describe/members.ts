import type { Leaf } from '../schema/field.js';
import type { SettingInfo } from './fields.js';

/** A list's members as settings of the whole config, for one record: `series.2.color`, or `series.N.color` in a table. */
export function membersAt(list: SettingInfo, index: number | string): SettingInfo[] {
  const within = (outer: Leaf, inner: Leaf): Leaf => {
    const segments = [...outer.segments, `${index}`, ...inner.segments];
    return { path: segments.join('.'), segments, key: `${outer.key}.${index}.${inner.key}`, field: inner.field };
  };
  const placed = <T extends { path: string; key: string }>(one: T): T => ({
    ...one,
    path: `${list.path}.${index}.${one.path}`,
    key: `${list.key}.${index}.${one.key}`,
  });
  return (list.members ?? []).map((member) => ({
    ...member,
    ...within(list, member),
    internal: list.internal || member.internal,
    secret: list.secret || member.secret,
    presets: member.presets.map(placed),
    conditions: [...list.conditions, ...member.conditions.map(placed)],
    leavesFor(source) {
      const open = list.leavesFor(source);
      // A list that is closed to a source closes its members too, unless they name it themselves.
      const outer = open.length > 0 || !member.field.sources ? open : [list];
      return outer.flatMap((one) => member.leavesFor(source).map((leaf) => within(one, leaf)));
    },
  }));
}

/** The settings, each list of records followed by its members as `series.N.color`. */
export const withMembers = (infos: readonly SettingInfo[]): SettingInfo[] =>
  infos.flatMap((info) => [info, ...withMembers(membersAt(info, 'N'))]);
