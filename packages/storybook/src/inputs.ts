import {
  type Explanation,
  explain,
  type Field,
  type LookupObject,
  type Schema,
  type SettingInfo,
} from '@unmarshal/core';
import { valueAt } from '@unmarshal/core/internal';
import type { ArgTypes } from 'storybook/internal/types';

/** What an arg stands for: input for the field's parser, a prop, or the value that its control started from. */
export type Input = { raw: unknown } | { final: unknown } | { start: unknown };

/** A Storybook control, and the way between a field's value and the arg that the control holds. */
export interface Control {
  /** It always has a `type`: Storybook drops a URL's arg unless it knows the type to cast it to. */
  argType: ArgTypes[string];
  toArg(value: unknown): unknown;
  toInput(arg: unknown): Input;
}

/** The highest first, so that a broken rule blames what was typed, and not a control that is as it started. */
const KINDS = ['raw', 'final', 'start'] as const;

/** Resolves inputs, given by path. `above` starts the paths in messages. */
export function explainInputs(schema: Schema, inputs: ReadonlyMap<string, Input>, above = ''): Explanation<unknown> {
  const lookups = KINDS.map(
    (kind): LookupObject => ({
      source: 'props',
      final: kind !== 'raw',
      read: (_key, { path }) => valueAt(inputs.get(path), [kind]),
      // A control is labelled with its path, so messages name that.
      locate: (key, leaf) => ({ key: above + (leaf?.path ?? key) }),
    }),
  );
  return explain(lookups, schema);
}

/** A custom parser expects text, so anything else is a value that a story gave. */
export const plainInput = (arg: unknown, { parser }: Field): Input =>
  parser && typeof arg !== 'string' ? { final: arg } : { raw: arg };

const NO_VALUE = Symbol('no value');

/** Takes raw input as a prop where that is what it is: a value that is not text, or a colour such as `inherit`. */
export function rawOrProp(input: Input, { path, alternatives }: SettingInfo, schema: Schema): Input {
  // A prop would get round these two.
  if (!('raw' in input) || alternatives.some(({ parser, validate }) => parser || validate)) return input;
  function accepts(one: Input): boolean {
    const { issues } = explainInputs(schema, new Map([[path, one]]));
    return !issues.some((issue) => issue.code === 'invalid' && issue.path === path);
  }

  const { raw } = input;
  const asProp = { final: raw };
  const isText = [raw].flat().some((one) => typeof one === 'string');
  if ((isText || alternatives.length > 1) && accepts(input)) return input;
  // A type that does not check its props would take any text that its parser has just refused.
  if (isText && accepts({ final: Array.isArray(raw) ? [NO_VALUE] : NO_VALUE })) return input;
  return accepts(asProp) ? asProp : input;
}
