// The first argument of `onSave`: a snapshot of the panel's rows.
import type { SettingInfo } from '../describe/fields.js';
import { isImplied, isSet } from '../describe/picked.js';
import { cloneViaJson, toRawEntry } from '../describe/values-by-key.js';
import type { Origin } from '../issues/issue.js';
import { isRecord, type Values, valueAt } from '../plain-data.js';
import { isInlineImage } from '../records/inline-images.js';
import { getUnmetConditions } from '../resolver/conditions.js';
import type { Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';
import { getMembers } from './linked-list.js';
import type { SaveView } from './save-view.js';
import { STORE } from './to-stored.js';
import { getItem } from './whole-list.js';

/** Returns the members of a stored record that the schema does not declare. */
function getUndeclared(list: ResolvedList, record: Resolution): Values {
  const item = record.layers.at(-1)?.lookup.source === STORE && cloneViaJson(getItem(list, record));
  const names = record.plan.settings.flatMap(({ path, alternatives }) => [
    path,
    ...alternatives.flatMap(({ name, keys }) => [name, keys?.[STORE] ?? name]),
  ]);
  const isDeclared = (name: string) => names.some((other) => other.split('.')[0] === name.split('.')[0]);
  return isRecord(item) ? Object.fromEntries(Object.entries(item).filter(([name]) => !isDeclared(name))) : {};
}

function toEntries(parent: Resolution, setting: Setting, info: SettingInfo, isMember: boolean): [string, unknown][] {
  const candidate = parent.used[setting.index];
  const origin: Origin = candidate ? getOrigin(candidate) : { source: 'default' };
  const value = valueAt(parent.config, setting.segments);
  const [leaf] = info.leavesFor(STORE);
  if (!leaf || value == null || info.secret || origin.secret) return [];
  // An internal member stays in its record, but not if a link set it, since the user has not seen it.
  if (info.internal && (!isMember || origin.source === 'url')) return [];
  if (isMember && isImplied({ info, value, origin })) return [];
  const list = parent.lists?.get(setting);
  if (list) {
    const toRecord = (record: Resolution) => ({
      ...getUndeclared(list, record),
      ...Object.fromEntries(getMembers({ setting, info }).flatMap((member) => toEntries(record, ...member, true))),
    });
    return [[leaf.key, list.records.map(toRecord)]];
  }
  if (isMember && isInlineImage(value, setting)) return [[setting.key, value]];
  const entry = toRawEntry({ info, value, origin }, STORE);
  return entry ? [entry] : [];
}

/** Returns one setting's value as `values` has it. */
export const getSaveValue = (parent: Resolution, setting: Setting, info: SettingInfo): Values =>
  Object.fromEntries(toEntries(parent, setting, info, false));

/** Returns the rows' values by key, without the scope. */
export function getSaveValues({ page, infos }: SaveView): Values {
  return Object.fromEntries(
    page.plan.settings.flatMap((setting) => {
      const info = infos[setting.index] as SettingInfo;
      const source = page.used[setting.index]?.lookup.source ?? 'default';
      // A saved value would win over presets and computed defaults, so such a setting is saved only if it is set.
      const isStatic = !info.workedOut && info.presets.length === 0 && getUnmetConditions(setting, page).length === 0;
      return isStatic || isSet(info, { source }) ? toEntries(page, setting, info, false) : [];
    }),
  );
}
