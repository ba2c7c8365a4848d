import type { Explanation, Issue, Origin, Schema, SettingInfo } from '@unmarshal/core';
import { align, hasLocalImage, printable, printableJson, withImageNames, withValueAt } from '@unmarshal/core/internal';
import { type Setting, settingsOf } from './settings.js';

const MASK = '(secret)';

export const formatIssue = ({ severity, location, reason, message }: Issue): string =>
  printable(`${severity}: ${location && reason?.kind !== 'file' ? `${location}: ` : ''}${message}`);

function valueToText({ info, value, secret }: Setting): string {
  if (value === null) return '(unset)';
  if (secret) return MASK;
  if (!info.members && hasLocalImage(value, info.alternatives))
    return info.format(withImageNames(value, info.alternatives));
  if (typeof value === 'string' || (Array.isArray(value) && value.length === 0)) return JSON.stringify(value);
  // Each member has a row of its own.
  if (info.members && Array.isArray(value)) return value.length === 1 ? '1 record' : `${value.length} records`;
  return info.format(value);
}

function rowOf(setting: Setting): string[] {
  const { info, origin } = setting;
  const { source, key = info.key, raw, location, applies } = origin;
  const value = valueToText(setting) + (applies === false ? ' (does not apply)' : '');
  // A preset's key and raw value are those of the choice that picked it.
  if (source === 'preset' && info.presets.length > 0) {
    return [info.path, info.key, `${source} (${raw === undefined ? key : `${key} is ${raw}`})`, value];
  }
  return [info.path, key, location ? `${source} (${location})` : source, value];
}

/** A table of each value with its origin, then the issues. */
function configToText(settings: readonly Setting[], issues: readonly Issue[]): string {
  const table = align([['path', 'key', 'source', 'value'], ...settings.map(rowOf)]);
  return `${table}\n${issues.map(formatIssue).join('\n') || 'No issues.'}\n`;
}

/** The values by path. A list of records is put together from its members, so that it hides what they do. */
function valuesToJson(settings: readonly Setting[]): Record<string, unknown> {
  const byPath = new Map(settings.map((setting) => [setting.info.path, setting]));

  function recordAt({ path, members = [] }: SettingInfo, index: number): object {
    let record = {};
    for (const member of members) {
      const setting = byPath.get(`${path}.${index}.${member.path}`);
      if (setting) record = withValueAt(record, member.segments, shown(setting));
    }
    return record;
  }

  function shown({ info, value, secret }: Setting): unknown {
    if (secret && value !== null) return MASK;
    return info.members && Array.isArray(value) ? value.map((_, index) => recordAt(info, index)) : value;
  }

  return Object.fromEntries(settings.map((setting) => [setting.info.path, shown(setting)]));
}

function originToJson({ origin, secret }: Setting): Origin {
  const { raw: _, ...withoutRaw } = origin;
  return secret ? withoutRaw : origin;
}

/** `{ values, origins, issues }`, the first two by path. An unset value is `null`. */
function configToJson(settings: readonly Setting[], issues: readonly Issue[]): string {
  const origins = Object.fromEntries(settings.map((setting) => [setting.info.path, originToJson(setting)]));
  return printableJson({ values: valuesToJson(settings), origins, issues });
}

/** What `explain` gave, as a table or as JSON: each value with its origin, then the issues. Secrets are masked. */
export function formatConfig(schema: Schema, explanation: Explanation<unknown>, options?: { json?: boolean }): string {
  const settings = settingsOf(schema, explanation).filter(({ info }) => !info.internal);
  return (options?.json ? configToJson : configToText)(settings, explanation.issues);
}
