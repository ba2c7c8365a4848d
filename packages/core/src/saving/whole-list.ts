// Writes a list of records as one stored value, if that loses nothing.
import type { SettingInfo } from '../describe/fields.js';
import { withImageNames } from '../describe/images.js';
import { cloneViaJson } from '../describe/values-by-key.js';
import { isPlain, isRecord, isString, isWithin, same, type Values, valueAt } from '../plain-data.js';
import type { WholeList } from '../records/compose.js';
import type { Candidate, Layer, Plan, Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { getSchemaView } from '../resolver/schema-view.js';
import { hasClearKey } from './clear.js';
import {
  getLinkedList,
  getMembers,
  isFrom,
  isHiddenValue,
  type LinkedList,
  type LinkedRecord,
  type Parent,
} from './linked-list.js';
import type { SaveView } from './save-view.js';
import { STORE, toStoredEntry } from './to-stored.js';

/** Returns the object that a record was read from, if it is an item of a whole list. */
export function getItem(list: ResolvedList, record: Resolution): unknown {
  const { value, records = [] }: Partial<WholeList> = list.inputs.at(-1) ?? {};
  return valueAt(value, [`${records.findIndex((layers) => layers.at(-1) === record.layers.at(-1))}`]);
}

export const containsSecret = ({ used, rejected, lists }: Resolution): boolean =>
  [...used, ...rejected].some((candidate) => candidate?.setting.secret || candidate?.secret) ||
  [...(lists?.values() ?? [])].some(({ records }) => records.some(containsSecret));

/** Whether every value in an object is at one of the paths. */
function isDeclared(value: unknown, paths: readonly (readonly string[])[]): boolean {
  if (value === undefined || paths.some((path) => path.length === 0)) return true;
  if (paths.length === 0 || !isPlain(value)) return false;
  const inside = (name: string) => paths.filter(([first]) => first === name).map((path) => path.slice(1));
  return Reflect.ownKeys(value).every((name) => isString(name) && isDeclared(value[name], inside(name)));
}

/** An image without a host is probably bundled, and then its URL changes with the next build. */
const hasBundledImage = (value: unknown, { alternatives }: Setting): boolean =>
  [value].flat().some((item) => !/^https?:/i.test(`${item}`) && !same(withImageNames(item, alternatives), item));

/** Whether a store would give the component exactly what the developer's record gives it for one member. */
function isStorable(given: unknown, member: Setting, info: SettingInfo, record: Resolution): boolean {
  const item = record.layers.at(-1) as Layer;
  // `configurable` fills in the defaults of a stored record, but not of a prop.
  if (given === undefined) return !item.lookup.unchecked || member.field.defaultValue == null;
  const candidate = record.used[member.index];
  if (member.records) return Array.isArray(given) && given.every(isRecord);
  if (!candidate || !isFrom(candidate, [item])) return !!candidate && !member.secret;
  if (item.lookup.unchecked && !same(candidate.value, given)) return false;
  return !member.secret && !hasBundledImage(candidate.value, member) && !!toStoredEntry(info, candidate);
}

function withoutPath(values: Values, [name = '', ...rest]: readonly string[]): Values {
  const { [name]: inner, ...others } = values;
  if (rest.length === 0) return others;
  return isRecord(inner) ? { ...values, [name]: withoutPath(inner, rest) } : values;
}

/** Removes a member from a stored record, whether the record has it by key, by path or inside its holder. */
function withoutMember(record: Values, member: Setting, plan: Plan): Values {
  const { path, segments } = member;
  const { leavesBySetting, settingsByKey } = getSchemaView(plan, { source: STORE });
  // A key that several members share, or a path that is another member's key, must stay for the other member.
  const isOwn = (key: string) => (settingsByKey.get(key) ?? [member]).every((other) => other === member);
  const keys = (leavesBySetting[member.index] ?? []).map(({ key }) => key);
  const places = [[path], segments, ...keys.flatMap((key) => [[key], [...segments.slice(0, -1), key]])];
  return places.filter((place) => isOwn(place.join('.'))).reduce(withoutPath, record);
}

function toWholeRecord(
  view: SaveView,
  list: LinkedList,
  record: LinkedRecord,
  item: unknown,
  isStored: boolean,
): Values | undefined {
  const { resolution, linkLayers, segments } = record;
  const members = getMembers(list);
  const paths = members.map(([member]) => member.segments);
  const isKept = isStored && item !== undefined;
  if (isKept ? containsSecret(resolution) || !same(cloneViaJson(item), item) : !isDeclared(item, paths))
    return undefined;

  let result = isKept ? (item as Values) : {};
  for (const [member, info] of members) {
    const candidate = resolution.used[member.index];
    const given = isKept ? undefined : valueAt(item, member.segments);
    const isLinked = isFrom(candidate, linkLayers);
    // A hidden value from the link is not saved, and it covers the value that the record would keep.
    if (isLinked && isHiddenValue(info, candidate)) {
      if (given === undefined) continue;
      return undefined;
    }
    if (!isKept && item !== undefined && !isStorable(given, member, info, resolution)) return undefined;
    const isCleared = !isLinked && hasClearKey(view, [...segments, ...member.segments]);
    const hasClearKeyInside = isKept && hasClearKey(view, [...segments, ...member.segments], isWithin);
    if (isKept && isCleared) result = withoutMember(result, member, resolution.plan);
    else if (isLinked || given !== undefined || (member.records && hasClearKeyInside)) {
      const entry = member.records
        ? toWholeEntry(view, record, member, info, isStored)
        : toStoredEntry(info, candidate as Candidate);
      if (entry)
        result = { ...(isKept ? withoutMember(result, member, resolution.plan) : result), [entry[0]]: entry[1] };
      else if (given !== undefined || (member.records && info.leavesFor(STORE).length > 0)) return undefined;
    }
  }
  return result;
}

/**
 * Returns a list's key and its whole value, or `undefined` if a store cannot or should not hold some part of it.
 * `isStored` means that the list beneath the link is the store's own.
 */
export function toWholeEntry(
  view: SaveView,
  parent: Parent,
  setting: Setting,
  info: SettingInfo,
  isStored: boolean,
): [string, Values[]] | undefined {
  const [leaf] = info.leavesFor(STORE);
  const list = getLinkedList(parent, setting, info);
  const resolved = parent.resolution.lists?.get(setting) as ResolvedList;
  // The default list of a member is the developer's, even inside a stored record.
  const isStoredList = isStored && !['default', 'preset'].includes(resolved.inputs.at(-1)?.lookup.source ?? '');
  const records = list.records.map((record) => {
    const item = record.from === undefined ? undefined : getItem(resolved, record.resolution);
    return toWholeRecord(view, list, record, item, isStoredList);
  });
  return leaf && records.every((record) => record !== undefined) ? [leaf.key, records] : undefined;
}
