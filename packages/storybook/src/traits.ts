import type { Field, SettingInfo } from '@unmarshal/core';
import { exceedsJson, readsFromJson, typeOf } from '@unmarshal/core/internal';

export const isOpenToProps = ({ leavesFor }: SettingInfo): boolean => leavesFor('props').length > 0;

/** Whether a control may show and set it. */
export const isEditable = (info: SettingInfo): boolean => !info.secret && !info.internal && isOpenToProps(info);

/** Whether its value, while nothing sets it, depends on other settings. */
export const followsOthers = ({ presets, workedOut }: SettingInfo): boolean => workedOut || presets.length > 0;

/** Whether a value is an object that its defined type would not read back from the JSON editor: `[16, 9]` for `16:9`. */
export function hasNoJson(value: unknown, field: Field): boolean {
  const { item } = typeOf(field);
  if (item) return !field.parser && Array.isArray(value) && value.some((one) => hasNoJson(one, item));
  return 'definition' in field && typeof value === 'object' && value !== null && !readsFromJson(value, field);
}

/** Whether a value, such as an element or an object with a cycle, would not come back from the field's text. */
export function hasNoText(value: unknown, { field }: SettingInfo): boolean {
  const writers = [field, typeOf(field).item];
  return !writers.some((one) => one && (one.serialize || 'definition' in one)) && exceedsJson(value);
}
