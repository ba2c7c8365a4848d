// A key such as `radius..clear` asks Save to delete a saved value. It is in the link so that it survives a reload and Back.
import type { SettingInfo } from '../describe/fields.js';
import type { UrlEdit } from '../links/edit-url.js';
import { toLinkPaths } from '../records/link-lists.js';
import { CLEAR } from '../spelling.js';
import type { SaveView } from './save-view.js';

/** Adds a setting's clear key to the edit that removes the setting from the link. */
export const createClearEdit = (info: SettingInfo, removal: UrlEdit): UrlEdit => ({
  ...removal,
  getExtraPairs: () => info.leavesFor('url').flatMap(({ key }, index) => (index === 0 ? [[key + CLEAR, '1']] : [])),
});

/** Whether the link has the clear key for a path in the config, or for a path that `matches` it. */
export function hasClearKey(
  { params, lists }: SaveView,
  segments: readonly string[],
  matches: (path: string, own: string) => boolean = Object.is,
): boolean {
  return params.some(({ isClear, path }) => isClear && toLinkPaths(segments, lists).some((own) => matches(path, own)));
}
