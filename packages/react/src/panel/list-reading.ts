// A plain list, read one item at a time.
import { fields, type Issue, type SettingInfo } from '@unmarshal/core';
import { fieldAlone, same, typeOf, withValueAt } from '@unmarshal/core/internal';
import { withoutFallback } from './messages.js';
import { linkKeyOf } from './names.js';
import { problemWith, readText } from './read-text.js';

/** A list's items as a setting of their own. Nothing where a `parser` decides what the list's value is. */
export function itemSettingOf(list: SettingInfo): SettingInfo | undefined {
  const { field, alternatives, path } = list;
  const { item, control } = typeOf(field);
  if (!item || control !== 'list' || alternatives.length > 1 || field.parser) return undefined;
  const { defaultValue: _default, required: _required, control: _control, validate: _validate, ...own } = item;
  const [setting] = fields({ item: fieldAlone({ ...list, key: linkKeyOf(list), field: own }) });
  return setting && { ...setting, path: `${path}.N` };
}

/** Whether a value is a list of such items. `validate` may have made something else of it. */
export function holdsItems({ field }: SettingInfo, item: SettingInfo, value: unknown): boolean {
  if (!field.validate || value == null) return true;
  return Array.isArray(value) && value.every((one) => same(readText(item, item.format(one))?.value, one));
}

interface ItemReading {
  /** The whole list with this item, unless either is refused. */
  result: { value: unknown } | undefined;
  problem: Issue | undefined;
}

export function readItem(
  list: SettingInfo,
  item: SettingInfo,
  items: unknown[],
  index: number,
  text: string,
): ItemReading {
  const value = readText(item, text)?.value;
  const whole = list.format(withValueAt(items, [`${index}`], value ?? text));
  const result = readText(list, whole);
  // The list has the words for a blank item, and for too few or too many.
  const problem = result ? undefined : (problemWith(item, text) ?? problemWith(list, whole));
  return { result, problem: problem && withoutFallback(problem) };
}
