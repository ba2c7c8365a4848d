import {
  explain,
  type Field,
  type Issue,
  type Leaf,
  type Lookup,
  propsLookup,
  queryLookup,
  type SettingInfo,
} from '@unmarshal/core';
import { fieldAlone, same } from '@unmarshal/core/internal';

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
export function readText(info: SettingInfo, text: string): { value: unknown } | undefined {
  for (const leafSchema of getLeafSchemas(info)) {
    const { problem, value } = read(leafSchema, text);
    if (!problem) return { value: value !== undefined && isIrreversible(value, leafSchema, info) ? text : value };
  }
  return undefined;
}

/** Returns the issue that says why typed text is rejected and which value is used instead. */
export function getTextIssue(info: SettingInfo, text: string, value?: unknown, source = 'default'): Issue | undefined {
  return read(getLeafSchemas(info)[0] ?? toLeafSchema(info), text, { ...propsLookup({ value }), source }).problem;
}
