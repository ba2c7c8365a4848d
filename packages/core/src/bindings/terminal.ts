/** One line with its control and text-direction characters spelt as `\u001b`, which is also how JSON spells them. */
export function printable(line: string): string {
  return line.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Indented JSON that is safe in a terminal. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, (_, one) => (typeof one === 'bigint' ? `${one}` : one), 2);
  return `${json.split('\n').map(printable).join('\n')}\n`;
}

/** Printable lines with their cells lined up. One long cell does not widen its column for the rest. */
export function align(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach(({ length }, at) => {
      widths[at] = Math.max(widths[at] ?? 0, length > 40 ? 0 : length);
    });
  }
  const lines = cells.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
