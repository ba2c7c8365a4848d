import { existsSync, readFileSync } from 'node:fs';
import type { Command } from '../command.js';
import { replaceFile, requireFile } from '../files.js';
import { type Result, stale } from '../result.js';
import { interfaceOf } from '../typescript/interfaces.js';
import { NO_REFERENCES, referencesFor } from '../typescript/references.js';

const HEADER = '// Written by `unmarshal types`. Change the schema and run it again.';

/** The global types that the output may name. */
const TAKEN = ['Date', 'Record', 'NonNullable', 'ReturnType'];

function save(file: string, text: string, checkOnly: boolean): Result {
  if (existsSync(file)) {
    requireFile(file);
    // Git may have checked it out with other line endings.
    if (readFileSync(file, 'utf8').replaceAll('\r\n', '\n') === text) return { output: `${file} is current.\n` };
  }
  if (checkOnly) return stale(file);
  replaceFile(file, Buffer.from(text));
  return { output: `Wrote ${file}.\n` };
}

function warningOf(paths: string[], hasFile: boolean): string {
  const remedy = `${hasFile ? 'Export' : 'Write the file with --out, and export'} the parser, validator or defined type`;
  return `The type is unknown for ${paths.join(', ')}. ${remedy}, or give defineType a "typescript".`;
}

export const types: Command = {
  summary: "Print the config's TypeScript type, or keep it current in a file.",
  operands: [],
  options: {
    name: { value: 'NAME', help: 'The name of the interface (Config unless given)' },
    props: { help: "Add the component's props: Props, or ChartProps for --name ChartConfig" },
    out: { value: 'FILE', help: 'Write the file instead' },
    check: { help: 'Write nothing, and exit 1 if FILE is stale' },
  },
  writes: 'out',
  run(schema, { module, values: { name = 'Config', out }, switches }) {
    if (!/^[A-Z][\w$]*$/.test(name) || TAKEN.includes(name)) {
      throw new Error(`--name expects a new type's name with a capital, such as CardConfig, but is "${name}".`);
    }
    if (!out && switches.has('check')) throw new Error('--check needs --out FILE.');

    const references = out ? referencesFor(out, name, module) : NO_REFERENCES;
    const unknown = new Set<string>();
    const parts = [interfaceOf(name, schema, { side: 'Config', references, unknown })];
    if (switches.has('props')) {
      parts.push(interfaceOf(`${name.replace(/Config$/, '')}Props`, schema, { side: 'Props', references, unknown }));
    }
    const text = `${HEADER}\n${[...parts, ...references.declarations()].join('\n\n')}\n`;
    return {
      ...(out ? save(out, text, switches.has('check')) : { output: text }),
      ...(unknown.size > 0 && { warning: warningOf([...unknown], !!out) }),
    };
  },
};
