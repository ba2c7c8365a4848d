import { writeFileSync } from 'node:fs';
import { type FieldInfo, fields } from '@unmarshal/core';
import { describeField, printable } from '@unmarshal/core/bindings';
import { envLookup } from '@unmarshal/node';
import type { Command } from '../command.js';

/** A value as a .env file must hold it. Only double quotes can hold a line break, and none of the three an escape. */
function quoted(text: string): string | undefined {
  if (/^[\w@%+=:,./-]*$/.test(text)) return text;
  if (/[\r\n]/.test(text))
    return /["\\]/.test(text) ? undefined : `"${text.replaceAll('\r', '\\r').replaceAll('\n', '\\n')}"`;
  const quote = ["'", '`'].find((mark) => !text.includes(mark));
  return quote && quote + text + quote;
}

function entryOf(info: FieldInfo, name: string): string {
  const { description, defaultValue, exampleValue, required } = info.field;
  const { type, notes } = describeField(info);
  const value = info.secret ? undefined : (defaultValue ?? exampleValue);
  const comments = [...(description?.split(/\r?\n/) ?? []), [`Type: ${type}.`, ...notes].join(' ')];
  // Commented out, so that a copy of the file does not pin today's defaults.
  const setting = `${required && defaultValue == null ? '' : '# '}${name}=${value == null ? '' : (quoted(info.format(value)) ?? '')}`;
  return [...comments.map((line) => `# ${line}`), setting].map((line) => `${printable(line)}\n`).join('');
}

export const envExample: Command = {
  summary: 'Print a .env.example with every variable that the schema reads.',
  operands: [],
  options: {
    prefix: { value: 'PREFIX', help: 'Start each variable with this, as envLookup does' },
    out: { value: 'FILE', help: 'Write the file instead' },
  },
  run(schema, { values: { prefix, out } }) {
    const lookup = envLookup({ prefix });
    const output = fields(schema)
      .filter(({ internal, field }) => !internal && (field.sources?.includes('env') ?? true))
      .map((info) => entryOf(info, lookup.locate?.(info.field.keys?.env ?? info.key, info)?.key ?? info.key))
      .join('\n');
    if (out === undefined) return { output };
    writeFileSync(out, output);
    return { output: `Wrote ${out}.\n` };
  },
};
