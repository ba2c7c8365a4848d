import { statSync, writeFileSync } from 'node:fs';
import { fields, type LookupObject, type SettingInfo } from '@unmarshal/core';
import { describeField, hasLocalImage, membersAt, printable, usualLeaves } from '@unmarshal/core/internal';
import { envLookup } from '@unmarshal/node';
import type { Command } from '../command.js';
import { replaceFile } from '../files.js';

/** A value as a .env file must hold it. Only double quotes can hold a line break, and none of the three an escape. */
function quoted(text: string): string | undefined {
  if (/^[\w@%+=:,./-]*$/.test(text)) return text;
  if (/[\r\n]/.test(text))
    return /["\\]/.test(text) ? undefined : `"${text.replaceAll('\r', '\\r').replaceAll('\n', '\\n')}"`;
  const quote = ["'", '`'].find((mark) => !text.includes(mark));
  return quote && quote + text + quote;
}

/** The variable to recommend, if one may set it: that of `keys.env`, or the path's where a key is shared. */
function variableOf(info: SettingInfo, lookup: LookupObject): string | undefined {
  const leaves = usualLeaves(info, 'env');
  const leaf = leaves?.alias ?? leaves?.usual;
  return leaf && lookup.locate?.(leaf.key, leaf)?.key;
}

function settingOf(info: SettingInfo, name: string): string {
  const { defaultValue, workedOut, secret, field } = info;
  const value = secret ? undefined : ((workedOut ? undefined : defaultValue) ?? field.exampleValue);
  // Commented out, so that a copy of the file does not pin today's defaults.
  const mark = field.required && defaultValue == null && !workedOut ? '' : '# ';
  return `${mark}${name}=${value == null || hasLocalImage(value, info.alternatives) ? '' : (quoted(info.format(value)) ?? '')}`;
}

function entryOf(info: SettingInfo, name: string, isMember: boolean): string {
  const { type, notes, defaultValue } = describeField(info);
  const facts = [`Type: ${type}.`, ...notes];
  if (isMember && defaultValue !== undefined) facts.push(`Default: ${defaultValue}`);
  const comments = [...(info.field.description?.split(/\r?\n/) ?? []), facts.join(' ')];
  // A member's variable stays blank, since any value would add a record.
  const setting = isMember ? `# ${name}=` : settingOf(info, name);
  return [...comments.map((line) => `# ${line}`), setting].map((line) => `${printable(line)}\n`).join('');
}

function entriesOf(infos: readonly SettingInfo[], lookup: LookupObject, isMember: boolean): string[] {
  return infos
    .filter(({ internal }) => !internal)
    .flatMap((info) => {
      const name = variableOf(info, lookup);
      return [...(name ? [entryOf(info, name, isMember)] : []), ...entriesOf(membersAt(info, 0), lookup, true)];
    });
}

export const envExample: Command = {
  summary: 'Print a .env.example with every variable that the schema reads.',
  operands: [],
  options: {
    prefix: { value: 'PREFIX', help: 'Start each variable with this, as envLookup does' },
    out: { value: 'FILE', help: 'Write the file instead' },
  },
  run(schema, { values: { prefix, out } }) {
    const output = entriesOf(fields(schema), envLookup({ prefix }), false).join('\n');
    if (out === undefined) return { output };
    // A device or a pipe, such as /dev/stdout, cannot be replaced.
    if (statSync(out, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(out, output);
    else replaceFile(out, Buffer.from(output));
    return { output: `Wrote ${out}.\n` };
  },
};
