import { attempt } from '../issues/rejection.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { same, valueAt } from '../plain-data.js';
import type { Plan, Setting } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import { getDeclaredKeys, getSchemaView } from '../resolver/schema-view.js';
import { linkTexts, toValue } from '../types/format.js';
import { encodePair } from './encode.js';
import { dropImplied, findComputedSecrets, type SettingValues } from './needed.js';
import { URL_SOURCE } from './targets.js';

type Pair = [key: string, text: string];

function textsOf(value: unknown, { field }: LeafInfo, setting: Setting): string[] {
  const texts = linkTexts(toValue(value, field), field);
  // An `or` skips a blank.
  return texts.length === 1 && texts[0] === '' && setting.isOr && Array.isArray(value) ? ['[]'] : texts;
}

/** The key to write a value with: for an `or`, the first that gives it back. */
function chooseLeaf(value: unknown, setting: Setting, plan: Plan): LeafInfo {
  const leaves = getSchemaView(plan, URL_SOURCE).leavesBySetting[setting.index] as LeafInfo[];
  if (!setting.isOr || setting.records) return leaves[0] as LeafInfo;
  function readsBack(leaf: LeafInfo): boolean {
    const texts = attempt(() => textsOf(value, leaf, setting), value) ?? [];
    const raw = texts.length > 1 ? texts : texts[0];
    // Fields with one key are tried in order, so it is the first to take the text that counts.
    const values = leaves.filter(({ key }) => key === leaf.key).map(({ parse }) => raw && attempt(parse, raw));
    return same(
      values.find((one) => one !== undefined && one !== ''),
      toValue(value, leaf.field),
    );
  }
  return leaves.find(readsBack) ?? (leaves[0] as LeafInfo);
}

/** The list is emptied first, so that nothing from below shows through. */
function recordPairs(records: readonly unknown[], key: string, setting: Setting, plan: Plan): Pair[] {
  const indexed = records.flatMap((record, index): Pair[] => {
    const pairs = [...pairsOf(plan, record as object, false).values()].flat();
    return pairs.length > 0
      ? pairs.map(([member, text]) => [`${key}.${index}.${member}`, text])
      : [[`${key}.${index}`, '']];
  });
  return [[key, setting.isOr ? '[]' : ''], ...indexed];
}

function pairsFor(value: unknown, setting: Setting, plan: Plan): Pair[] {
  const leaf = chooseLeaf(value, setting, plan);
  if (setting.records && Array.isArray(value)) return recordPairs(value, leaf.key, setting, setting.records.plan);
  return textsOf(value, leaf, setting).map((text) => [leaf.key, text]);
}

/** The values that are given, and that a link may hold. */
function settingsOf(plan: Plan, values: object): SettingValues {
  const { leavesBySetting } = getSchemaView(plan, URL_SOURCE);
  const given = new Map(plan.settings.map((setting) => [setting, valueAt(values, setting.segments)]));
  const secrets = plan.steps.length > 0 ? findComputedSecrets(plan, given) : [];
  return new Map(
    [...given].filter(
      ([setting, value]) =>
        value != null && !setting.secret && leavesBySetting[setting.index]?.length && !secrets.includes(setting),
    ),
  );
}

/** The keys and texts of each setting to write, in the declared order. */
function pairsOf(plan: Plan, values: object, withDefaults: boolean): Map<Setting, Pair[]> {
  const given = settingsOf(plan, values);
  const needed = new Map(given);
  if (!withDefaults) {
    for (const [setting, value] of given) {
      if (!isDependent(setting) && same(toValue(value, setting.field), setting.field.defaultValue))
        needed.delete(setting);
    }
    dropImplied(plan, needed);
  }
  const pairs = new Map([...needed].map(([setting, value]) => [setting, pairsFor(value, setting, plan)]));

  // A key that is written for one setting may set another too, which then has to say what it is.
  const { settingsByKey } = getSchemaView(plan, URL_SOURCE);
  for (const [first] of pairs.values()) {
    for (const other of settingsByKey.get(first?.[0] ?? '') ?? []) {
      if (given.has(other) && !pairs.has(other)) pairs.set(other, pairsFor(given.get(other), other, plan));
    }
  }
  return new Map([...pairs].sort(([a], [b]) => a.index - b.index));
}

function memberPairs(plan: Plan, segments: readonly string[], value: unknown): Pair[] {
  const setting = plan.settings.find((one) => one.segments.every((name, at) => name === segments[at]));
  if (!setting || setting.secret) return [];
  const [index, ...rest] = segments.slice(setting.segments.length);
  const [leaf] = getSchemaView(plan, URL_SOURCE).leavesBySetting[setting.index] ?? [];
  if (index === undefined || !setting.records) return leaf ? pairsFor(value, setting, plan) : [];
  // A list that is closed to links may have a member that is open.
  const start = `${leaf?.key ?? getDeclaredKeys(setting.field, URL_SOURCE)[0]}.${index}`;
  if (rest.length === 0) return [[start, '']];
  return memberPairs(setting.records.plan, rest, value).map(([key, text]) => [`${start}.${key}`, text]);
}

const encoded = (pairs: Pair[], prefix: string): string =>
  pairs.map(([key, text]) => encodePair(prefix + key, text)).join('&');

/** The part of a query that sets one member of a record or, for a path that ends in an index, starts that record. */
export const createMemberParam = (plan: Plan, segments: readonly string[], value: unknown, prefix: string): string =>
  encoded(memberPairs(plan, segments, value), prefix);

/** The part of a query for each setting that has a value and that a link may hold. */
export function createParams(plan: Plan, values: object, prefix: string, withDefaults: boolean): Map<Setting, string> {
  return new Map([...pairsOf(plan, values, withDefaults)].map(([setting, pairs]) => [setting, encoded(pairs, prefix)]));
}
