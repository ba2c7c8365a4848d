// Records as the JSON editor holds them: nested like props, and without the members that no control may show.
import type { SettingInfo } from '@unmarshal/core';
import { isRecord, same, valueAt } from '@unmarshal/core/internal';
import { type Values, withValue } from './nested.js';
import { followsOthers, hasNoJson, hasNoText, isEditable } from './traits.js';

function survivesJson(value: unknown): boolean {
  try {
    return same(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

export function toMemberArg(value: unknown, member: SettingInfo): unknown {
  if (value == null) return undefined;
  if (member.members) return toRecordArgs(value, member.members);
  if (hasNoJson(value, member.field)) return member.format(value);
  return survivesJson(value) || hasNoText(value, member) ? value : member.format(value);
}

/** Defaults are filled in to show what can be edited, but not those that must go on following other members. */
export function toRecordArg(record: unknown, members: readonly SettingInfo[]): unknown {
  if (!isRecord(record)) return record;
  let arg: Values = {};
  for (const member of members.filter(isEditable)) {
    const fallback = followsOthers(member) ? undefined : member.field.defaultValue;
    arg = withValue(arg, member.segments, toMemberArg(valueAt(record, member.segments) ?? fallback, member));
  }
  return arg;
}

export const toRecordArgs = (list: unknown, members: readonly SettingInfo[]): unknown =>
  Array.isArray(list) ? list.map((record) => toRecordArg(record, members)) : list;

/** A setting's value without some members of its records, at any depth. */
export function withoutMembers(
  value: unknown,
  { path, members }: Pick<SettingInfo, 'path' | 'members'>,
  isLeftOut: (member: SettingInfo, path: string, value: unknown) => boolean,
): unknown {
  if (!members || !Array.isArray(value)) return value;
  return value.map((record, index) => {
    let kept = record;
    for (const member of members) {
      const placed = { ...member, path: `${path}.${index}.${member.path}` };
      const given = valueAt(record, member.segments);
      const own = isLeftOut(member, placed.path, given) ? undefined : given;
      kept = withValue(kept, member.segments, withoutMembers(own, placed, isLeftOut));
    }
    return kept;
  });
}
