import type { Explanation, Issue, Schema } from '@unmarshal/core';
import { same, valueAt } from '@unmarshal/core/internal';
import { explainInputs, type Input, rawOrProp } from './inputs.js';
import { type Values, withValue } from './nested.js';
import { readRecords } from './read-records.js';
import { withoutMembers } from './record-args.js';
import type { Setting } from './settings.js';
import { followsOthers, hasNoText, isOpenToProps } from './traits.js';

/** What a story's args come to. */
export interface Reading {
  /** Everything that the component gets. */
  props: Values;
  /** The part of it that a query has to give. */
  values: Values;
  /** Why a control's content was not used, or a default could not be worked out. */
  errors: Issue[];
}

interface Story {
  schema: Schema;
  args: Values;
  initial: object;
  /** Collects why a member of a record was not used. */
  errors: Issue[];
}

/** An untouched control gives the value that it started from, which its text might not give back exactly. */
function inputOf(setting: Setting, { schema, args, initial, errors }: Story): Input {
  const { name, keptName, path, segments, start, toArg, toInput } = setting;
  // It has no control, but a preset, a default or a rule may depend on it.
  if (!setting.editable) return { final: valueAt(args, segments) };

  const arg = valueAt(args, [name]);
  const nested = name === path ? undefined : valueAt(args, segments);
  const kept = keptName === undefined ? undefined : valueAt(args, [keptName]);
  const atStart = same(arg, toArg(start));
  const untouched = same(arg, valueAt(initial, [name]));
  if (nested != null && untouched && (arg === undefined || atStart || same(arg, toArg(nested)))) {
    return { final: nested };
  }
  if (arg == null) return { final: undefined };
  if (atStart && kept === undefined) return { start };

  const input = toInput(arg);
  if (!setting.members) return rawOrProp(input, setting, schema);
  return { final: readRecords(valueAt(input, ['final']), setting, { path, before: kept ?? nested ?? start, errors }) };
}

/** An example stands in for a missing default, so it has to wait for the presets. */
function explainWithExamples(schema: Schema, settings: Setting[], inputs: Map<string, Input>): Explanation<unknown> {
  const explanation = explainInputs(schema, inputs);
  const examples = settings
    .filter((setting) => followsOthers(setting) && setting.field.exampleValue != null)
    .filter(
      ({ path, segments }) => !('raw' in (inputs.get(path) ?? {})) && valueAt(explanation.config, segments) == null,
    )
    .map((setting): [string, Input] => [
      setting.path,
      { start: withoutMembers(setting.field.exampleValue, setting, ({ secret }) => secret) },
    ]);
  return examples.length > 0 ? explainInputs(schema, new Map([...inputs, ...examples])) : explanation;
}

const brokeRule = (path: string, issues: Issue[]): boolean =>
  issues.some((issue) => issue.code === 'rule' && [issue, ...(issue.others ?? [])].some((one) => one.path === path));

/** A component need not call the hook, so it also gets the values that no control holds. Storybook prints props. */
function propOf(setting: Setting, { config, origins, issues }: Explanation<unknown>): unknown {
  const { path, segments } = setting;
  const { source, secret, applies } = origins[path] ?? {};
  // Storybook drops the arg of a control that it hides.
  const isResolved = followsOthers(setting) || applies === false || brokeRule(path, issues);
  if (secret || (source !== 'props' && !isResolved)) return undefined;
  return withoutMembers(valueAt(config, segments) ?? undefined, setting, (member, memberPath) => {
    const origin = origins[memberPath];
    return origin?.source !== 'props' && (member.secret || origin?.secret === true || !isOpenToProps(member));
  });
}

/** Records from the default or a preset. With their secret members taken out, they would pass for changed ones. */
function isAuthorsList(setting: Setting, inputs: Map<string, Input>, { origins }: Explanation<unknown>): boolean {
  const { members, path, field } = setting;
  const isDefault = 'start' in (inputs.get(path) ?? {}) && field.defaultValue != null;
  return !!members && (isDefault || origins[path]?.source !== 'props');
}

/** Resolves a story's args. `initial` holds them as they were before any control was changed. */
export function readArgs(schema: Schema, settings: readonly Setting[], args: Values, initial: object): Reading {
  const controls = settings.filter(({ editable }) => editable);
  const story: Story = { schema, args, initial, errors: [] };
  const inputs = new Map(settings.map((setting) => [setting.path, inputOf(setting, story)]));
  const explanation = explainWithExamples(schema, controls, inputs);

  const names = new Set(controls.flatMap(({ name, keptName }) => [name, keptName]));
  let props: Values = Object.fromEntries(Object.entries(args).filter(([name]) => !names.has(name)));
  let values: Values = {};
  for (const setting of controls) {
    const value = propOf(setting, explanation);
    props = withValue(props, setting.segments, value);
    if (isAuthorsList(setting, inputs, explanation) || hasNoText(value, setting)) continue;
    const writable = withoutMembers(value, setting, (member, _, given) => hasNoText(given, member));
    values = withValue(values, setting.segments, writable);
  }

  const passedThrough = new Set(settings.filter(({ editable }) => !editable).map(({ path }) => path));
  const errors = explanation.issues.filter(
    ({ code, path = '' }) => code === 'rule' || code === 'default' || (code === 'invalid' && !passedThrough.has(path)),
  );
  return { props, values, errors: [...story.errors, ...errors] };
}
