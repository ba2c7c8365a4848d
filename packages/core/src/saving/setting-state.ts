// Compares what the link sets with what the store holds, one setting at a time.
import type { SettingInfo } from '../describe/fields.js';
import { isWithin, sameItems, type Values } from '../plain-data.js';
import { isIndex } from '../records/record-names.js';
import type { Candidate, Layer, Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { resolve } from '../resolver/resolve.js';
import { hasClearKey } from './clear.js';
import { findSavedMembers } from './clearable.js';
import { getLinkedList, isFrom, isHiddenValue, type Parent } from './linked-list.js';
import { addListEdits } from './list-edits.js';
import { getOutline, type Outline } from './outline.js';
import { getSaveValue } from './save-values.js';
import type { SaveView } from './save-view.js';
import { getStoreLayers, readStored } from './store.js';
import { STORE, toStoredEntry } from './to-stored.js';
import { containsSecret, toWholeEntry } from './whole-list.js';

export interface SettingState {
  path: string;
  /** The setting's keys that the store returns, without the scope. */
  stored: Values;
  /** The keys that the store should have instead, or `undefined` if the link asks for no change. */
  wanted: Values | undefined;
  /** The value on the page and the value beneath the link, as `values` would have them. */
  value: Values;
  valueBelow: Values;
  /** A source between the link and the store sets the value, so saving it does not change the page. */
  isOutranked: boolean;
  /** The paths of the setting and its members, if they have a saved value that can be cleared. */
  clearable: string[];
  /** The paths whose saved value Save will clear. */
  cleared: string[];
  /** The link has a visible value that is rejected, or that a store cannot hold. */
  hasLeftovers: boolean;
  /** The link's keys for the setting, without secrets. */
  params: string[][];
  /** The setting is a list in which some record has no id. */
  namesByIndex: boolean;
  /** For a list of records that the link does not replace. */
  outline: Outline | undefined;
}

const getBottomLayers = (list: ResolvedList | undefined) => list?.records.map(({ layers }) => layers.at(-1)) ?? [];

/** Whether a list may be saved whole: it is the store's, or a developer's that no flag or preset has a part in. */
function isPlainList({ inputs, arrangement }: ResolvedList, store: Layer | undefined): boolean {
  const [base] = inputs;
  if (!base) return true;
  const isOwn = isFrom(base, store ? [store] : []) || base.lookup.final || base.lookup.source === 'default';
  return !!isOwn && base.lookup.source !== 'preset' && inputs.length === 1 && !arrangement;
}

const isWhole = (list: ResolvedList | undefined, store: Layer): boolean =>
  !!list && isPlainList(list, store) && !list.records.some(containsSecret);

function getWantedList(
  view: SaveView,
  root: Parent,
  [setting, info]: [Setting, SettingInfo],
  store: Layer | undefined,
  stored: Values,
): Values | undefined {
  const { below } = view;
  const list = below.lists?.get(setting) as ResolvedList;
  const { isReplaced } = getLinkedList(root, setting, info);
  const isStored = isFrom(list.inputs[0], store ? [store] : []);
  const whole = (isReplaced || isPlainList(list, store)) && toWholeEntry(view, root, setting, info, isStored);
  if (whole || isReplaced) return whole ? Object.fromEntries([whole]) : undefined;

  // The store's keys name the records of the sources beneath the store, whatever higher sources do to their members.
  const fromStore = store && resolve(below.plan, below.layers.slice(below.layers.indexOf(store)));
  const isInUse = !!fromStore && sameItems(getBottomLayers(fromStore.lists?.get(setting)), getBottomLayers(list));
  const entries = new Map(isInUse ? Object.entries(stored) : []);
  const storedParent = { below: isInUse ? fromStore : below, store, starts: [''], isClosed: false };
  addListEdits(entries, view, [root, storedParent], setting, info);
  return Object.fromEntries(entries);
}

/** Whether a candidate is an empty text that would otherwise be saved in place of no value at all. */
function isEmptied({ value, setting }: Candidate, below: Resolution, store: Layer | undefined): boolean {
  if (value !== '' || setting.field.required || setting.field.defaultValue != null) return false;
  const otherLayers = below.layers.filter((layer) => layer !== store);
  return !resolve(below.plan, otherLayers).used[setting.index];
}

const isRejected = ({ rejected, pendingIssues }: Resolution, setting: Setting, link: readonly Layer[]): boolean =>
  [
    ...rejected,
    ...(pendingIssues ?? []).filter(({ severity }) => severity === 'error').map(({ candidate }) => candidate),
  ].some((candidate) => candidate.setting === setting && isFrom(candidate, link));

/** Whether the link sets a visible part of a setting that is rejected, or closed to the store. */
function hasLeftovers(parent: Parent, setting: Setting, info: SettingInfo, isClosed = false): boolean {
  const { resolution, linkLayers } = parent;
  const candidate = resolution.used[setting.index];
  if (isHiddenValue(info, candidate)) return false;
  if (isRejected(resolution, setting, linkLayers)) return true;
  if (!candidate || !isFrom(candidate, linkLayers)) return false;
  const isOpen = info.leavesFor(STORE).length > 0 && (!isClosed || !!setting.field.sources);
  if (!setting.records) return !isOpen || !toStoredEntry(info, candidate);
  const { records, hasOrder, isReplaced } = getLinkedList(parent, setting, info);
  if (!isOpen && (hasOrder || isReplaced)) return true;
  const members = setting.records.plan.settings;
  return records.some((record) =>
    members.some((member) => hasLeftovers(record, member, info.members?.[member.index] as SettingInfo, !isOpen)),
  );
}

function getSettingState(view: SaveView, stores: Layer[], setting: Setting, info: SettingInfo): SettingState {
  const { page, below, link } = view;
  const { path, index, segments, records } = setting;
  const root: Parent = { resolution: page, segments: [], linkLayers: link ? [link] : [] };
  const store = stores.find((layer) => Object.keys(readStored(layer, setting)).length > 0) ?? stores[0];
  const stored = store ? readStored(store, setting) : {};
  const params = view.params.filter((param) => isWithin(param.path, path) && !param.secret);
  const candidate = page.used[index];
  const linked = isFrom(candidate, root.linkLayers) ? candidate : undefined;
  const isCleared = linked ? isEmptied(linked, below, store) : hasClearKey(view, segments);
  const canClear = store?.lookup.source === STORE && Object.keys(stored).length > 0;

  // If a stored list has to be saved as edits, no edit can remove a member from the list itself.
  const isOwnMember = (layer: Layer) =>
    !!layer.parent || (!!store && isFrom(below.used[index], [store]) && isWhole(below.lists?.get(setting), store));
  const members = records && canClear ? findSavedMembers(view, [root, below], setting, info, isOwnMember) : [];
  const clearedMembers = members.filter((member) => member.isCleared);

  function getWanted(): Values | undefined {
    if (isCleared) return {};
    if (records) return params.length > 0 ? getWantedList(view, root, [setting, info], store, stored) : undefined;
    const entry = linked && toStoredEntry(info, linked);
    return entry && Object.fromEntries([entry]);
  }
  const base = below.lists?.get(setting)?.inputs.at(-1) ?? below.used[index];
  const baseAt = below.layers.findIndex((layer) => isFrom(base, [layer]));
  return {
    path,
    stored,
    wanted: getWanted(),
    value: getSaveValue(page, setting, info),
    valueBelow: getSaveValue(below, setting, info),
    isOutranked: !!store && baseAt >= 0 && baseAt < below.layers.indexOf(store),
    clearable: canClear ? [path, ...members.map((member) => member.path)] : [],
    cleared: isCleared ? [path] : clearedMembers.map((member) => member.path),
    hasLeftovers: params.length > 0 && hasLeftovers(root, setting, info),
    params: params.map(({ key, text }) => [key, text]),
    namesByIndex: view.lists.get(path)?.names.some(isIndex) ?? false,
    outline: records && !isCleared ? getOutline(view, root, setting, info) : undefined,
  };
}

/** Returns the state of each setting that the panel shows. */
export function getSettingStates(view: SaveView): SettingState[] {
  const stores = getStoreLayers(view);
  return view.page.plan.settings.flatMap((setting) => {
    const info = view.infos[setting.index] as SettingInfo;
    return isHiddenValue(info, view.page.used[setting.index]) ? [] : getSettingState(view, stores, setting, info);
  });
}
