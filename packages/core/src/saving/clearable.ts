// Finds the rows whose saved value can be cleared.
import type { SettingInfo } from '../describe/fields.js';
import type { Layer, Resolution, Setting } from '../resolver/model.js';
import { hasClearKey } from './clear.js';
import { getLinkedList, getMembers, isFrom, type Parent } from './linked-list.js';
import type { SaveView } from './save-view.js';
import { STORE } from './to-stored.js';

/** A member of a record that has a saved value. */
export interface SavedMember {
  path: string;
  isCleared: boolean;
}

/** `canClear` is given the layer that sets the member beneath the link. */
export function findSavedMembers(
  view: SaveView,
  [parent, below]: [Parent, Resolution],
  setting: Setting,
  info: SettingInfo,
  canClear: (layer: Layer) => boolean,
): SavedMember[] {
  const list = getLinkedList(parent, setting, info);
  return list.records.flatMap((record) => {
    const recordBelow = below.lists?.get(setting)?.records[record.from ?? -1];
    if (!recordBelow) return [];
    return getMembers(list).flatMap(([member, memberInfo]): SavedMember[] => {
      if (member.records) return findSavedMembers(view, [record, recordBelow], member, memberInfo, canClear);
      const candidate = recordBelow.used[member.index];
      const layer = recordBelow.layers.find((one) => isFrom(candidate, [one]));
      if (layer?.lookup.source !== STORE || !canClear(layer)) return [];
      const segments = [...record.segments, ...member.segments];
      const isLinked = isFrom(record.resolution.used[member.index], record.linkLayers);
      return [{ path: segments.join('.'), isCleared: !isLinked && hasClearKey(view, segments) }];
    });
  });
}
