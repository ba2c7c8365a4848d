import { type FieldInfo, fields, type Schema } from '@unmarshal/core';
import { type Control, controlOf } from './controls.js';

/** A field as Storybook sees it. */
export interface Setting extends FieldInfo, Omit<Control, 'toArg'> {
  /** The name of its arg. */
  name: string;
  /** It has a control: it is not secret or internal, and props may set it. */
  editable: boolean;
  /** The value that its control starts from. */
  start: unknown;
  toArg(value: unknown): unknown;
}

/** Every field of a schema, each with an arg name of its own that Storybook's URL can carry. */
export function settingsOf(schema: Schema): Setting[] {
  const taken = new Set(Object.keys(schema));
  function nameOf({ segments }: FieldInfo): string {
    const plain = segments.join('__').replace(/[^\w-]/g, '_') || '_';
    if (plain === segments[0]) return plain;
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain}-${count}`;
    taken.add(name);
    return name;
  }
  return fields(schema).map((info) => {
    const { field, alternatives, secret, internal } = info;
    const control = controlOf(info);
    return {
      ...info,
      ...control,
      name: nameOf(info),
      editable: !secret && !internal && alternatives.some(({ sources }) => sources?.includes('props') ?? true),
      start: field.defaultValue ?? field.exampleValue,
      toArg: (value) => (value == null ? undefined : control.toArg(value)),
    };
  });
}
