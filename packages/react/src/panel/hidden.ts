// Keeps hidden settings, such as secrets, out of everything that the panel shows.
import type { Explanation, SettingInfo } from '@unmarshal/core';
import { getOrCreate, isHidden, membersAt, valueAt, withValueAt } from '@unmarshal/core/internal';

type Origins = Explanation<unknown>['origins'];

const membersByList = /* @__PURE__ */ new WeakMap<SettingInfo, Map<string, SettingInfo[]>>();

/**
 * Returns the members of one record. Their paths contain its position, and their keys contain its name in the link.
 * They are cached, so their memoized rows do not re-render.
 */
export function getRecordMembers(list: SettingInfo, index: number, name: string = `${index}`): SettingInfo[] {
  const records = getOrCreate(membersByList, list, () => new Map());
  return getOrCreate(records, `${index} ${name}`, () => {
    const named = membersAt(list, name);
    return membersAt(list, index).map((member, at) => {
      const { key, leavesFor } = named[at] as SettingInfo;
      return { ...member, key, leavesFor };
    });
  });
}

/** Whether a path is the setting's own path, or a path inside one of its records. */
export const belongsTo = (path: string, info: SettingInfo): boolean =>
  path === info.path || (info.members !== undefined && path.startsWith(`${info.path}.`));

/** Whether a path belongs to a hidden setting, or to a hidden member of a record. */
export function isHiddenPath(path: string, infos: readonly SettingInfo[], origins: Origins): boolean {
  const info = infos.find((one) => belongsTo(path, one));
  if (!info) return false;
  const [index = ''] = path.slice(info.path.length + 1).split('.');
  return isHidden(info, origins) || isHiddenPath(path, membersAt(info, index), origins);
}

/** Returns a setting's value, with hidden members removed from records. */
export function getVisibleValue(info: SettingInfo, explanation: Explanation<unknown>): unknown {
  const value = valueAt(explanation.config, info.segments);
  if (!info.members || !Array.isArray(value)) return value;
  return value.map((_, index) => {
    let record = {};
    for (const member of getRecordMembers(info, index)) {
      if (isHidden(member, explanation.origins)) continue;
      record = withValueAt(
        record,
        member.segments.slice(info.segments.length + 1),
        getVisibleValue(member, explanation),
      );
    }
    return record;
  });
}
