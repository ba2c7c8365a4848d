import { printable, textOf } from '@unmarshal/core/internal';

/** A failure as the one line that goes to standard error. */
export function errorLine(error: unknown): string {
  return `unmarshal: ${printable(textOf(error).replace(/\s*\n\s*/g, ' '))}\n`;
}
