/** Escapes the control and text-direction characters in a line, in JSON's notation: `\u001b`. */
export function printable(line: string): string {
  return line.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Returns indented JSON that is safe to print in a terminal. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, (_, entry) => (typeof entry === 'bigint' ? `${entry}` : entry), 2);
  return `${json.split('\n').map(printable).join('\n')}\n`;
}

/** Formats rows as escaped, aligned columns. A very long cell does not widen its column for the other rows. */
export function align(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach(({ length }, column) => {
      widths[column] = Math.max(widths[column] ?? 0, length > 40 ? 0 : length);
    });
  }
  const lines = cells.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
