// The edit of the link that gives one setting a value, or takes it out.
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
import type { Settings } from '../context.js';
import { editAddress, removal } from '../url/edit-address.js';
import { findView, lookupsInReach } from '../url/find-view.js';
import { lookupOf, type UrlLookup } from '../url/url-lookup.js';

/** What the panel last showed. */
export interface Shown {
  schema: Schema;
  all: SettingInfo[];
  lookup: Lookup | undefined;
  settings: Settings | undefined;
  explanation: Explanation<unknown>;
}

const writing = ({ segments }: SettingInfo, value: unknown): UrlEdit => ({
  values: withValueAt({}, segments, value),
  withDefaults: true,
});

/** Whether taking a member's key out resets that member and no more: it may be its record's last, or stand in JSON. */
function isRemovable({ path }: SettingInfo, { schema, lookup, settings, explanation }: Shown): boolean {
  const view = findView(settings, lookup);
  const href = view?.href();
  if (!view || href === undefined) return true;
  const prefix = settings?.prefixes[0] ?? '';
  const edited = editAddress(href, schema, { ...removal([path]), prefix }, view.options);
  const lookups = lookupsInReach(settings, lookup).map((one) =>
    (one as UrlLookup).view === view ? lookupOf({ ...view, href: () => edited }) : one,
  );
  const { origins } = explainResolution(createResolver(settings?.prefixes)(lookups, schema));
  const otherPaths = (from: object) => Object.keys(from).filter((one) => !isWithin(one, path));
  const isStillSet = origins[path]?.source === 'url' && origins[path].key?.startsWith(prefix);
  return !isStillSet && sameItems(otherPaths(origins), otherPaths(explanation.origins));
}

/** A member is written with its own key alone. `undefined` takes a setting out. */
export function editFor(info: SettingInfo, value: unknown, shown: Shown): UrlEdit {
  const { path, segments } = info;
  const list = shown.all.find((one) => one.members && path.startsWith(`${one.path}.`));
  if (value !== undefined) return list ? { member: { segments, value } } : writing(info, value);
  if (!list || isRemovable(info, shown)) return removal([path]);
  return writing(list, valueAt(withValueAt(shown.explanation.config, segments, undefined), list.segments));
}
