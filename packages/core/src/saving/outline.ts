// A link's keys for a list name the records of the list beneath. Once the store returns a saved copy of the list, the same
// keys would mean something else: an order would apply twice. An outline keeps their meaning, so they can be rewritten.

import type { SettingInfo } from '../describe/fields.js';
import { membersAt } from '../describe/members.js';
import { same } from '../plain-data.js';
import { toLinkPaths } from '../records/link-lists.js';
import { splitAtList } from '../records/order-edit.js';
import type { Setting } from '../resolver/model.js';
import { getLinkedList, getMembers, isFrom, isHiddenValue, type LinkedRecord, type Parent } from './linked-list.js';
import type { SaveView } from './save-view.js';
import { STORE } from './to-stored.js';

/** One of the link's keys for a record. */
interface RecordParam {
  /** The text after the record's name. */
  rest: string;
  text: string;
  /** Save leaves it out, because it is hidden, rejected or closed to the store. */
  isLeftOut: boolean;
}

interface RecordOutline extends Pick<LinkedRecord, 'from' | 'ownName'> {
  params: RecordParam[];
  /** By the member's index. */
  lists: (Outline | undefined)[];
}

/** What a link does to a list of records, as plain data. */
export interface Outline {
  records: RecordOutline[];
  /** Without an order, the link keeps the order of whatever list is beneath it. */
  hasOrder: boolean;
}

/** Returns `undefined` if the link has a whole list, whose meaning does not depend on the list beneath. */
export function getOutline(
  view: SaveView,
  parent: Parent,
  setting: Setting,
  info: SettingInfo,
  absolute: SettingInfo = info,
): Outline | undefined {
  const list = getLinkedList(parent, setting, info);
  if (list.isReplaced) return undefined;

  function toRecord(record: LinkedRecord, position: number): RecordOutline {
    const { from, ownName, segments, resolution, linkLayers } = record;
    function findParams(inner: readonly string[], isLeftOut: boolean, isDeep = false): RecordParam[] {
      const paths = toLinkPaths([...segments, ...inner], view.lists);
      return view.params
        .filter(({ path }) => paths.some((one) => path === one || (isDeep && path.startsWith(`${one}.`))))
        .map(({ key, text, isClear }) => ({
          rest: splitAtList(key, view.page.plan, list.segments)[1],
          text,
          isLeftOut: isLeftOut && !isClear,
        }));
    }
    if (view.params.length === 0) return { from, ownName, params: [], lists: [] };
    const params = findParams([], false);
    const absolutes = membersAt(absolute, position);
    const lists = getMembers(list).map(([member, memberInfo]) => {
      const candidate = resolution.used[member.index];
      const placed = absolutes[member.index] as SettingInfo;
      const inner = member.records && getOutline(view, record, member, memberInfo, placed);
      const isSaved =
        isFrom(candidate, linkLayers) && !isHiddenValue(placed, candidate) && placed.leavesFor(STORE).length > 0;
      if (!inner) params.push(...findParams(member.segments, !isSaved, !!member.records));
      return inner;
    });
    return { from, ownName, params, lists };
  }
  return { records: list.records.map(toRecord), hasOrder: list.hasOrder };
}

/** Returns the outline that gives the same list over the saved list. Both arguments are over the list before the save. */
export function rebaseOutline(outline: Outline, saved: Outline): Outline {
  const positions = outline.records.map(({ from, ownName }) =>
    saved.records.findIndex((other) => other.from === from && other.ownName === ownName),
  );
  const records = outline.records.flatMap((record, index): RecordOutline[] => {
    let position = positions[index] as number;
    const isSaved = position >= 0;
    if (!isSaved && record.from === undefined) return [record];
    // A duplicate that was made after the save starts from the saved copy of its original.
    if (!isSaved) position = saved.records.findIndex(({ from }) => from === record.from);
    const savedRecord = saved.records[position];
    // The save removed this record, and a link cannot bring it back.
    if (!savedRecord) return [];
    const textsOf = ({ params }: RecordOutline, key: string) => params.filter(({ rest }) => rest === key);
    const params = record.params.filter(
      ({ rest, isLeftOut }) => isLeftOut || !same(textsOf(record, rest), textsOf(savedRecord, rest)),
    );
    const lists = record.lists.map((list, at) => {
      const savedList = savedRecord.lists[at];
      return list && savedList ? rebaseOutline(list, savedList) : list;
    });
    return [{ from: position, ownName: isSaved ? undefined : (record.ownName ?? 'copy'), params, lists }];
  });
  const keepsOrder = saved.records.every((_, position) => records[position]?.from === position);
  const addsOnly = records.slice(saved.records.length).every(({ from }) => from === undefined);
  return { records, hasOrder: outline.hasOrder && !(keepsOrder && addsOnly) };
}
