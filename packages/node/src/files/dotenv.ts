import { parse } from 'dotenv';
import { Problem, type Report, repeatedKey, Unfinished } from './problem.js';

/** One `NAME=value` of a .env file. */
export interface Assignment {
  value: string | Error;
  line: number;
  /** It is in single quotes, so `$` is never special. */
  literal?: boolean;
  /** Said when a field uses it. */
  warning?: string;
}

export type Assignments = Map<string, Assignment>;

const NAME = /^(?:export\s+)?([\p{L}\p{N}_.-]+)(?:\s*=|:(?=\s|$))/u;
/** A quoted value, which may span lines, and the rest of its last line. */
const QUOTED = /[^\S\n]*((["'`])(?:\\\2|(?!\2)[\s\S])*\2)[^\S\n]*(?:#[^\n]*)?(?=\n|$)/y;
const COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?=[\s,]|$)/i;

/** As in a shell, only a `#` after a space starts a comment. A colour that starts the value or a list's item does not. */
function unquoted(text: string): Omit<Assignment, 'line'> {
  let end = text.length;
  let warning: string | undefined;
  let previous = 0;
  for (const { index } of text.matchAll(/#/g)) {
    const isColor = COLOR.test(text.slice(index, index + 10));
    const before = text.slice(previous, index).trim();
    previous = index;
    if (isColor && (before === '' || before.endsWith(','))) continue;
    if (/\s/.test(text.charAt(index - 1))) {
      if (isColor) warning = 'ends in a comment that looks like a colour; put the value in quotes to keep it';
      end = index;
      break;
    }
    warning = 'has a # that is kept as part of the value; put the value in quotes, or a space before a comment';
  }
  const value = text.slice(0, end).trim();
  if (/^[“‘].*[”’]$/.test(value)) warning = 'is in curly quotes, which are kept as part of the value';
  const quote = /^["'`]/.exec(value)?.[0];
  if (quote && !value.includes(quote, 1)) return { value: new Error('its opening quote is not closed') };
  return { value, ...(warning && { warning }) };
}

/** Splits the text itself, since dotenv gives no lines and skips in silence what it cannot read. */
export function parseDotenv(text: string, report: Report, expand?: boolean): Assignments {
  const assignments: Assignments = new Map();
  let offset = 0;
  let consumed = 0;
  for (const [index, whole] of text.split('\n').entries()) {
    const start = offset;
    const line = index + 1;
    const content = whole.trimStart();
    offset += whole.length + 1;
    if (start < consumed || !content || content[0] === '#') continue;
    const [head, name] = NAME.exec(content) ?? [];
    if (!head || !name) {
      // A shell script may export a name apart from setting it.
      if (!/^export\s+\w+\s*$/.test(content)) report(new Problem('is not NAME=value or a # comment', line));
      continue;
    }
    const rest = content.slice(head.length);
    QUOTED.lastIndex = start + whole.length - rest.length;
    const [, quoted, quote] = QUOTED.exec(text) ?? [];
    if (quoted) consumed = QUOTED.lastIndex;
    const assignment: Omit<Assignment, 'line'> = quoted
      ? { value: parse(`V=${quoted}`).V ?? '', literal: quote === "'" }
      : unquoted(rest);
    const { value, literal } = assignment;
    if (value instanceof Error || (expand && !literal && value.lastIndexOf('${') > value.lastIndexOf('}')))
      report(new Unfinished(name, line));
    const earlier = assignments.get(name);
    if (earlier && earlier.value !== assignment.value) report(repeatedKey(earlier.line, line));
    assignments.set(name, { ...assignment, line });
  }
  return assignments;
}
