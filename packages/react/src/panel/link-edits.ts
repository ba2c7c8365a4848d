// Builds the URL edit that sets or removes one setting.
import type { Explanation, Lookup, Schema, SettingInfo } from '@unmarshal/core';
import {
  createClearEdit,
  createResolver,
  explainResolution,
  isWithin,
  type LinkLists,
  sameItems,
  toLinkPaths,
  toLinkSegments,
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
  lists: LinkLists;
}

/** Written in place of a value to ask Save to clear the saved value. */
export const CLEAR_SAVED: unique symbol = Symbol();

const createWriteEdit = ({ segments }: SettingInfo, value: unknown): UrlEdit => ({
  values: withValueAt({}, segments, value),
  withDefaults: true,
});

/** Returns what the lookups would give after an edit, or `undefined` if there is no link to edit. */
export function explainAfter(
  edit: UrlEdit,
  { schema, lookup, stack }: PanelSnapshot,
): Explanation<unknown> | undefined {
  const view = findUrlView(stack, lookup);
  const href = view?.href();
  if (!view || href === undefined) return undefined;
  const edited = editAddress(href, schema, { ...edit, prefix: stack?.prefixes[0] ?? '' }, view.options);
  const lookups = getAllLookups(stack, lookup).map((one) =>
    (one as UrlLookup).view === view ? createUrlLookup({ ...view, href: () => edited }) : one,
  );
  return explainResolution(createResolver(stack?.prefixes)(lookups, schema));
}

/**
 * Whether removing a record member's key resets only that member. It does not if the key is the record's last one, or
 * if the member is set inside JSON.
 */
function isRemovable({ path }: SettingInfo, removal: UrlEdit, snapshot: PanelSnapshot): boolean {
  const origins = explainAfter(removal, snapshot)?.origins;
  if (!origins) return true;
  const otherPaths = (from: object) => Object.keys(from).filter((one) => !isWithin(one, path));
  const isStillSet =
    origins[path]?.source === 'url' && origins[path].key?.startsWith(snapshot.stack?.prefixes[0] ?? '');
  return !isStillSet && sameItems(otherPaths(origins), otherPaths(snapshot.explanation.origins));
}

/**
 * Returns the edit for a new value. A record member is written with its own key only. `undefined` removes the setting.
 */
export function createEdit(info: SettingInfo, value: unknown, snapshot: PanelSnapshot): UrlEdit {
  const { path, segments } = info;
  const { settings, lists, explanation } = snapshot;
  const list = settings.find((one) => one.members && path.startsWith(`${one.path}.`));
  const removal = createRemoveEdit(toLinkPaths(segments, lists));
  if (value === CLEAR_SAVED) return createClearEdit(info, removal);
  if (!list) return value === undefined ? removal : createWriteEdit(info, value);
  if (value !== undefined) return { ...removal, member: { segments: toLinkSegments(segments, lists), value } };
  if (isRemovable(info, removal, snapshot)) return removal;
  // A blank key keeps a record that had no other key, without rewriting the rest of the list.
  const innerList = [...lists.keys()].filter((one) => path.startsWith(`${one}.`)).at(-1) ?? list.path;
  const record = segments.slice(0, innerList.split('.').length + 1);
  const isRecordLost = valueAt(explainAfter(removal, snapshot)?.config, record) === undefined;
  const isOnlyMember = Object.entries(explanation.origins).every(
    ([other, { source }]) => source === 'default' || isWithin(other, path) || !isWithin(other, record.join('.')),
  );
  if (isRecordLost && isOnlyMember) return { ...removal, member: { segments: toLinkSegments(record, lists) } };
  return createWriteEdit(list, valueAt(withValueAt(explanation.config, segments, undefined), list.segments));
}
