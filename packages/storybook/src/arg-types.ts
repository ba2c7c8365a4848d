import type { Schema } from '@unmarshal/core';
import { describeField, markdownOf } from '@unmarshal/core/internal';
import type { ArgTypes } from 'storybook/internal/types';
import { initialArg, keptArg } from './args.js';
import { conditionalOf } from './conditions.js';
import type { Values } from './nested.js';
import { type Setting, settingsOf } from './settings.js';
import { isEditable } from './traits.js';

type ArgType = ArgTypes[string];

/** Storybook reads a description as Markdown with HTML. */
const asMarkdown = (text: string): string => markdownOf(text, (part) => part.replace(/[\\`*_[\]<>|~&#=+!-]/g, '\\$&'));

/** Storybook splits a summary at each `|`, as it would a union, unless there is a detail too. */
const summaryOf = (text: string) => ({ summary: text, ...(text.includes('|') && { detail: text }) });

/** The outermost holder is the category, and those inside it are the subcategory. */
function groupsOf({ segments, holders }: Setting): { category?: string; subcategory?: string } {
  const [category, ...inner] = holders.map(({ label }, depth) => label || (segments[depth] as string));
  const subcategory = inner.join(holders.slice(1).some(({ label }) => label) ? ' / ' : '.');
  return { ...(category !== undefined && { category }), ...(subcategory && { subcategory }) };
}

function argTypeOf(setting: Setting, settings: readonly Setting[]): ArgType {
  const { path, field, editable, argType, members = [] } = setting;
  const { type, defaultValue, notes } = describeField(setting);
  const memberPaths = members.filter(isEditable).map((member) => member.path);
  const sentences = memberPaths.length > 0 ? [...notes, `Members: ${memberPaths.join(', ')}.`] : notes;
  const conditional = editable && conditionalOf(setting, settings);
  return {
    ...(editable
      ? { ...argType, initialArg: (args: Values) => initialArg(setting, args) }
      : { name: path, control: false }),
    ...(conditional && { if: conditional }),
    description: asMarkdown([field.description, sentences.join(' ')].filter(Boolean).join('\n\n')),
    table: {
      type: { summary: type },
      ...(defaultValue !== undefined && { defaultValue: summaryOf(defaultValue) }),
      ...groupsOf(setting),
    },
  };
}

const withoutRow = (name: string): ArgType => ({ name, control: false, table: { disable: true } });

function keptArgTypes(setting: Setting): [string, ArgType][] {
  const { keptName } = setting;
  if (keptName === undefined) return [];
  return [[keptName, { ...withoutRow(keptName), initialArg: (args: Values) => keptArg(setting, args) }]];
}

/** A control for each field, labelled with its path and grouped by holder. Secrets get a row without a control. */
export function toArgTypes(schema: Schema): ArgTypes {
  const listed = settingsOf(schema).filter(({ internal }) => !internal);
  // Storybook would otherwise infer a control for a holder or an internal field, from the props or a story's args.
  const hidden = Object.keys(schema).filter((name) => !listed.some((setting) => setting.name === name));
  return Object.fromEntries([
    ...listed.map((setting) => [setting.name, argTypeOf(setting, listed)]),
    ...hidden.map((name) => [name, withoutRow(name)]),
    ...listed.flatMap(keptArgTypes),
  ]);
}
