import { printable } from '@unmarshal/core/bindings';

/** A failure as the one line that goes to standard error. */
export function errorLine(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return `unmarshal: ${printable(message.replace(/\s*\n\s*/g, ' '))}\n`;
}
