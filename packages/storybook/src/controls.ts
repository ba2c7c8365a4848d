import { type Field, type FieldInfo, fields, type SettingInfo } from '@unmarshal/core';
import { fieldAlone, same, typeOf } from '@unmarshal/core/internal';
import type { ArgTypes } from 'storybook/internal/types';
import { choice } from './choice.js';
import { type Control, type Input, plainInput } from './inputs.js';
import { toRecordArgs } from './record-args.js';
import { hasNoJson } from './traits.js';

/** A slider needs a step: about a hundredth of its range, and 1 at the most. */
function stepOf({ step, integer, min = 0, max = 100 }: Field): number {
  return step ?? (integer || max <= min ? 1 : Math.min(1, Number(`1e${Math.floor(Math.log10(max - min)) - 2}`)));
}

/** The input that core suggests, unless Storybook's would change the value. */
function kindOf({ control, field }: FieldInfo): FieldInfo['control'] {
  if (field.parser) return control;
  const { typeControl, item } = typeOf(field);
  // The date control holds a moment, which falls on different days in different zones.
  if (control === 'date' && typeControl === 'day') return 'text';
  // Items whose type reads only text cannot be edited as JSON.
  return control === 'list' && item && !typeOf(item).json ? 'text' : control;
}

const listEditor = (name: string): ArgTypes[string] => ({
  name,
  type: { name: 'array', value: { name: 'enum', value: [] } },
  control: { type: 'object' },
});

/**
 * From its URL, Storybook casts an `object` to one with keys, even an array. It leaves only an `enum` as it is, and
 * with `null` for the members it infers no options to check against.
 */
const ANY_JSON = { name: 'enum' as const, value: null as never };

/** An unset object control starts from `{}`. */
const asList = (arg: unknown): unknown => (same(arg, {}) ? [] : arg);

/** Gives a list's item as the JSON editor holds it, so that the item's type reads it back after an edit. */
function itemWriterOf({ key, field }: FieldInfo): (item: unknown) => unknown {
  const { item } = typeOf(field);
  // Items of a built-in type are JSON already, but for a date.
  if (!item || field.parser || !('definition' in item)) return (one) => (one instanceof Date ? one.toJSON() : one);
  const [{ format }] = fields({ item: fieldAlone({ key, field: item }) }) as [SettingInfo];
  return (one) => (hasNoJson(one, item) ? format(one) : one);
}

/** The control for a setting. */
export function controlOf(info: SettingInfo): Control {
  const { field, format, members, path: name } = info;
  const { min, max, step, of } = field;
  const control = kindOf(info);
  const toInput = (arg: unknown): Input => plainInput(arg, field);
  const asText = (arg: unknown): Input => (typeof arg === 'object' ? toInput(arg) : { raw: String(arg) });

  if (members) {
    return {
      argType: listEditor(name),
      toArg: (value) => toRecordArgs(value, members),
      toInput: (arg) => ({ final: asList(arg) }),
    };
  }
  if (of && ['select', 'radio', 'multi-select'].includes(control)) return choice(info, of);
  switch (control) {
    case 'boolean':
      return {
        argType: { name, type: { name: 'boolean' }, control: { type: control } },
        toArg: Boolean,
        toInput: asText,
      };
    case 'number':
    case 'range': {
      const limits = Object.entries({ min, max, step: control === 'range' ? stepOf(field) : step });
      const given = Object.fromEntries(limits.filter(([, limit]) => limit !== undefined));
      return {
        argType: { name, type: { name: 'number' }, control: { type: control, ...given } },
        // An `or` may hold text as well.
        toArg: (value) => (Number.isNaN(Number(format(value))) ? value : Number(format(value))),
        toInput: asText,
      };
    }
    case 'date':
      // Storybook's date control holds milliseconds.
      return {
        argType: { name, type: { name: 'number' }, control: { type: control } },
        toArg: (value) => new Date(value as Date).getTime(),
        toInput: (arg) => (typeof arg === 'number' ? { raw: new Date(arg).toJSON() ?? `${arg}` } : toInput(arg)),
      };
    case 'list':
      return {
        argType: listEditor(name),
        toArg: (value) => (Array.isArray(value) ? value.map(itemWriterOf(info)) : value),
        toInput: (arg) => toInput(asList(arg)),
      };
    case 'object':
      return {
        argType: { name, type: ANY_JSON, control: { type: control } },
        toArg: (value) => value,
        toInput,
      };
    default:
      return {
        argType: { name, type: { name: 'string' }, control: { type: control === 'color' ? 'color' : 'text' } },
        toArg: format,
        toInput,
      };
  }
}
