import type { Field, FieldInfo, SettingInfo } from '@unmarshal/core';
import { labelOfMember, same, typeOf } from '@unmarshal/core/bindings';
import type { ArgTypes } from 'storybook/internal/types';
import { type Input, plainInput } from './inputs.js';
import { toRecordArgs } from './record-args.js';

/** A Storybook control, and the way between a field's value and the arg that the control holds. */
export interface Control {
  /** It always has a `type`: Storybook drops a URL's arg unless it knows the type to cast it to. */
  argType: ArgTypes[string];
  toArg(value: unknown): unknown;
  toInput(arg: unknown): Input;
}

/** Storybook's URL gives these back unchanged. Text that looks like a number would come back as one. */
function survivesUrl(member: unknown): boolean {
  if (typeof member === 'string') return /^([\w -]+|#[\da-f]{6})$/.test(member) && Number.isNaN(Number(member));
  return typeof member === 'boolean' || (typeof member === 'number' && /^-?[\d.]+$/.test(`${member}`));
}

/**
 * Storybook's URL holds only the items that changed, and Storybook then refuses the gaps as values that are not among
 * the options. It asks with `includes`, so these options say yes to a gap without listing one.
 */
function allowingGaps(options: string[]): string[] {
  const includes = (option: string | undefined) => option === undefined || options.includes(option);
  return Object.defineProperty([...options], 'includes', { value: includes });
}

/** Storybook shows only one of the options that have the same label. */
const numbered = (labels: string[]): string[] =>
  labels.map((label, index) => (labels.indexOf(label) < index ? `${label} (${index + 1})` : label));

function choice({ control, field, format, path }: FieldInfo, members: readonly unknown[]): Control {
  const many = control === 'multi-select' || typeOf(field).item !== undefined;
  let prefix = 'option-';
  while (members.some((member) => typeof member === 'string' && member.startsWith(prefix))) prefix += '-';
  const options = members.map((member, index) => (survivesUrl(member) ? member : prefix + index)) as string[];
  const textOf = (member: unknown) => (typeof member === 'string' ? member : format(many ? [member] : member)) || '""';
  const labelOf = (member: unknown) => labelOfMember(member, field) ?? textOf(member);
  const labels = Object.fromEntries(numbered(members.map(labelOf)).map((label, index) => [options[index], label]));
  const toOption = (value: unknown) => options[members.findIndex((member) => same(member, value))] ?? value;
  const toMember = (arg: unknown) => (options.includes(arg as string) ? members[options.indexOf(arg as string)] : arg);
  const each = (value: unknown, convert: (one: unknown) => unknown) =>
    many && Array.isArray(value) ? value.map(convert) : convert(value);
  const one = { name: 'enum' as const, value: options };
  return {
    argType: {
      name: path,
      options: many ? allowingGaps(options) : options,
      type: many ? { name: 'array', value: one } : one,
      control: { type: many ? 'multi-select' : control === 'radio' ? 'radio' : 'select', labels },
    },
    toArg: (value) => each(value, toOption),
    // With a custom parser, the members are what it gives and not what it reads.
    toInput: (arg) => (field.parser ? { final: each(arg, toMember) } : { raw: each(arg, toMember) }),
  };
}

/** A slider needs a step: about a hundredth of its range, and 1 at the most. */
function stepOf({ step, integer, min = 0, max = 100 }: Field): number {
  return step ?? (integer || max <= min ? 1 : Math.min(1, Number(`1e${Math.floor(Math.log10(max - min)) - 2}`)));
}

/** The input that core suggests, unless Storybook's would change the value. */
function kindOf({ control, field }: FieldInfo): FieldInfo['control'] {
  const { control: _control, of: _of, ...plain } = field;
  const { control: own, item } = typeOf(plain);
  // The date control holds a moment, which falls on different days in different zones.
  if (control === 'date' && own === 'day') return 'text';
  // Items whose type reads only text cannot be edited as JSON.
  return control === 'list' && item && !field.parser && !typeOf(item).json ? 'text' : control;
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
        toArg: (value) =>
          Array.isArray(value) ? value.map((one) => (one instanceof Date ? one.toJSON() : one)) : value,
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
