// What the panel must neither show nor name.
import type { Explanation, SettingInfo } from '@unmarshal/core';
import { membersAt, valueAt } from '@unmarshal/core/bindings';

type Origins = Explanation<unknown>['origins'];
type Values = Record<string, unknown>;

export const isHidden = ({ secret, internal, path }: SettingInfo, origins: Origins): boolean =>
  secret || internal || origins[path]?.secret === true;

/** Whether a path is a setting's own, or lies in one of its records. */
export const isWithin = (path: string, info: SettingInfo): boolean =>
  path === info.path || (info.members !== undefined && path.startsWith(`${info.path}.`));

/** Whether a path is that of a hidden setting, or of a hidden member of a record. */
export function isHiddenPath(path: string, infos: readonly SettingInfo[], origins: Origins): boolean {
  const info = infos.find((one) => isWithin(path, one));
  if (!info) return false;
  const [index = ''] = path.slice(info.path.length + 1).split('.');
  return isHidden(info, origins) || isHiddenPath(path, membersAt(info, index), origins);
}

function withValue(values: Values, [name = '', ...rest]: readonly string[], value: unknown): Values {
  const inner = (valueAt(values, [name]) ?? {}) as Values;
  return { ...values, [name]: rest.length > 0 ? withValue(inner, rest, value) : value };
}

/** A setting's value. Records come without their hidden members. */
export function shownValue(info: SettingInfo, explanation: Explanation<unknown>): unknown {
  const value = valueAt(explanation.config, info.segments);
  if (!info.members || !Array.isArray(value)) return value;
  return value.map((_, index) => {
    let record: Values = {};
    for (const member of membersAt(info, index)) {
      if (isHidden(member, explanation.origins)) continue;
      record = withValue(record, member.segments.slice(info.segments.length + 1), shownValue(member, explanation));
    }
    return record;
  });
}
