import {
  explain,
  type Field,
  type Issue,
  type Leaf,
  type Lookup,
  propsLookup,
  queryLookup,
  type Reason,
  type SettingInfo,
} from '@unmarshal/core';
import { fieldAlone, same, toIssue } from '@unmarshal/core/internal';
import { toLinkText } from './local-numbers.js';
import { getLinkKey } from './names.js';

/** A one-field schema for one of a setting's leaves, used to parse typed text on its own. */
interface LeafSchema {
  leaf: Leaf;
  schema: { value: Field };
}

const toLeafSchema = (leaf: Leaf): LeafSchema => ({ leaf, schema: { value: fieldAlone(leaf) } });

const leafSchemasBySetting = /* @__PURE__ */ new WeakMap<SettingInfo, LeafSchema[]>();

/** Cached, because a new schema would be planned again on every keystroke. */
function getLeafSchemas(info: SettingInfo): LeafSchema[] {
  const known = leafSchemasBySetting.get(info) ?? info.leavesFor('url').map(toLeafSchema);
  leafSchemasBySetting.set(info, known);
  return known;
}

function read({ leaf, schema }: LeafSchema, text: string, fallback: Lookup = []) {
  const { config, origins, issues } = explain([queryLookup({ [leaf.key]: text }), fallback], schema);
  // A misspelt record member is only a warning, but writing the list would silently drop it.
  const problem = issues.find(
    ({ source, severity, code }) => source === 'url' && (severity === 'error' || code === 'unknown-key'),
  );
  return { problem, value: origins.value?.source === 'url' ? (config.value as unknown) : undefined };
}

/** Whether formatting a value and parsing it again changes it. If so, the typed text is written instead. */
function isIrreversible(value: unknown, leafSchema: LeafSchema, info: SettingInfo): boolean {
  const { serialize, parser, validate } = leafSchema.leaf.field;
  if (serialize || info.members) return false;
  const text = info.format(value);
  const back = read(leafSchema, text).value;
  if (parser || validate) return !same(back, value);
  // A defined type may return class instances, which can be compared only by their text.
  return back === undefined || info.format(back) !== text;
}

/**
 * Returns the value to write for typed text, or `undefined` if the text is rejected. A blank text may give `{ value:
 * undefined }`, which unsets the setting.
 */
export function readText(info: SettingInfo, typed: string, locale?: string): { value: unknown } | undefined {
  const text = toLinkText(info, typed, locale);
  if (typeof text !== 'string') return undefined;
  for (const leafSchema of getLeafSchemas(info)) {
    const { problem, value } = read(leafSchema, text);
    if (problem) continue;
    // An `or` ignores an empty string in a link.
    if (value === '' && info.alternatives.length > 1) return { value: undefined };
    return { value: value !== undefined && isIrreversible(value, leafSchema, info) ? text : value };
  }
  return undefined;
}

/** Whether typed text asks for an empty string, which an `or` cannot get from a link. */
export const isIgnoredBlank = (info: SettingInfo, text: string): boolean =>
  info.alternatives.length > 1 &&
  getLeafSchemas(info).some((leafSchema) => !text && read(leafSchema, text).value === '');

/** Returns the issue that says why typed text is rejected and which value is used instead. */
export function getTextIssue(
  info: SettingInfo,
  typed: string,
  locale: string | undefined,
  { value, source }: { value?: unknown; source: string } = { source: 'default' },
): Issue | undefined {
  function rejectAs(reason: Reason): Issue {
    const where = { source: 'url', key: getLinkKey(info), path: info.path };
    const fallback = value == null ? null : { source, value };
    return toIssue({ severity: 'error', code: 'invalid', ...where, raw: typed, reason, fallback });
  }
  const text = toLinkText(info, typed, locale);
  if (typeof text !== 'string') return rejectAs(text);
  if (isIgnoredBlank(info, text)) return rejectAs({ kind: 'blank' });
  return read(getLeafSchemas(info)[0] ?? toLeafSchema(info), text, { ...propsLookup({ value }), source }).problem;
}
