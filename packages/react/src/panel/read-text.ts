import {
  explain,
  type Issue,
  type Leaf,
  type Lookup,
  propsLookup,
  queryLookup,
  type SettingInfo,
} from '@unmarshal/core';
import { fieldAlone, same } from '@unmarshal/core/bindings';

function read(leaf: Leaf, text: string, fallback: Lookup = []) {
  const lookups = [queryLookup({ [leaf.key]: text }), fallback];
  const { config, origins, issues } = explain(lookups, { value: fieldAlone(leaf) });
  // A record's misspelt member is only a warning, but writing the list would drop it in silence.
  const problem = issues.find(
    ({ source, severity, code }) => source === 'url' && (severity === 'error' || code === 'unknown-key'),
  );
  return { problem, value: origins.value?.source === 'url' ? (config.value as unknown) : undefined };
}

/** Whether a value has no way back to text, so that the text it came from has to be written. */
function isOneWay(value: unknown, leaf: Leaf, info: SettingInfo): boolean {
  const { serialize, parser, validate } = leaf.field;
  if (serialize || info.members) return false;
  const text = info.format(value);
  const back = read(leaf, text).value;
  if (parser || validate) return !same(back, value);
  // A defined type may give instances of a class, which only their text can compare.
  return back === undefined || info.format(back) !== text;
}

/** What to write for typed text: `undefined` for a blank that means absent, and no result if the text is refused. */
export function readText(info: SettingInfo, text: string): { value: unknown } | undefined {
  for (const leaf of info.leavesFor('url')) {
    const { problem, value } = read(leaf, text);
    if (!problem) return { value: value !== undefined && isOneWay(value, leaf, info) ? text : value };
  }
  return undefined;
}

/** Why typed text is refused, and which value stays in use. */
export function problemWith(info: SettingInfo, text: string, value?: unknown, source = 'default'): Issue | undefined {
  return read(info.leavesFor('url')[0] ?? info, text, { ...propsLookup({ value }), source }).problem;
}
