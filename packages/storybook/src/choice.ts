import type { FieldInfo } from '@unmarshal/core';
import { labelOfMember, same, typeOf } from '@unmarshal/core/internal';
import type { Control } from './inputs.js';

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

/** The control for a field with `of`. */
export function choice({ control, field, format, path }: FieldInfo, members: readonly unknown[]): Control {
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
  const single = control === 'radio' ? 'radio' : 'select';
  return {
    argType: {
      name: path,
      options: many ? allowingGaps(options) : options,
      type: many ? { name: 'array', value: one } : one,
      control: { type: many ? 'multi-select' : single, labels },
    },
    toArg: (value) => each(value, toOption),
    // With a custom parser, the members are what it gives and not what it reads.
    toInput: (arg) => (field.parser ? { final: each(arg, toMember) } : { raw: each(arg, toMember) }),
  };
}
