// Parses a list one item at a time.
import { fields, type Issue, type SettingInfo } from '@unmarshal/core';
import { fieldAlone, same, typeOf, withValueAt } from '@unmarshal/core/internal';
import { toLinkText } from './local-numbers.js';
import { withoutFallback } from './messages.js';
import { getLinkKey } from './names.js';
import { getTextIssue, readText } from './read-text.js';

/** Returns a setting that describes one item of a list, or `undefined` if a `parser` controls the list's value. */
export function getItemSetting(list: SettingInfo): SettingInfo | undefined {
  const { field, alternatives, path } = list;
  const { item, control } = typeOf(field);
  if (!item || control !== 'list' || alternatives.length > 1 || field.parser) return undefined;
  const { defaultValue: _default, required: _required, control: _control, validate: _validate, ...own } = item;
  const [setting] = fields({ item: fieldAlone({ ...list, key: getLinkKey(list), field: own }) });
  return setting && { ...setting, path: `${path}.N` };
}

/** Whether a value is still a list of these items. `validate` may have transformed it into something else. */
export function isListOfItems({ field }: SettingInfo, item: SettingInfo, value: unknown): boolean {
  if (!field.validate || value == null) return true;
  return Array.isArray(value) && value.every((one) => same(readText(item, item.format(one))?.value, one));
}

interface ItemResult {
  /** The whole list with the new item, or `undefined` if the item or the list is rejected. */
  result: { value: unknown } | undefined;
  problem: Issue | undefined;
}

export function readItem(
  list: SettingInfo,
  item: SettingInfo,
  items: unknown[],
  index: number,
  typed: string,
  locale: string | undefined,
): ItemResult {
  const text = toLinkText(item, typed, locale);
  if (typeof text !== 'string') {
    return { result: undefined, problem: withoutFallback(getTextIssue(item, typed, locale) as Issue) };
  }
  const value = readText(item, text)?.value;
  const whole = list.format(withValueAt(items, [`${index}`], value ?? text));
  const result = readText(list, whole);
  // The messages for a blank item, and for too few or too many items, come from the list.
  const problem = result ? undefined : (getTextIssue(item, typed, locale) ?? getTextIssue(list, whole, undefined));
  return { result, problem: problem && withoutFallback(problem) };
}
