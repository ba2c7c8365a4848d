// Builds the URL edit that sets or removes one setting.
import type { Explanation, Lookup, Schema, SettingInfo } from '@unmarshal/core';
import {
  createResolver,
  explainResolution,
  isWithin,
  sameItems,
  type UrlEdit,
  valueAt,
  withValueAt,
} from '@unmarshal/core/internal';
import type { PortableStack } from '../other-versions/portable-stack.js';
import { createRemoveEdit, editAddress } from '../url/edit-address.js';
import { findUrlView, getAllLookups } from '../url/find-url-view.js';
import { createUrlLookup, type UrlLookup } from '../url/url-lookup.js';

/** The data of the last committed render of the panel. */
export interface PanelSnapshot {
  schema: Schema;
  settings: SettingInfo[];
  lookup: Lookup | undefined;
  stack: PortableStack | undefined;
  explanation: Explanation<unknown>;
}

const createWriteEdit = ({ segments }: SettingInfo, value: unknown): UrlEdit => ({
  values: withValueAt({}, segments, value),
  withDefaults: true,
});

/**
 * Whether removing a record member's key resets only that member. It does not if the key is the record's last one, or
 * if the member is set inside JSON.
 */
function isRemovable({ path }: SettingInfo, { schema, lookup, stack, explanation }: PanelSnapshot): boolean {
  const view = findUrlView(stack, lookup);
  const href = view?.href();
  if (!view || href === undefined) return true;
  const prefix = stack?.prefixes[0] ?? '';
  const edited = editAddress(href, schema, { ...createRemoveEdit([path]), prefix }, view.options);
  const lookups = getAllLookups(stack, lookup).map((one) =>
    (one as UrlLookup).view === view ? createUrlLookup({ ...view, href: () => edited }) : one,
  );
  const { origins } = explainResolution(createResolver(stack?.prefixes)(lookups, schema));
  const otherPaths = (from: object) => Object.keys(from).filter((one) => !isWithin(one, path));
  const isStillSet = origins[path]?.source === 'url' && origins[path].key?.startsWith(prefix);
  return !isStillSet && sameItems(otherPaths(origins), otherPaths(explanation.origins));
}

/**
 * Returns the edit for a new value. A record member is written with its own key only. `undefined` removes the setting.
 */
export function createEdit(info: SettingInfo, value: unknown, snapshot: PanelSnapshot): UrlEdit {
  const { path, segments } = info;
  const list = snapshot.settings.find((one) => one.members && path.startsWith(`${one.path}.`));
  if (value !== undefined) return list ? { member: { segments, value } } : createWriteEdit(info, value);
  if (!list || isRemovable(info, snapshot)) return createRemoveEdit([path]);
  return createWriteEdit(list, valueAt(withValueAt(snapshot.explanation.config, segments, undefined), list.segments));
}
