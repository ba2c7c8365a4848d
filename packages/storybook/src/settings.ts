import { fields, type Schema, type SettingInfo } from '@unmarshal/core';
import { hasLocalImage, withImageNames, withMembers } from '@unmarshal/core/internal';
import { controlOf } from './controls.js';
import type { Control } from './inputs.js';
import { withoutMembers } from './record-args.js';
import { followsOthers, isEditable } from './traits.js';

/** A field as Storybook sees it. */
export interface Setting extends SettingInfo, Omit<Control, 'toArg'> {
  /** The name of its arg. */
  name: string;
  /** The arg that keeps a story's own records, where the control takes their place and cannot show all of them. */
  keptName: string | undefined;
  /** It has a control: it is not secret or internal, and props may set it. */
  editable: boolean;
  /** The value that its control starts from. One that follows other settings starts empty, so any content is a choice. */
  start: unknown;
  toArg(value: unknown): unknown;
}

/** Every field of a schema, each with an arg name of its own that Storybook's URL can carry. */
export function settingsOf(schema: Schema): Setting[] {
  const taken = new Set(Object.keys(schema));
  function freeName(plain: string): string {
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain}-${count}`;
    taken.add(name);
    return name;
  }
  return fields(schema).map((info) => {
    const { field, segments, path } = info;
    const control = controlOf(info);
    const plain = segments.join('__').replace(/[^\w-]/g, '_') || '_';
    const name = plain === segments[0] ? plain : freeName(plain);
    const editable = isEditable(info);
    const hidesMembers = editable && !withMembers(info.members ?? []).every(isEditable);
    const start = followsOthers(info) ? undefined : (field.defaultValue ?? field.exampleValue);
    // An untouched control gives `start` itself, so it can show an image's name instead of its base64.
    const showsName = info.control === 'text' && typeof start === 'string' && hasLocalImage(start, info.alternatives);
    const toShown = (value: unknown) =>
      showsName && value === start ? withImageNames(value, info.alternatives) : value;
    return {
      ...info,
      ...control,
      name,
      keptName: hidesMembers && name === path ? freeName(`${name}__kept`) : undefined,
      editable,
      start: withoutMembers(start, info, ({ secret }) => secret),
      toArg: (value) => (value == null ? undefined : control.toArg(toShown(value))),
    };
  });
}
