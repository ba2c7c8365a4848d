import type { Props, PropsInput, Schema } from '@unmarshal/core';
import { same, typeOf, valueAt } from '@unmarshal/core/internal';
import type { Values } from './nested.js';
import { readArgs } from './read-args.js';
import { type Setting, settingsOf } from './settings.js';
import { hasNoText } from './traits.js';

/** Args as the controls hold them, one for each field: `colors__background`. They fit any component's stories. */
export type FlatArgs = { [name: `${string}__${string}`]: unknown };

/** The arg for a value that nothing else keeps, so that one with no text has to stay as it is. */
const argFor = (value: unknown, setting: Setting): unknown =>
  !setting.argType.options && hasNoText(value, setting) ? value : setting.toArg(value);

/**
 * The args that show these values in the controls. Other controls hold their default, or else their `exampleValue`.
 * One that follows a preset or a worked-out default gets no arg.
 */
export function toArgs<S>(schema: S & Schema, values?: PropsInput<S>): FlatArgs {
  const args = settingsOf(schema)
    .filter(({ editable }) => editable)
    .map((setting) => [
      setting.name,
      argFor(valueAt(values, setting.segments), setting) ?? setting.toArg(setting.start),
    ]);
  return Object.fromEntries(args.filter(([, arg]) => arg !== undefined));
}

/** Whether an arg is a value, such as a duration's number, that a text control would not show. */
function needsText(arg: unknown, { control, field, alternatives }: Setting): boolean {
  // What these give might not come back from its text.
  if (field.parser || field.validate || alternatives.length > 1) return false;
  return control === 'text' && typeof arg !== 'string' && typeOf(field).propTypescript !== 'string';
}

/** The arg that makes a control show what a story gives as an ordinary prop. */
export function initialArg(setting: Setting, storyArgs: Values): unknown {
  const { name, path, segments, start, argType, toArg } = setting;
  const arg = valueAt(storyArgs, [name]);
  if (name === path)
    return typeof arg === 'object' || argType.options || needsText(arg, setting) ? argFor(arg, setting) : arg;
  const isSet = arg !== undefined && !same(arg, toArg(start));
  return isSet ? arg : (toArg(valueAt(storyArgs, segments)) ?? arg);
}

/** The story's own records, if it has any. */
export function keptArg({ name, start, toArg }: Setting, storyArgs: Values): unknown {
  const arg = valueAt(storyArgs, [name]);
  return same(arg, toArg(start)) ? undefined : arg;
}

/** The nested props that these args stand for. Other args pass through, and one that does not parse is left out. */
export function fromArgs<S extends Schema>(schema: S, args: object): Props<S> {
  const initial = Object.entries(toArgs(schema)).filter(([name]) => Object.hasOwn(args, name));
  return readArgs(schema, settingsOf(schema), args as Values, Object.fromEntries(initial)).props as Props<S>;
}
