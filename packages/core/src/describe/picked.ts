// The settings of a config that may leave the page: to be copied, saved or put in a snippet.
import type { Origin } from '../issues/issue.js';
import { same, valueAt } from '../plain-data.js';
import type { Explanation } from '../resolver/unmarshal.js';
import type { SettingInfo } from './fields.js';
import { membersAt } from './members.js';

export interface Picked {
  /** For a member, with its path and key inside the record. */
  info: SettingInfo;
  value: unknown;
  origin: Origin;
  records?: Picked[][];
}

/** Decides on a setting that is not inside a record. */
export type Wanted = (info: SettingInfo, origin: Origin) => boolean;

/** Whether a setting must be neither shown nor named. */
export const isHidden = ({ secret, internal, path }: SettingInfo, origins: Record<string, Origin>): boolean =>
  secret || internal || origins[path]?.secret === true;

/** Some lookup has set it. A preset's value and a worked-out default only follow from other settings. */
export const isSet: Wanted = (_, { source }) => source !== 'default' && source !== 'preset';

/** Whether a record would give a member this value if it were left out. */
function isImplied({ info, value, origin }: Picked): boolean {
  if (info.presets.length > 0) return origin.source === 'preset';
  return !info.workedOut && same(value, info.defaultValue);
}

/** The wanted settings that have a value, are not hidden, and that `source` may set. */
export function pick(
  infos: readonly SettingInfo[],
  { config, origins }: Explanation<unknown>,
  source: string,
  isWanted: Wanted,
): Picked[] {
  function pickOne(info: SettingInfo, placed: SettingInfo): Picked[] {
    const value = valueAt(config, placed.segments);
    if (value == null || isHidden(placed, origins) || placed.leavesFor(source).length === 0) return [];
    const picked = { info, value, origin: origins[placed.path] ?? { source: 'default' } };
    const { members } = info;
    if (!members || !Array.isArray(value)) return [picked];
    const recordAt = (index: number) =>
      membersAt(placed, index).flatMap((member, at) => pickOne(members[at] as SettingInfo, member));
    return [{ ...picked, records: value.map((_, index) => recordAt(index).filter((one) => !isImplied(one))) }];
  }
  return infos.flatMap((info) => pickOne(info, info)).filter(({ info, origin }) => isWanted(info, origin));
}
