// The rows of the key table.
import type { SettingInfo } from '@unmarshal/core';
import { describeField, membersAt, valueAt } from '@unmarshal/core/internal';
import { isValidElement } from 'react';
import { getSettingLabel, type SiteMessages } from '../messages.js';
import { getAttributeName } from '../snippets/attribute-name.js';

export interface KeyRow {
  path: string;
  label: string;
  description: string | undefined;
  /** `undefined` if a link may not set it. */
  key: string | undefined;
  attribute: string | undefined;
  type: string;
  notes: string[];
  defaultValue: string | undefined;
}

/** The table's columns already say who may set a setting. */
const withoutSources = ({ sources: _, ...field }: SettingInfo['field']): SettingInfo['field'] => field;

function getNotes(info: SettingInfo): string[] {
  const own = describeField({ ...info, field: withoutSources(info.field) }).notes;
  // Each field of an `or` has its own choices and limits.
  const others = info.alternatives
    .filter((field) => field !== info.field && !field.deprecated)
    .flatMap((field) => describeField({ ...info, field: withoutSources(field), alternatives: [field] }).notes);
  const [shared, ownOnly] = [own.filter((note) => others.includes(note)), own.filter((note) => !others.includes(note))];
  return [...new Set([...ownOnly, ...others.filter((note) => !shared.includes(note)), ...shared])];
}

/** A sample takes the place of the default. */
function getDefaultText(info: SettingInfo, sample: unknown, messages: SiteMessages): string | undefined {
  const value = sample ?? info.defaultValue;
  if (info.members && Array.isArray(value)) return messages.itemCount(value.length);
  if (sample == null) return describeField(info).defaultValue;
  if ([sample].flat().some((item) => typeof item === 'function' || isValidElement(item))) return undefined;
  const { readmeDefaultValue: _, ...field } = info.field;
  return describeField({ ...info, field, defaultValue: sample } as SettingInfo).defaultValue;
}

/** Attribute names are in lower case, but the `N` that stands for an index is not. */
function getAttribute(key: string): string {
  const parts = key.split('.');
  return getAttributeName(key)
    .split('.')
    .map((part, at) => (parts[at] === 'N' ? 'N' : part))
    .join('.');
}

/** Returns a row for each setting that is not hidden. A list is followed by its members and its order. */
export function getKeyRows(
  settings: readonly SettingInfo[],
  samples: object,
  messages: SiteMessages,
  listLabel?: string,
): KeyRow[] {
  return settings.flatMap((info) => {
    if (info.secret || info.internal) return [];
    const { path, field, segments } = info;
    const ownLabel = getSettingLabel(info, messages);
    const label = listLabel && ownLabel !== path ? `${listLabel} › ${ownLabel}` : ownLabel;
    const [key, attributeKey] = ['url', 'attribute'].map((source) => info.leavesFor(source)[0]?.key);
    const attribute = attributeKey && getAttribute(attributeKey);
    const row: KeyRow = {
      path,
      label,
      description: messages.settings?.[path]?.description ?? field.description,
      key,
      attribute,
      ...messages.accepts({ type: describeField(info).type, notes: getNotes(info) }, info),
      defaultValue: getDefaultText(info, valueAt(samples, segments), messages),
    };
    if (!info.members) return [row];
    const order: KeyRow = {
      path: `${path}..order`,
      label: messages.orderOf(label),
      description: undefined,
      key: key && `${key}..order`,
      attribute: attribute && `${attribute}..order`,
      type: messages.orderHint,
      notes: [],
      defaultValue: undefined,
    };
    return [row, ...getKeyRows(membersAt(info, 'N'), {}, messages, label), order];
  });
}
