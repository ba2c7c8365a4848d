// What the panel must neither show nor name.
import type { Explanation, SettingInfo } from '@unmarshal/core';
import { isHidden, membersAt, valueAt, withValueAt } from '@unmarshal/core/internal';

type Origins = Explanation<unknown>['origins'];

const placed = /* @__PURE__ */ new WeakMap<SettingInfo, SettingInfo[][]>();

/** The members of one record. They keep their identity, so that their rows need not render again. */
export function membersOf(list: SettingInfo, index: number): SettingInfo[] {
  const records = placed.get(list) ?? [];
  placed.set(list, records);
  records[index] ??= membersAt(list, index);
  return records[index];
}

/** Whether a path is a setting's own, or lies in one of its records. */
export const belongsTo = (path: string, info: SettingInfo): boolean =>
  path === info.path || (info.members !== undefined && path.startsWith(`${info.path}.`));

/** Whether a path is that of a hidden setting, or of a hidden member of a record. */
export function isHiddenPath(path: string, infos: readonly SettingInfo[], origins: Origins): boolean {
  const info = infos.find((one) => belongsTo(path, one));
  if (!info) return false;
  const [index = ''] = path.slice(info.path.length + 1).split('.');
  return isHidden(info, origins) || isHiddenPath(path, membersAt(info, index), origins);
}

/** A setting's value. Records come without their hidden members. */
export function shownValue(info: SettingInfo, explanation: Explanation<unknown>): unknown {
  const value = valueAt(explanation.config, info.segments);
  if (!info.members || !Array.isArray(value)) return value;
  return value.map((_, index) => {
    let record = {};
    for (const member of membersOf(info, index)) {
      if (isHidden(member, explanation.origins)) continue;
      record = withValueAt(record, member.segments.slice(info.segments.length + 1), shownValue(member, explanation));
    }
    return record;
  });
}
