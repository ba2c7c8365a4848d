import { type Explanation, fields, type Origin, type Schema, type SettingInfo } from '@unmarshal/core';
import { membersAt, valueAt } from '@unmarshal/core/internal';

/** One setting of a resolved config. */
export interface Setting {
  info: SettingInfo;
  /** `null` where it is unset. */
  value: unknown;
  origin: Origin;
  /** It is declared secret, or was worked out from a secret. */
  secret: boolean;
}

/** Each setting, with the members of every record after their list. */
export function settingsOf(schema: Schema, { config, origins }: Explanation<unknown>): Setting[] {
  function withRecords(info: SettingInfo, inSecret: boolean): Setting[] {
    const value = valueAt(config, info.segments) ?? null;
    const origin = origins[info.path] ?? { source: 'default' };
    const secret = inSecret || info.secret || origin.secret === true;
    const members = info.members && Array.isArray(value) ? value.flatMap((_, at) => membersAt(info, at)) : [];
    return [{ info, value, origin, secret }, ...members.flatMap((member) => withRecords(member, secret))];
  }
  return fields(schema).flatMap((info) => withRecords(info, false));
}
