import { explain, type Issue, type LookupObject, type Props, type Schema } from '@unmarshal/core';
import { same, valueAt } from '@unmarshal/core/bindings';
import type { Input } from './controls.js';
import { type Values, withValue } from './nested.js';
import { type Setting, settingsOf } from './settings.js';

/** Args as the controls hold them, one for each field: `colors__background`. They fit any component's stories. */
export type FlatArgs = { [name: `${string}__${string}`]: unknown };

/** What a story's args come to. */
export interface Reading {
  /** Everything that the component gets. */
  props: Values;
  /** The part of it that has controls. */
  values: Values;
  /** Why a control's content was not used. */
  errors: Issue[];
}

const controlsOf = (schema: Schema): Setting[] => settingsOf(schema).filter(({ editable }) => editable);

/** The args that show these values in the controls. Other controls hold their default, or else their `exampleValue`. */
export function toArgs<S>(schema: S & Schema, values?: Props<S>): FlatArgs {
  const args = controlsOf(schema).map(({ name, segments, start, toArg }) => [
    name,
    toArg(valueAt(values, segments) ?? start),
  ]);
  return Object.fromEntries(args.filter(([, arg]) => arg !== undefined));
}

/** The arg that makes a control show what a story gives as an ordinary prop. */
export function initialArg({ name, path, segments, start, argType, toArg }: Setting, storyArgs: Values): unknown {
  const arg = valueAt(storyArgs, [name]);
  if (name === path) return typeof arg === 'object' || argType.options ? toArg(arg) : arg;
  const isSet = arg !== undefined && !same(arg, toArg(start));
  return isSet ? arg : (toArg(valueAt(storyArgs, segments)) ?? arg);
}

/** An untouched control gives the value that it started from, which its text might not give back exactly. */
function inputOf({ name, path, segments, start, toArg, toInput }: Setting, args: Values, initial: object): Input {
  const arg = valueAt(args, [name]);
  const nested = name === path ? undefined : valueAt(args, segments);
  const atStart = same(arg, toArg(start));
  const untouched = same(arg, valueAt(initial, [name]));
  if (nested != null && untouched && (arg === undefined || atStart || same(arg, toArg(nested)))) {
    return { final: nested };
  }
  if (arg == null) return { final: undefined };
  return atStart ? { final: start } : toInput(arg);
}

/** Resolves a story's args. `initial` holds them as they were before any control was changed. */
export function readArgs(schema: Schema, args: Values, initial: object): Reading {
  const settings = controlsOf(schema);
  const inputs = new Map(settings.map((setting) => [setting.path, inputOf(setting, args, initial)]));
  const lookupOf = (kind: 'raw' | 'final'): LookupObject => ({
    source: 'props',
    final: kind === 'final',
    read: (_key, { path }) => valueAt(inputs.get(path), [kind]),
    // A control is labelled with its path, so messages name that.
    locate: (key, leaf) => ({ key: leaf?.path ?? key }),
  });
  const { config, origins, issues } = explain([lookupOf('final'), lookupOf('raw')], schema);

  const names = new Set(settings.map(({ name }) => name));
  let props: Values = Object.fromEntries(Object.entries(args).filter(([name]) => !names.has(name)));
  let values: Values = {};
  for (const { path, segments } of settings) {
    const value = origins[path]?.source === 'props' ? valueAt(config, segments) : undefined;
    props = withValue(props, segments, value);
    values = withValue(values, segments, value);
  }
  return { props, values, errors: issues.filter(({ code }) => code === 'invalid') };
}

/** The nested props that these args stand for. Other args pass through, and one that does not parse is left out. */
export function fromArgs<S extends Schema>(schema: S, args: object): Props<S> {
  const initial = Object.entries(toArgs(schema)).filter(([name]) => Object.hasOwn(args, name));
  return readArgs(schema, args as Values, Object.fromEntries(initial)).props as Props<S>;
}
