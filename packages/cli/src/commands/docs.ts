import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { type MarkdownOptions, toMarkdown } from '@unmarshal/markdown';
import type { Command } from '../command.js';
import { replaceFile, requireFile } from '../files.js';
import { inject } from '../inject.js';
import { stale } from '../result.js';

export const docs: Command = {
  summary: 'Print the Markdown prop table, or keep it current in a file.',
  operands: [],
  options: {
    inject: { value: 'FILE', help: 'Replace what is between <!-- unmarshal:start --> and <!-- unmarshal:end -->' },
    marker: { value: 'NAME', help: 'Use the table that starts at <!-- unmarshal:start NAME -->' },
    check: { help: 'Write nothing, and exit 1 if FILE is stale' },
    columns: { value: 'LIST', help: 'Some of name,prop,type,default,description' },
    order: { value: 'ORDER', help: 'key (unless given) or declared' },
    sections: { help: 'Give each holder a heading and a table' },
  },
  run(schema, { values: { inject: file, marker = '', columns, order }, switches }) {
    // `toMarkdown` checks these values.
    const table = toMarkdown(schema, {
      columns: columns?.split(',').map((column) => column.trim()),
      order,
      sections: switches.has('sections'),
    } as MarkdownOptions);
    if (!file) {
      if (marker || switches.has('check')) throw new Error(`--${marker ? 'marker' : 'check'} needs --inject FILE.`);
      return { output: table };
    }

    requireFile(file);
    const before = readFileSync(file);
    const after = inject(file, before, table, marker);
    const label = marker ? `${file} (${marker})` : file;
    if (after.equals(before)) return { output: `${label} is current.\n` };
    if (switches.has('check')) return stale(label);
    replaceFile(file, after);
    const mixed = !isUtf8(after) && !isAscii(Buffer.from(table));
    return { output: `Updated ${label}.${mixed ? ' The table is UTF-8, but the rest of the file is not.' : ''}\n` };
  },
};
