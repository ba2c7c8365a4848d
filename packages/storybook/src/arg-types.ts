import type { ArgTypes } from '@storybook/react';
import type { Schema } from '@unmarshal/core';
import { describeField } from '@unmarshal/core/bindings';
import { initialArg } from './args.js';
import type { Values } from './nested.js';
import { type Setting, settingsOf } from './settings.js';

type ArgType = ArgTypes[string];

/** Storybook reads a description as Markdown with HTML. */
const asMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>|~&#=+!-]/g, '\\$&');

function argTypeOf(setting: Setting): ArgType {
  const { path, segments, field, editable, argType } = setting;
  const { type, defaultValue, notes } = describeField(setting);
  const holder = segments.slice(1, -1).join('.');
  return {
    ...(editable
      ? { ...argType, initialArg: (args: Values) => initialArg(setting, args) }
      : { name: path, control: false }),
    description: asMarkdown([field.description, notes.join(' ')].filter(Boolean).join('\n\n')),
    table: {
      type: { summary: type },
      ...(defaultValue !== undefined && { defaultValue: { summary: defaultValue } }),
      ...(segments.length > 1 && { category: segments[0] as string }),
      ...(holder && { subcategory: holder }),
    },
  };
}

/** A control for each field, labelled with its path and grouped by holder. Secrets get a row without a control. */
export function toArgTypes(schema: Schema): ArgTypes {
  const listed = settingsOf(schema).filter(({ internal }) => !internal);
  // Storybook would otherwise infer a control for a holder or an internal field, from the props or a story's args.
  const hidden = Object.keys(schema).filter((name) => !listed.some((setting) => setting.name === name));
  return Object.fromEntries([
    ...listed.map((setting) => [setting.name, argTypeOf(setting)]),
    ...hidden.map((name) => [name, { name, control: false, table: { disable: true } }]),
  ]);
}
