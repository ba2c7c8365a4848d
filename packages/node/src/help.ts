import { fields, type Leaf, type LookupObject, type Schema, type SettingInfo } from '@unmarshal/core';
import { align, describeField, typeOf, withMembers } from '@unmarshal/core/bindings';
import { aliasOf, flagNamesOf } from './flag-names.js';
import { readAs, useOf } from './flag-values.js';
import { splitAtDashes } from './flags.js';
import { leavesOf } from './leaves.js';
import { sortFlags } from './sort-flags.js';

/** The leaf to recommend, aliases aside: where a key is shared, the path. */
function usualLeaf(info: SettingInfo, leaves: readonly Leaf[]): Leaf | undefined {
  const own = leaves.filter(({ field }) => field === leaves[0]?.field);
  return own.find(({ key, path }) => key === path) ?? own.find(({ key }) => key === info.key) ?? own.at(-1);
}

/** How a source spells a setting, if the setting allows that source. */
function spelling(info: SettingInfo, lookups: readonly LookupObject[], source: string): string | undefined {
  const leaves = info.leavesFor(source);
  const usual = usualLeaf(info, leaves);
  if (!usual) return undefined;
  const alias = leaves.find(({ key }) => key === usual.field.keys?.[source]);
  if (source === 'argv') return [...(alias ? [aliasOf(alias.field)] : []), flagNamesOf(usual)[0]].join(', ');
  const leaf = alias ?? usual;
  return source === 'env' ? lookups.find((one) => one.source === source)?.locate?.(leaf.key, leaf)?.key : leaf.key;
}

/** Each way to set a setting, in words. */
export function waysToSet(info: SettingInfo, lookups: readonly LookupObject[]): string[] {
  const sources = new Set([...lookups.map(({ source }) => source), 'file']);
  const places: Record<string, string> = { argv: 'on the command line', env: 'in the environment', file: 'in a file' };
  return [...sources].flatMap((source) => {
    const name = spelling(info, lookups, source);
    return name ? `${name} ${places[source] ?? `in ${source}`}` : [];
  });
}

function rowOf(info: SettingInfo, lookups: readonly LookupObject[]): string[] {
  // The flags and the variable have columns of their own, so `keys` would say it twice.
  const { type, defaultValue, notes } = describeField({
    ...info,
    alternatives: info.alternatives.map((field) => ({ ...field, keys: {} })),
  });
  const description = info.field.description?.replace(/\s+/g, ' ').replace(/\.?$/, '.');
  const text = [description, ...notes, defaultValue !== undefined && `Default: ${defaultValue}`].filter(Boolean);
  const flag = spelling(info, lookups, 'argv');
  const isSwitch = info.alternatives.every((field) => typeOf(field).bare !== undefined);
  const usage = flag ? flag + (isSwitch ? '' : ` <${type}>`) : info.key;
  return [`  ${usage}`, spelling(info, lookups, 'env') ?? '', text.join(' ')];
}

/** The text of `--help`. `own` are the flags that every program has, which no variable sets. */
export function helpText(name: string, schema: Schema, own: Schema, lookups: readonly LookupObject[]): string {
  const rowsOf = (from: Schema, variables: readonly LookupObject[]) =>
    withMembers(fields(from))
      .filter(({ internal }) => !internal)
      .map((info) => rowOf(info, variables));
  return `Usage: ${name} [options]\n\n${align([...rowsOf(schema, lookups), ...rowsOf(own, [])])}`;
}

/** Whether the command line asks for the `help` of `own`. A schema may use `-h` or `--help` for something else. */
export function asksForHelp(schema: Schema, own: Schema, argv: readonly string[] = process.argv.slice(2)): boolean {
  const [args] = splitAtDashes(argv);
  const help = leavesOf(own, 'argv').find(({ key }) => key === 'help') as Leaf;
  const leaves = leavesOf(schema, 'argv').filter(({ field }) => field.sources?.includes('argv') ?? true);
  const { held } = sortFlags(args, [...leaves, help], new Set());
  const taken = new Set(leaves.flatMap((leaf) => held.get(leaf) ?? []).map(({ flag }) => flag));
  const last = held
    .get(help)
    ?.filter(({ flag }) => !taken.has(flag) && !flag.isDoubtful)
    .at(-1);
  return !!last && readAs(help.field, useOf(last, help.field, args).value) === true;
}
