// Breaks code into lines, much as Prettier would.
import { propertyName } from '../typescript/syntax.js';

/** Text, or items between brackets that go on one line if they fit. */
export type Code = string | { open: string; items: Code[]; close: string; isExpanded?: boolean };

const WIDTH = 100;

export const prefixed = (prefix: string, code: Code): Code =>
  typeof code === 'string' ? prefix + code : { ...code, open: prefix + code.open };

export const property = (name: string, value: Code): Code => prefixed(`${propertyName(name)}: `, value);

export const call = (name: string, ...items: Code[]): Code => ({ open: `${name}(`, items, close: ')' });

export const array = (items: Code[]): Code => ({ open: '[', items, close: ']' });

export const object = (items: Code[], isExpanded = false): Code => ({ open: '{', items, close: '}', isExpanded });

function toOneLine(code: Code): string | undefined {
  if (typeof code === 'string') return code;
  const items = code.items.map(toOneLine);
  if (code.isExpanded || items.includes(undefined)) return undefined;
  const space = code.close === '}' && items.length > 0 ? ' ' : '';
  return code.open + space + items.join(', ') + space + code.close;
}

export function layOut(code: Code, indent = ''): string {
  if (typeof code === 'string') return code;
  const line = toOneLine(code);
  if (line !== undefined && indent.length + line.length < WIDTH) return line;

  const { open, items, close } = code;
  const leading = items.slice(0, -1);
  const last = items.at(-1);
  // A call keeps its plain arguments on the first line, and breaks only the object at the end.
  if (
    close === ')' &&
    typeof last === 'object' &&
    last.open === '{' &&
    leading.every((one) => typeof one === 'string')
  ) {
    return open + [...leading, layOut({ ...last, isExpanded: true }, indent)].join(', ') + close;
  }
  const inner = `${indent}  `;
  return `${open}\n${items.map((item) => `${inner}${layOut(item, inner)},\n`).join('')}${indent}${close}`;
}
