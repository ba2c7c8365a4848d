// Adds the link's edits of a list to the edits that a store already has, such as `plans.pro.price` and `plans..order`.
import type { SettingInfo } from '../describe/fields.js';
import { withMembers } from '../describe/members.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { isWithin, sameItems } from '../plain-data.js';
import { getListLeaves } from '../records/indexed-key.js';
import { toLinkList } from '../records/link-lists.js';
import { rearrange } from '../records/order-edit.js';
import type { Layer, Resolution, Setting } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';
import { getSchemaView } from '../resolver/schema-view.js';
import { ORDER } from '../spelling.js';
import { hasClearKey } from './clear.js';
import { getLinkedList, getMembers, isFrom, isHiddenValue, type Parent } from './linked-list.js';
import type { SaveView } from './save-view.js';
import { STORE, toStoredEntry } from './to-stored.js';
import { toWholeEntry } from './whole-list.js';

/** The store's keys for a list. They are changed in place. */
type Entries = Map<string, unknown>;

/** The config or the record that contains a list, as the store sees it. */
export interface StoredParent {
  /** Without the link's keys. */
  below: Resolution;
  /** The layer with the store's keys, if it has any here. */
  store: Layer | undefined;
  /** The texts that may come before a key, such as `plans.pro.` and `plans.1.`. New keys get the first. */
  starts: string[];
  /** An outer list is closed to the store. */
  isClosed: boolean;
}

function removeWithin(entries: Entries, keys: readonly string[]): void {
  for (const key of entries.keys()) if (keys.some((outer) => isWithin(key, outer))) entries.delete(key);
}

const isSecretKey = (rest: string, list: SettingInfo): boolean =>
  withMembers(list.members ?? []).some(
    (member) => member.secret && member.alternatives.some(({ name }) => `.${rest}`.endsWith(`.${name}`)),
  );

/** Applies what the link does to one list. The store's names for the records stay as they are. */
export function addListEdits(
  entries: Entries,
  view: SaveView,
  [parent, stored]: [Parent, StoredParent],
  setting: Setting,
  info: SettingInfo,
): void {
  const list = getLinkedList(parent, setting, info);
  const below = stored.below.lists?.get(setting);
  const plan = setting.records?.plan;
  if (!below || !plan) return;
  const leaves = getListLeaves(setting, getSchemaView(stored.below.plan, { source: STORE }));
  const listKeys = stored.starts.flatMap((start) => leaves.map(({ key }) => start + key));
  const isClosed = info.leavesFor(STORE).length === 0 || (stored.isClosed && !setting.field.sources);
  const named = toLinkList(below, setting, leaves[0] as LeafInfo, stored.store);
  function getRecordKeys(name: string): string[] {
    const index = named.unordered.indexOf(name);
    return listKeys.flatMap((key) => (index < 0 ? `${key}.${name}` : [`${key}.${name}`, `${key}.${index}`]));
  }

  const order = list.records.map(({ from }) => from ?? named.names.length);
  const { names, created, remaining, text } = rearrange(named, order);
  if (!isClosed && !sameItems(order, [...named.names.keys()])) {
    const before = [...entries];
    const removed = named.names.filter((name) => !names.includes(name));
    const stale = [...removed, ...created.keys(), ...named.unordered.slice(remaining.length), ORDER];
    removeWithin(entries, stale.flatMap(getRecordKeys));
    if (text !== undefined) entries.set(`${listKeys[0]}.${ORDER}`, text);
    // A removed record that the store added by index stays as a blank, so that the later indices leave no gap.
    for (const name of removed)
      if (remaining.includes(name, named.underlyingCount)) entries.set(`${listKeys[0]}.${name}`, '');
    for (const [name, position] of created) {
      const original = named.names[position];
      for (const start of original === undefined ? [] : getRecordKeys(original).reverse()) {
        for (const [key, raw] of before) {
          const rest = key.slice(start.length);
          if (isWithin(key, start) && !isSecretKey(rest, info)) entries.set(`${listKeys[0]}.${name}${rest}`, raw);
        }
      }
    }
  }

  for (const [position, record] of list.records.entries()) {
    const name = names[position] as string;
    if (isClosed && created.has(name)) continue;
    const starts = getRecordKeys(name).map((key) => `${key}.`);
    const recordBelow = below.records[record.from ?? -1] ?? resolve(plan, []);
    const store = stored.store && recordBelow.layers.find((layer) => layer.parent === stored.store);
    for (const [member, memberInfo] of getMembers(list)) {
      const candidate = record.resolution.used[member.index];
      const isLinked = isFrom(candidate, record.linkLayers);
      if (isHiddenValue(memberInfo, candidate)) continue;
      const keys = starts.flatMap((start) => memberInfo.leavesFor(STORE).map(({ key }) => start + key));
      const isCleared = !isLinked && hasClearKey(view, [...record.segments, ...member.segments]);
      if (member.records && !isCleared && !getLinkedList(record, member, memberInfo).isReplaced) {
        addListEdits(entries, view, [record, { below: recordBelow, store, starts, isClosed }], member, memberInfo);
        continue;
      }
      if (isClosed && !member.field.sources) continue;
      const entry =
        isLinked &&
        candidate &&
        (member.records ? toWholeEntry(view, record, member, memberInfo, false) : toStoredEntry(memberInfo, candidate));
      if (!entry && !isCleared) continue;
      if (member.records) removeWithin(entries, keys);
      else for (const key of keys) entries.delete(key);
      if (entry) entries.set(starts[0] + entry[0], entry[1]);
    }
  }
}
