// Checks the options of each `defineSchema` in a plan, and ties them to its slots.
import { attempt } from '../issues/refusal.js';
import { isObject, isRecord, isWithin, type Values, valueAt } from '../plain-data.js';
import { readingOf } from '../resolver/layer.js';
import type { Slot, Source } from '../resolver/model.js';
import { planOf } from '../resolver/plan.js';
import { checkerOf, parserOf } from '../types/parse.js';
import type { Parse } from '../types/type.js';
import type { Instance } from './instances.js';

const PRESET_SOURCE: Source = { source: 'preset', authored: true };

export interface Default {
  instance: Instance;
  workOut(config: Values): unknown;
  check: Parse;
}

export interface Rule {
  instance: Instance;
  /** By their path in the definition. */
  on: Map<string, Slot>;
  check(config: Values): unknown;
}

function fail(option: string, problem: string): never {
  throw new TypeError(`defineSchema: ${option} ${problem}`);
}

function entriesOf<T>(option: string, value: Record<string, T | undefined> | undefined): [string, T][] {
  if (value !== undefined && !isRecord(value)) fail(option, 'must be an object');
  return Object.entries(value ?? {}).filter((entry): entry is [string, T] => entry[1] !== undefined);
}

/** The slots of the field or holder at a path. */
function slotsAt(path: string, { definition, slots }: Instance, option: string): [path: string, Slot][] {
  const named = planOf(definition.fields).slots.filter((slot) => isWithin(slot.path, path));
  if (named.length === 0) fail(option, `names ${path}, which is not in the schema`);
  const present = named.flatMap((slot): [string, Slot][] =>
    slots.has(slot.path) ? [[slot.path, slots.get(slot.path) as Slot]] : [],
  );
  if (present.length === 0)
    fail(option, `names ${path}, which was left behind or replaced. Keep it with the other fields`);
  return present;
}

function slotAt(path: string, instance: Instance, option: string): Slot {
  slotsAt(path, instance, option);
  return instance.slots.get(path) ?? fail(option, `names ${path}, which is a holder and not a field`);
}

/** Checks a value of the author's as a prop is checked, by the first field of an `or` that takes it. */
function checkerFor({ alternatives }: Slot): Parse {
  const checks = alternatives.map(checkerOf);
  const first = checks[0] as Parse;
  if (checks.length === 1) return first;
  return (value) => {
    for (const check of checks) {
      const checked = attempt(check, value);
      if (checked !== undefined) return checked;
    }
    // None takes it, so the first says why.
    return first(value);
  };
}

const checked = (value: unknown, slot: Slot, option: string, path: string): unknown =>
  attempt(checkerFor(slot), value) ?? fail(option, `has a value for ${path} that the field refuses`);

/** The values of a preset, by path. */
function valuesIn(values: Values, instance: Instance, option: string, above = ''): [path: string, unknown][] {
  return entriesOf(option, values).flatMap(([name, value]): [string, unknown][] => {
    const path = above + name;
    slotsAt(path, instance, option);
    if (instance.slots.has(path)) return value === null ? [] : [[path, value]];
    return isRecord(value)
      ? valuesIn(value, instance, option, `${path}.`)
      : fail(option, `must have an object for ${path}`);
  });
}

/** The member of a choice that a property's name stands for. */
function memberOf(name: string, { alternatives }: Slot): unknown {
  const members = alternatives.map((field) =>
    field.of ? field.of.find((one) => String(one) === name) : attempt(parserOf(field), name),
  );
  return members.find((member) => member !== undefined && !isObject(member));
}

export function bindPresets(instance: Instance): void {
  for (const [choicePath, members] of entriesOf('presets', instance.definition.options.presets)) {
    const choice = slotAt(choicePath, instance, 'presets');
    for (const [name, values] of entriesOf(`presets.${choicePath}`, members)) {
      const option = `presets.${choicePath}.${name}`;
      const member = memberOf(name, choice) ?? fail(option, `names ${name}, which ${choicePath} cannot be`);
      for (const [path, value] of valuesIn(values, instance, option)) {
        const slot = slotAt(path, instance, option);
        if (slot === choice) fail(option, 'sets its own choice');
        const reading = readingOf(PRESET_SOURCE, slot, slot, '', choice.key);
        reading.value = checked(value, slot, option, path);
        if (!choice.secret) reading.raw = member;
        slot.presets = [...(slot.presets ?? []), { choice, member, reading }];
      }
    }
  }
}

export function bindDefaults(instance: Instance, defaults: Map<Slot, Default>): void {
  for (const [path, workOut] of entriesOf('defaults', instance.definition.options.defaults)) {
    const slot = slotAt(path, instance, 'defaults');
    if (typeof workOut !== 'function') fail(`defaults.${path}`, 'must be a function of the config');
    slot.workedOut = true;
    if (!defaults.has(slot)) defaults.set(slot, { instance, workOut, check: checkerFor(slot) });
  }
}

export function bindConditions(instance: Instance): void {
  for (const [target, wanted] of entriesOf('when', instance.definition.options.when)) {
    const option = `when.${target}`;
    const conditions = entriesOf(option, wanted).map(([path, given]) => {
      const slot = slotAt(path, instance, option);
      // An array is one value where the setting is itself a list that takes it.
      const isOne = !Array.isArray(given) || Array.isArray(attempt(checkerFor(slot), given));
      const values = (isOne ? [given] : given).map((value) =>
        value == null ? null : checked(value, slot, option, path),
      );
      if (slot.hidden && values.some((value) => value !== null))
        fail(option, `would show a value of the secret ${path}`);
      return { path: slot.path, key: slot.key, values };
    });
    for (const [, slot] of slotsAt(target, instance, 'when'))
      slot.conditions = [...(slot.conditions ?? []), ...conditions];
  }
}

export function rulesOf(instance: Instance): Rule[] {
  const { rules = [] } = instance.definition.options;
  if (!Array.isArray(rules)) fail('rules', 'must be an array');
  return rules.map((rule, at) => {
    const option = `rules[${at}]`;
    const paths = valueAt(rule, ['on']);
    if (!Array.isArray(paths) || paths.length === 0 || typeof rule.check !== 'function') {
      fail(option, 'must have the paths `on` and a function `check`');
    }
    const on = new Map(paths.flatMap((path) => slotsAt(path, instance, option)));
    // The config must hold what the rule has seen.
    for (const slot of on.values()) slot.whenRefused = undefined;
    return { instance, on, check: (config) => rule.check(config) };
  });
}
