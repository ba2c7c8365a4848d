// Converts values to the encoded parameters of a query string.
import { attempt } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { same, valueAt } from '../plain-data.js';
import type { Plan, Setting } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import { getDeclaredKeys, getSchemaView } from '../resolver/schema-view.js';
import { ORDER } from '../spelling.js';
import { linkTexts, toValue } from '../types/format.js';
import { isLocalUrl } from '../types/url.js';
import { encodePair } from './encode.js';
import { dropImplied, findComputedSecrets, type SettingValues } from './needed.js';
import { URL_SOURCE } from './targets.js';

type Pair = [key: string, text: string];

function toTexts(value: unknown, { field }: LeafInfo, setting: Setting): string[] {
  const texts = linkTexts(toValue(value, field), field);
  // An `or` ignores a blank value, so an empty list is written as JSON.
  return texts.length === 1 && texts[0] === '' && setting.isOr && Array.isArray(value) ? ['[]'] : texts;
}

/** Returns the leaf to write a value with. For an `or`, that is the first leaf that reads the same value back. */
function chooseLeaf(value: unknown, setting: Setting, plan: Plan): LeafInfo {
  const leaves = getSchemaView(plan, URL_SOURCE).leavesBySetting[setting.index] as LeafInfo[];
  if (!setting.isOr || setting.records) return leaves[0] as LeafInfo;
  function readsBack(leaf: LeafInfo): boolean {
    const texts = attempt(() => toTexts(value, leaf, setting), value) ?? [];
    const raw = texts.length > 1 ? texts : texts[0];
    // Fields that share a key are tried in order, so the first field that accepts the text decides the value.
    const values = leaves.filter(({ key }) => key === leaf.key).map(({ parse }) => raw && attempt(parse, raw));
    return same(
      values.find((parsed) => parsed !== undefined && parsed !== ''),
      toValue(value, leaf.field),
    );
  }
  return leaves.find(readsBack) ?? (leaves[0] as LeafInfo);
}

/** The first pair empties the list, so that the records of lower sources are not merged in. */
function getRecordPairs(records: readonly unknown[], key: string, setting: Setting, plan: Plan): Pair[] {
  const indexed = records.flatMap((record, index): Pair[] => {
    const pairs = [...getPairsBySetting(plan, record as object, false).values()].flat();
    return pairs.length > 0
      ? pairs.map(([member, text]) => [`${key}.${index}.${member}`, text])
      : [[`${key}.${index}`, '']];
  });
  return [[key, setting.isOr ? '[]' : ''], ...indexed];
}

/** Whether a value has a URL such as `data:` or `blob:`, which a prop may give but the setting rejects in a link. */
function hasUnreadableUrl(value: unknown, setting: Setting, plan: Plan): boolean {
  if (![value].flat().some(isLocalUrl)) return false;
  const leaf = chooseLeaf(value, setting, plan);
  const texts = toTexts(value, leaf, setting);
  return attempt(leaf.parse, texts.length > 1 ? texts : texts[0]) === undefined;
}

function getSettingPairs(value: unknown, setting: Setting, plan: Plan): Pair[] {
  const leaf = chooseLeaf(value, setting, plan);
  if (setting.records && Array.isArray(value)) return getRecordPairs(value, leaf.key, setting, setting.records.plan);
  return toTexts(value, leaf, setting).map((text) => [leaf.key, text]);
}

/** Returns the given values that a link may contain. */
function getWritableValues(plan: Plan, values: object): SettingValues {
  const { leavesBySetting } = getSchemaView(plan, URL_SOURCE);
  const given = new Map(plan.settings.map((setting) => [setting, valueAt(values, setting.segments)]));
  const secrets = plan.steps.length > 0 ? findComputedSecrets(plan, given) : [];
  return new Map(
    [...given].filter(
      ([setting, value]) =>
        value != null &&
        !setting.secret &&
        leavesBySetting[setting.index]?.length &&
        !secrets.includes(setting) &&
        !hasUnreadableUrl(value, setting, plan),
    ),
  );
}

/** Returns the pairs to write for each setting, in the order of declaration. */
function getPairsBySetting(plan: Plan, values: object, withDefaults: boolean): Map<Setting, Pair[]> {
  const given = getWritableValues(plan, values);
  const needed = new Map(given);
  if (!withDefaults) {
    for (const [setting, value] of given) {
      if (!isDependent(setting) && same(toValue(value, setting.field), setting.field.defaultValue))
        needed.delete(setting);
    }
    dropImplied(plan, needed);
  }
  const pairs = new Map([...needed].map(([setting, value]) => [setting, getSettingPairs(value, setting, plan)]));

  // A key that is written for one setting may also set another, so that setting's own value must be written too.
  const { settingsByKey } = getSchemaView(plan, URL_SOURCE);
  for (const [first] of pairs.values()) {
    for (const other of settingsByKey.get(first?.[0] ?? '') ?? []) {
      if (given.has(other) && !pairs.has(other)) pairs.set(other, getSettingPairs(given.get(other), other, plan));
    }
  }
  return new Map([...pairs].sort(([a], [b]) => a.index - b.index));
}

/** Returns the setting that a path starts with. */
export const findSetting = (plan: Plan, segments: readonly string[]): Setting | undefined =>
  plan.settings.find((setting) => setting.segments.every((name, at) => name === segments[at]));

function getMemberPairs(plan: Plan, segments: readonly string[], value: unknown): Pair[] {
  const setting = findSetting(plan, segments);
  if (!setting || setting.secret) return [];
  const [index, ...rest] = segments.slice(setting.segments.length);
  const [leaf] = getSchemaView(plan, URL_SOURCE).leavesBySetting[setting.index] ?? [];
  if (index === undefined || !setting.records)
    return leaf && value != null && !hasUnreadableUrl(value, setting, plan)
      ? getSettingPairs(value, setting, plan)
      : [];
  // A list that is closed to links may have a member that is open.
  const start = `${leaf?.key ?? getDeclaredKeys(setting.field, URL_SOURCE)[0]}.${index}`;
  if (index === ORDER) return value === undefined ? [] : [[start, `${value}`]];
  if (rest.length === 0) return [[start, '']];
  return getMemberPairs(setting.records.plan, rest, value).map(([key, text]) => [`${start}.${key}`, text]);
}

const encodePairs = (pairs: Pair[], scope: string): string =>
  pairs.map(([key, text]) => encodePair(scope + key, text)).join('&');

/** Encodes the keys of records. The `:` and `@` in a record's name are left readable, as they are in a value. */
export const encodeRecordPairs = (pairs: Pair[], scope: string): string =>
  encodePairs(pairs, scope).replace(/%3A|%40/g, decodeURIComponent);

/** Returns the query text that sets one member of a record. If the path ends in an index, it adds an empty record. */
export const createMemberParam = (plan: Plan, segments: readonly string[], value: unknown, scope: string): string =>
  encodeRecordPairs(getMemberPairs(plan, segments, value), scope);

/** Returns the query text for each setting that has a value and that a link may contain. */
export function createParams(plan: Plan, values: object, scope: string, withDefaults: boolean): Map<Setting, string> {
  return new Map(
    [...getPairsBySetting(plan, values, withDefaults)].map(([setting, pairs]) => [setting, encodePairs(pairs, scope)]),
  );
}
