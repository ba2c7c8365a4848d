// Selects the settings of a config that may be copied, saved or put in a snippet.
import type { Origin } from '../issues/issue.js';
import { same, valueAt } from '../plain-data.js';
import type { Explanation } from '../resolver/unmarshal.js';
import type { SettingInfo } from './fields.js';
import { membersAt } from './members.js';

export interface Picked {
  /** For a record's member, the path and key are relative to the record. */
  info: SettingInfo;
  value: unknown;
  origin: Origin;
  records?: Picked[][];
}

/** Decides whether to include a setting. It is not called for the members of a record. */
export type SettingFilter = (info: SettingInfo, origin: Origin) => boolean;

/** Whether both the name and the value of a setting must be hidden. */
export const isHidden = ({ secret, internal, path }: SettingInfo, origins: Record<string, Origin>): boolean =>
  secret || internal || origins[path]?.secret === true;

/** Whether a lookup set the value. Presets and computed defaults do not count, as they derive from other settings. */
export const isSet: SettingFilter = (_, { source }) => source !== 'default' && source !== 'preset';

/** Whether a record's member would have the same value if it were omitted. */
export function isImplied({ info, value, origin }: Picked): boolean {
  if (info.presets.length > 0) return origin.source === 'preset';
  return !info.workedOut && same(value, info.defaultValue);
}

/** Returns the settings that pass the filter, have a value, are not hidden, and may be set by `source`. */
export function pick(
  infos: readonly SettingInfo[],
  { config, origins }: Explanation<unknown>,
  source: string,
  isWanted: SettingFilter,
): Picked[] {
  function pickSetting(info: SettingInfo, absoluteInfo: SettingInfo): Picked[] {
    const value = valueAt(config, absoluteInfo.segments);
    if (value == null || isHidden(absoluteInfo, origins) || absoluteInfo.leavesFor(source).length === 0) return [];
    const picked = { info, value, origin: origins[absoluteInfo.path] ?? { source: 'default' } };
    const { members } = info;
    if (!members || !Array.isArray(value)) return [picked];
    const recordAt = (index: number) =>
      membersAt(absoluteInfo, index).flatMap((member, at) => pickSetting(members[at] as SettingInfo, member));
    return [{ ...picked, records: value.map((_, index) => recordAt(index).filter((member) => !isImplied(member))) }];
  }
  return infos.flatMap((info) => pickSetting(info, info)).filter(({ info, origin }) => isWanted(info, origin));
}
