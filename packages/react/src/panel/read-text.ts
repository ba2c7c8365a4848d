import { explain, type Field, type FieldInfo, type Lookup, propsLookup, queryLookup } from '@unmarshal/core';
import { same } from '@unmarshal/core/bindings';

/** The fields of a setting that a link may set. */
export const linkFields = ({ alternatives }: FieldInfo): Field[] =>
  alternatives.filter(({ sources }) => !sources || sources.includes('url'));

function read(field: Field, text: string, fallback: Lookup = []) {
  const { config, origins, issues } = explain([queryLookup({ [field.name]: text }), fallback], { value: field });
  const problem = issues.find(({ code }) => code === 'invalid' || code === 'lookup')?.message;
  return { problem, value: origins.value?.source === 'url' ? (config.value as unknown) : undefined };
}

/** What to write for typed text: `undefined` for a blank that means absent, and no result if the text is refused. */
export function readText(info: FieldInfo, text: string): { value: unknown } | undefined {
  for (const field of linkFields(info)) {
    const { problem, value } = read(field, text);
    if (problem) continue;
    // What a `parser` or `validate` made may have no way back to text, so the text itself is written.
    const isOneWay = value !== undefined && !field.serialize && !same(read(field, info.format(value)).value, value);
    return { value: isOneWay ? text : value };
  }
  return undefined;
}

/** Why typed text is refused, and which value stays in use. */
export function problemWith(info: FieldInfo, text: string, value: unknown, source: string): string | undefined {
  const inUse = source === 'default' ? [] : { ...propsLookup({ value }), source };
  return read(linkFields(info)[0] ?? info.field, text, inUse).problem;
}
