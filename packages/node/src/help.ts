import { type FieldInfo, fields, type LookupObject, type Schema } from '@unmarshal/core';
import { align, describeField } from '@unmarshal/core/bindings';
import { flagNamesOf } from './flags.js';

/** How a source spells a setting, if the setting allows that source. */
function spelling(info: FieldInfo, lookups: readonly LookupObject[], source: string): string | undefined {
  const { key, field } = info;
  if (field.sources && !field.sources.includes(source)) return undefined;
  if (source === 'argv') {
    const alias = field.keys?.argv;
    return [...(alias ? flagNamesOf(alias, info) : []), flagNamesOf(key, info)[0]].join(', ');
  }
  const own = field.keys?.[source] ?? key;
  return source === 'env' ? lookups.find((one) => one.source === source)?.locate?.(own, info)?.key : own;
}

/** Each way to set a setting, in words. */
export function waysToSet(info: FieldInfo, lookups: readonly LookupObject[]): string[] {
  const sources = new Set([...lookups.map(({ source }) => source), 'file']);
  const places: Record<string, string> = { argv: 'on the command line', env: 'in the environment', file: 'in a file' };
  return [...sources].flatMap((source) => {
    const name = spelling(info, lookups, source);
    return name ? `${name} ${places[source] ?? `in ${source}`}` : [];
  });
}

/** The text of `--help`. `own` are the flags that every program has, which no variable sets. */
export function helpText(name: string, schema: Schema, own: Schema, lookups: readonly LookupObject[]): string {
  function rowsOf(from: Schema, variables: readonly LookupObject[]): string[][] {
    return fields(from).flatMap((info) => {
      const flag = spelling(info, variables, 'argv');
      const variable = spelling(info, variables, 'env');
      if (info.internal) return [];
      // The flags and the variable have columns of their own, so `keys` would say it twice.
      const { type, defaultValue, notes } = describeField({
        ...info,
        alternatives: info.alternatives.map((field) => ({ ...field, keys: {} })),
      });
      const description = info.field.description?.replace(/\s+/g, ' ').replace(/\.?$/, '.');
      const text = [description, ...notes, defaultValue !== undefined && `Default: ${defaultValue}`].filter(Boolean);
      const usage = flag ? flag + (type === 'boolean' ? '' : ` <${type}>`) : info.key;
      return [[`  ${usage}`, variable ?? '', text.join(' ')]];
    });
  }
  return `Usage: ${name} [options]\n\n${align([...rowsOf(schema, lookups), ...rowsOf(own, [])])}`;
}
