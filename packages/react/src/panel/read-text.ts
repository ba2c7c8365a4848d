import {
  explain,
  type Field,
  type Issue,
  type Leaf,
  type Lookup,
  propsLookup,
  queryLookup,
  type SettingInfo,
} from '@unmarshal/core';
import { fieldAlone, same } from '@unmarshal/core/internal';

/** One of a setting's leaves, as a schema of its own to try a text on. */
interface Trial {
  leaf: Leaf;
  schema: { value: Field };
}

const trialOf = (leaf: Leaf): Trial => ({ leaf, schema: { value: fieldAlone(leaf) } });

const trials = /* @__PURE__ */ new WeakMap<SettingInfo, Trial[]>();

/** They are kept, since a new schema would be planned again at each keystroke. */
function trialsOf(info: SettingInfo): Trial[] {
  const known = trials.get(info) ?? info.leavesFor('url').map(trialOf);
  trials.set(info, known);
  return known;
}

function read({ leaf, schema }: Trial, text: string, fallback: Lookup = []) {
  const { config, origins, issues } = explain([queryLookup({ [leaf.key]: text }), fallback], schema);
  // A record's misspelt member is only a warning, but writing the list would drop it in silence.
  const problem = issues.find(
    ({ source, severity, code }) => source === 'url' && (severity === 'error' || code === 'unknown-key'),
  );
  return { problem, value: origins.value?.source === 'url' ? (config.value as unknown) : undefined };
}

/** Whether a value has no way back to text, so that the text it came from has to be written. */
function isOneWay(value: unknown, trial: Trial, info: SettingInfo): boolean {
  const { serialize, parser, validate } = trial.leaf.field;
  if (serialize || info.members) return false;
  const text = info.format(value);
  const back = read(trial, text).value;
  if (parser || validate) return !same(back, value);
  // A defined type may give instances of a class, which only their text can compare.
  return back === undefined || info.format(back) !== text;
}

/** What to write for typed text: `undefined` for a blank that means absent, and no result if the text is refused. */
export function readText(info: SettingInfo, text: string): { value: unknown } | undefined {
  for (const trial of trialsOf(info)) {
    const { problem, value } = read(trial, text);
    if (!problem) return { value: value !== undefined && isOneWay(value, trial, info) ? text : value };
  }
  return undefined;
}

/** Why typed text is refused, and which value stays in use. */
export function problemWith(info: SettingInfo, text: string, value?: unknown, source = 'default'): Issue | undefined {
  return read(trialsOf(info)[0] ?? trialOf(info), text, { ...propsLookup({ value }), source }).problem;
}
