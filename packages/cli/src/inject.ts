const MARKER = /^( {0,3})(?:<!--|\{\/\*)\s*unmarshal:(start|end)(?:\s+(.*?))?\s*(?:-->|\*\/\})\s*$/;
const FENCE = /^\s*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})(.*)/;

interface Marker {
  kind: string;
  name: string;
  line: number;
  indent: string;
}

/** The markers that stand on a line of their own, outside code fences. */
function markersOf(lines: string[]): Marker[] {
  const markers: Marker[] = [];
  let openFence = '';
  lines.forEach((bytes, line) => {
    const text = Buffer.from(bytes, 'latin1')
      .toString()
      .replace(/^\uFEFF/, '');
    const [, fence = '', info = ''] = FENCE.exec(text) ?? [];
    const [, indent = '', kind, name = ''] = MARKER.exec(text) ?? [];
    if (!openFence && kind) markers.push({ kind, name, line, indent });
    else if (!openFence) openFence = fence;
    else if (fence.startsWith(openFence) && !info.trim()) openFence = '';
  });
  return markers;
}

/** A file's bytes with `table` between the markers that have this name. `path` is for messages. */
export function inject(path: string, bytes: Buffer, table: string, name: string): Buffer {
  if (bytes.includes(0) && !bytes.includes('unmarshal:')) {
    throw new Error(`${path} is UTF-16, or is not text. Save it as UTF-8.`);
  }
  // Latin-1 maps each byte to one character and back, whatever the file's real encoding is.
  const lines = bytes.toString('latin1').split(/(?<=\n|\r(?!\r*\n))/);
  const markers = markersOf(lines);
  const spell = (kind: string) => `<!-- ${`unmarshal:${kind} ${name}`.trim()} -->`;
  const starts = markers.filter((marker) => marker.kind === 'start' && marker.name === name);
  const [start, second] = starts;
  if (!start) {
    const names = markers.filter((marker) => marker.kind === 'start' && marker.name).map((marker) => marker.name);
    const hint = names.length > 0 ? ` --marker can name: ${names.join(', ')}.` : '';
    throw new Error(`${path} needs the lines ${spell('start')} and ${spell('end')}, outside code blocks.${hint}`);
  }
  if (second) throw new Error(`${path}:${second.line + 1} repeats ${spell('start')}. Give each table its own name.`);
  // Only the very next marker will do: reaching past another would delete the text between two tables.
  const end = markers[markers.indexOf(start) + 1];
  if (end?.kind !== 'end' || (end.name && end.name !== name)) {
    throw new Error(`${path}:${start.line + 1} has ${spell('start')} without its ${spell('end')}.`);
  }

  const before = lines.slice(0, start.line + 1).join('');
  const newline = /\r?\n$|\r$/.exec(lines[start.line] ?? '')?.[0] ?? '\n';
  const between = `\n${table}\n`.replace(/(.*)\n/g, (_, row) => (row && start.indent + row) + newline);
  const after = lines.slice(end.line).join('');
  return Buffer.concat([Buffer.from(before, 'latin1'), Buffer.from(between), Buffer.from(after, 'latin1')]);
}
