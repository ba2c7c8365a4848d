import { fields, type LookupObject, type Schema, type SettingInfo } from '@unmarshal/core';
import { align, describeField, getViewOf, type LeafInfo, withMembers } from '@unmarshal/core/internal';
import { isSwitch, readAs, useOf } from './flag-values.js';
import { splitAtDashes } from './flags.js';
import { sortFlags } from './sort-flags.js';
import { spellingOf } from './ways-to-set.js';

function rowOf(info: SettingInfo, lookups: readonly LookupObject[]): string[] {
  // The flags and the variable have columns of their own, so `keys` would say it twice.
  const { type, defaultValue, notes } = describeField({
    ...info,
    alternatives: info.alternatives.map((field) => ({ ...field, keys: {} })),
  });
  const description = info.field.description?.replace(/\s+/g, ' ').replace(/\.?$/, '.');
  const text = [description, ...notes, defaultValue !== undefined && `Default: ${defaultValue}`].filter(Boolean);
  const flag = spellingOf(info, lookups, 'argv');
  const value = info.alternatives.every(isSwitch) ? '' : ` <${type}>`;
  const usage = flag ? flag + value : info.key;
  return [`  ${usage}`, spellingOf(info, lookups, 'env') ?? '', text.join(' ')];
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
  const help = getViewOf(own, 'argv').leaves.find(({ key }) => key === 'help') as LeafInfo;
  const { leaves } = getViewOf(schema, 'argv');
  const { held } = sortFlags(args, [...leaves, help]);
  const taken = new Set(leaves.flatMap((leaf) => held.get(leaf) ?? []).map(({ flag }) => flag));
  const last = held
    .get(help)
    ?.filter(({ flag }) => !taken.has(flag) && !flag.isDoubtful)
    .at(-1);
  return !!last && readAs(help.field, useOf(last, help.field, args).value) === true;
}
