// Validates the options of each `defineSchema` call in a plan, and attaches them to the plan's settings.
import { attempt } from '../issues/rejection.js';
import { isObject, isRecord, isWithin, type Values, valueAt } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import type { Setting, Source } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { createParser, createPropChecker } from '../types/parse.js';
import type { Parse } from '../types/type.js';
import type { Instance } from './instances.js';

const PRESET_SOURCE: Source = { source: 'preset', trusted: true };

export interface ComputedDefault {
  instance: Instance;
  compute(config: Values): unknown;
  check: Parse;
}

export interface Rule {
  instance: Instance;
  /** The settings that the rule reads. */
  settings: Setting[];
  /** The same settings in the schema that was passed to `defineSchema`, whose paths `check` uses. */
  declared: Setting[];
  check(config: Values): unknown;
}

function fail(option: string, problem: string): never {
  throw new TypeError(`defineSchema: ${option} ${problem}`);
}

function entriesOf<T>(option: string, value: Record<string, T | undefined> | undefined): [string, T][] {
  if (value !== undefined && !isRecord(value)) fail(option, 'must be an object');
  return Object.entries(value ?? {}).filter((entry): entry is [string, T] => entry[1] !== undefined);
}

/** Returns the settings of the field or holder at a path, each with its path in the original schema. */
function findSettings(path: string, { definition, settings }: Instance, option: string): [path: string, Setting][] {
  const named = getPlan(definition.fields).settings.filter((setting) => isWithin(setting.path, path));
  if (named.length === 0) fail(option, `names ${path}, which is not in the schema`);
  const present = named.flatMap((setting): [string, Setting][] =>
    settings.has(setting.path) ? [[setting.path, settings.get(setting.path) as Setting]] : [],
  );
  if (present.length === 0)
    fail(option, `names ${path}, which was left behind or replaced. Keep it with the other fields`);
  return present;
}

function findSetting(path: string, instance: Instance, option: string): Setting {
  findSettings(path, instance, option);
  return instance.settings.get(path) ?? fail(option, `names ${path}, which is a holder and not a field`);
}

/** Returns a function that checks the author's values like props. In an `or`, the first field that accepts wins. */
function createChecker({ alternatives }: Setting): Parse {
  const checks = alternatives.map(createPropChecker);
  const first = checks[0] as Parse;
  if (checks.length === 1) return first;
  return (value) => {
    for (const check of checks) {
      const checked = attempt(check, value);
      if (checked !== undefined) return checked;
    }
    // No field accepts the value, so the first field reports why.
    return first(value);
  };
}

const checkValue = (value: unknown, setting: Setting, option: string, path: string): unknown =>
  attempt(createChecker(setting), value) ?? fail(option, `has a value for ${path} that the field refuses`);

/** Returns the values of a preset, each with its path. */
function getPresetValues(
  values: Values,
  instance: Instance,
  option: string,
  pathStart = '',
): [path: string, unknown][] {
  return entriesOf(option, values).flatMap(([name, value]): [string, unknown][] => {
    const path = pathStart + name;
    findSettings(path, instance, option);
    if (instance.settings.has(path)) return value === null ? [] : [[path, value]];
    return isRecord(value)
      ? getPresetValues(value, instance, option, `${path}.`)
      : fail(option, `must have an object for ${path}`);
  });
}

/** Returns the value of a choice that a preset's name stands for. */
function findChoice(name: string, { alternatives }: Setting): unknown {
  const members = alternatives.map((field) =>
    field.of ? field.of.find((member) => String(member) === name) : attempt(createParser(field), name),
  );
  return members.find((member) => member !== undefined && !isObject(member));
}

export function bindPresets(instance: Instance): void {
  for (const [choicePath, members] of entriesOf('presets', instance.definition.options.presets)) {
    const choice = findSetting(choicePath, instance, 'presets');
    for (const [name, values] of entriesOf(`presets.${choicePath}`, members)) {
      const option = `presets.${choicePath}.${name}`;
      const member = findChoice(name, choice) ?? fail(option, `names ${name}, which ${choicePath} cannot be`);
      for (const [path, value] of getPresetValues(values, instance, option)) {
        const setting = findSetting(path, instance, option);
        if (setting === choice) fail(option, 'sets its own choice');
        const candidate = createCandidate(PRESET_SOURCE, setting, choice.key);
        candidate.value = checkValue(value, setting, option, path);
        if (!choice.secret) candidate.raw = member;
        setting.presets = [...(setting.presets ?? []), { choice, member, candidate }];
      }
    }
  }
}

export function bindDefaults(instance: Instance, defaults: Map<Setting, ComputedDefault>): void {
  for (const [path, compute] of entriesOf('defaults', instance.definition.options.defaults)) {
    const setting = findSetting(path, instance, 'defaults');
    if (typeof compute !== 'function') fail(`defaults.${path}`, 'must be a function of the config');
    setting.isComputed = true;
    if (!defaults.has(setting)) defaults.set(setting, { instance, compute, check: createChecker(setting) });
  }
}

export function bindConditions(instance: Instance): void {
  for (const [target, wanted] of entriesOf('when', instance.definition.options.when)) {
    const option = `when.${target}`;
    const conditions = entriesOf(option, wanted).map(([path, given]) => {
      const setting = findSetting(path, instance, option);
      // An array lists alternatives, unless the setting is itself a list that accepts the array.
      const isSingle = !Array.isArray(given) || Array.isArray(attempt(createChecker(setting), given));
      const values = (isSingle ? [given] : given).map((value) =>
        value == null ? null : checkValue(value, setting, option, path),
      );
      if (setting.containsSecret && values.some((value) => value !== null))
        fail(option, `would show a value of the secret ${path}`);
      return { path: setting.path, key: setting.key, values };
    });
    for (const [, setting] of findSettings(target, instance, 'when'))
      setting.conditions = [...(setting.conditions ?? []), ...conditions];
  }
}

export function bindRules(instance: Instance): Rule[] {
  const { rules = [] } = instance.definition.options;
  if (!Array.isArray(rules)) fail('rules', 'must be an array');
  return rules.map((rule, at) => {
    const option = `rules[${at}]`;
    const paths = valueAt(rule, ['on']);
    if (!Array.isArray(paths) || paths.length === 0 || typeof rule.check !== 'function') {
      fail(option, 'must have the paths `on` and a function `check`');
    }
    const on = new Map(paths.flatMap((path) => findSettings(path, instance, option)));
    // The config must contain the values that the rule saw.
    for (const setting of on.values()) setting.whenRejected = undefined;
    const declared = getPlan(instance.definition.fields).settings.filter(({ path }) => on.has(path));
    return { instance, settings: [...on.values()], declared, check: (config) => rule.check(config) };
  });
}
