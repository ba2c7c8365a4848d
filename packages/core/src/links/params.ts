import { attempt } from '../issues/refusal.js';
import { same, valueAt } from '../plain-data.js';
import { indexOf, keysOf } from '../resolver/key-index.js';
import type { Plan, Probe, Slot } from '../resolver/model.js';
import { isDependent } from '../resolver/plan.js';
import { linkTexts, toValue } from '../types/format.js';
import { encodePair } from './encode.js';
import { dropImplied, type Settings, workedOutSecrets } from './needed.js';
import { URL_SOURCE } from './targets.js';

type Pair = [key: string, text: string];

function textsOf(value: unknown, { field }: Probe, slot: Slot): string[] {
  const texts = linkTexts(toValue(value, field), field);
  // An `or` skips a blank.
  return texts.length === 1 && texts[0] === '' && slot.isOr && Array.isArray(value) ? ['[]'] : texts;
}

/** The key to write a value with: for an `or`, the first that gives it back. */
function probeFor(value: unknown, slot: Slot, plan: Plan): Probe {
  const probes = indexOf(plan, URL_SOURCE).probes[slot.index] as Probe[];
  if (!slot.isOr || slot.records) return probes[0] as Probe;
  function readsBack(probe: Probe): boolean {
    const texts = attempt(() => textsOf(value, probe, slot), value) ?? [];
    const raw = texts.length > 1 ? texts : texts[0];
    // Fields with one key are tried in order, so it is the first to take the text that counts.
    const values = probes.filter(({ key }) => key === probe.key).map(({ parse }) => raw && attempt(parse, raw));
    return same(
      values.find((one) => one !== undefined && one !== ''),
      toValue(value, probe.field),
    );
  }
  return probes.find(readsBack) ?? (probes[0] as Probe);
}

/** The list is emptied first, so that nothing from below shows through. */
function recordPairs(records: readonly unknown[], key: string, slot: Slot, plan: Plan): Pair[] {
  const indexed = records.flatMap((record, index): Pair[] => {
    const pairs = [...pairsOf(plan, record as object, false).values()].flat();
    return pairs.length > 0
      ? pairs.map(([member, text]) => [`${key}.${index}.${member}`, text])
      : [[`${key}.${index}`, '']];
  });
  return [[key, slot.isOr ? '[]' : ''], ...indexed];
}

function pairsFor(value: unknown, slot: Slot, plan: Plan): Pair[] {
  const probe = probeFor(value, slot, plan);
  if (slot.records && Array.isArray(value)) return recordPairs(value, probe.key, slot, slot.records.plan);
  return textsOf(value, probe, slot).map((text) => [probe.key, text]);
}

/** The values that are given, and that a link may hold. */
function settingsOf(plan: Plan, values: object): Settings {
  const { probes } = indexOf(plan, URL_SOURCE);
  const given = new Map(plan.slots.map((slot) => [slot, valueAt(values, slot.segments)]));
  const secrets = plan.finish ? workedOutSecrets(plan, given) : [];
  return new Map(
    [...given].filter(
      ([slot, value]) => value != null && !slot.secret && probes[slot.index]?.length && !secrets.includes(slot),
    ),
  );
}

/** The keys and texts of each setting to write, in the declared order. */
function pairsOf(plan: Plan, values: object, withDefaults: boolean): Map<Slot, Pair[]> {
  const given = settingsOf(plan, values);
  const needed = new Map(given);
  if (!withDefaults) {
    for (const [slot, value] of given) {
      if (!isDependent(slot) && same(toValue(value, slot.field), slot.field.defaultValue)) needed.delete(slot);
    }
    dropImplied(plan, needed);
  }
  const pairs = new Map([...needed].map(([slot, value]) => [slot, pairsFor(value, slot, plan)]));

  // A key that is written for one setting may set another too, which then has to say what it is.
  const { exact } = indexOf(plan, URL_SOURCE);
  for (const [first] of pairs.values()) {
    for (const other of exact.get(first?.[0] ?? '') ?? []) {
      if (given.has(other) && !pairs.has(other)) pairs.set(other, pairsFor(given.get(other), other, plan));
    }
  }
  return new Map([...pairs].sort(([a], [b]) => a.index - b.index));
}

function memberPairs(plan: Plan, segments: readonly string[], value: unknown): Pair[] {
  const slot = plan.slots.find((one) => one.segments.every((name, at) => name === segments[at]));
  if (!slot || slot.secret) return [];
  const [index, ...rest] = segments.slice(slot.segments.length);
  const [probe] = indexOf(plan, URL_SOURCE).probes[slot.index] ?? [];
  if (index === undefined || !slot.records) return probe ? pairsFor(value, slot, plan) : [];
  // A list that is closed to links may have a member that is open.
  const start = `${probe?.key ?? keysOf(slot.field, URL_SOURCE)[0]}.${index}`;
  if (rest.length === 0) return [[start, '']];
  return memberPairs(slot.records.plan, rest, value).map(([key, text]) => [`${start}.${key}`, text]);
}

const encoded = (pairs: Pair[], prefix: string): string =>
  pairs.map(([key, text]) => encodePair(prefix + key, text)).join('&');

/** The part of a query that sets one member of a record or, for a path that ends in an index, starts that record. */
export const memberParamOf = (plan: Plan, segments: readonly string[], value: unknown, prefix: string): string =>
  encoded(memberPairs(plan, segments, value), prefix);

/** The part of a query for each setting that has a value and that a link may hold. */
export function paramsOf(plan: Plan, values: object, prefix: string, withDefaults: boolean): Map<Slot, string> {
  return new Map([...pairsOf(plan, values, withDefaults)].map(([slot, pairs]) => [slot, encoded(pairs, prefix)]));
}
