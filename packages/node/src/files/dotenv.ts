import { SECTION } from './formats.js';
import { type Limits, rejectLargeFile } from './limits.js';
import { Problem, type Report, repeatedKey, Unfinished } from './problem.js';

const MAX_NAMES = 100_000;

/** What follows `NAME=`. */
interface Written {
  value: string | Error;
  /** It is in single quotes, so `$` is never special. */
  literal?: boolean;
  /** Said when a field uses it. */
  warning?: string | undefined;
  /** What a colour field reads, where that differs. */
  asColor?: Written;
}

/** One `NAME=value` of a .env file. */
export interface Assignment extends Written {
  line: number;
}

export type Assignments = Map<string, Assignment>;

export const writtenFor = (assignment: Assignment, asColor: boolean): Written =>
  (asColor && assignment.asColor) || assignment;

const NAME = /^(?:export\s+)?([\p{L}\p{N}_.-]{1,1000})(?:\s*=|:(?=\s|$))/u;
const NAME_OF_ANY_LENGTH = /^(?:export\s+)?([\p{L}\p{N}_.-]+)(?:\s*=|:(?=\s|$))/u;
const OPENING_QUOTE = /[^\S\n]*["'`]/y;
const END_OF_VALUE = /[^\S\n]*(?:[#\n]|$)/y;
const COLOR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?=[\s,]|$)/i;

const NOT_CLOSED = new Error('its opening quote is not closed');
const KEPT_HASH = 'has a # that is kept as part of the value; put the value in quotes, or a space before a comment';
const KEPT_COMMENT = 'has a # after a comma that is kept as part of the value; put the value in quotes';

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

const inQuotes = (inner: string, quote: string): Written => ({
  value: quote === '"' ? inner.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : inner,
  literal: quote === "'",
});

/** A quoted value, which may span lines, and where its closing quote is. As in dotenv, `\"` closes it if nothing else does. */
function quotedAt(text: string, start: number): [Written, end: number] | undefined {
  if (!matchesAt(OPENING_QUOTE, text, start)) return undefined;
  const first = OPENING_QUOTE.lastIndex;
  const quote = text.charAt(first - 1);
  let end: number | undefined;
  for (let at = text.indexOf(quote, first); at >= 0; at = text.indexOf(quote, at + 1)) {
    if (matchesAt(END_OF_VALUE, text, at + 1)) end = at;
    if (text[at - 1] !== '\\') break;
  }
  return end === undefined ? undefined : [inQuotes(text.slice(first, end), quote), end];
}

/** A value that starts with a quote, and does not end at the next one. */
function withInnerQuotes(value: string, quote: string): Written {
  if (!value.includes(quote, 1)) return { value: NOT_CLOSED };
  // The quotes in `"${HOST:-"db"}"` and `"{"a":1}"` belong to what is in the braces.
  const inner = value.slice(1, -1);
  const isInBraces = inner.lastIndexOf('{', inner.indexOf(quote)) >= 0 && inner.includes('}', inner.lastIndexOf(quote));
  if (value.endsWith(quote) && isInBraces) return inQuotes(inner, quote);
  return { value, warning: 'has quotes that are kept as part of the value; put other quotes round all of it' };
}

/** As in a shell, only a `#` after a space starts a comment. A colour that starts the value or a list's item does not. */
function unquoted(text: string): Written {
  let end = text.length;
  let warning: string | undefined;
  let hasColorItem = false;
  for (let at = text.indexOf('#'), previous = 0; at >= 0; previous = at, at = text.indexOf('#', at + 1)) {
    const isColor = COLOR.test(text.slice(at, at + 10));
    const isAfterSpace = /\s/.test(text.charAt(at - 1));
    const before = text.slice(previous, at).trim();
    if (isColor && (before === '' || before.endsWith(','))) hasColorItem ||= isAfterSpace;
    else if (!isAfterSpace) warning = KEPT_HASH;
    else {
      if (isColor) warning = 'ends in a comment that looks like a colour; put the value in quotes to keep it';
      end = at;
      break;
    }
  }
  const value = text.slice(0, end).trim();
  if (/^["'`]/.test(value)) return withInnerQuotes(value, value.charAt(0));
  if (/^[“‘]/.test(value) && /[”’]/.test(value.slice(-1)))
    warning = 'is in curly quotes, which are kept as part of the value';
  const written = { value, warning };
  // `#add` and `#123` are colours, but they also start comments.
  if (value && /^\s+#/.test(text)) return { value: '', asColor: written };
  return hasColorItem && value[0] !== '#' ? { value, warning: warning ?? KEPT_COMMENT, asColor: written } : written;
}

function problemWith(content: string, line: number, { advice }: Limits): Problem | undefined {
  // A shell script may export a name apart from setting it.
  if (/^export\s+\w+\s*$/.test(content)) return undefined;
  // A pattern would overflow the stack on a very long name, so only its start is checked.
  if (/^(?:export\s+)?[\p{L}\p{N}_.-]{1001}/u.test(content) && /[=:]/.test(content))
    return new Problem(`has a name of more than 1,000 characters${advice}`, line);
  if (!SECTION.test(content)) return new Problem('is not NAME=value or a # comment', line);
  return new Problem('starts a section, as in INI or TOML, which are not supported; use JSON or YAML', line);
}

const stopsShort = ({ value, literal }: Written, expand: boolean): boolean =>
  value instanceof Error || (expand && !literal && value.lastIndexOf('${') > value.lastIndexOf('}'));

/** The dotenv package gives no lines, skips in silence what it cannot read, and overflows the stack on a long value. */
export function parseDotenv(text: string, report: Report, limits: Limits, expand = false): Assignments {
  const assignments: Assignments = new Map();
  let consumed = 0;
  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const content = text.slice(start, end).trimStart();
    if (start < consumed || !content || content[0] === '#') continue;
    const [head, name] = (limits.areLifted ? NAME_OF_ANY_LENGTH : NAME).exec(content) ?? [];
    if (!head || !name) {
      const problem = problemWith(content, line, limits);
      if (problem) report(problem);
      continue;
    }
    const rest = content.slice(head.length);
    const [written, closing] = quotedAt(text, end - rest.length) ?? [unquoted(rest), end];
    consumed = closing + 1;
    if (stopsShort(written, expand)) report(new Unfinished(name, line));
    const earlier = assignments.get(name);
    if (earlier && (earlier.asColor ?? earlier).value !== (written.asColor ?? written).value)
      report(repeatedKey(earlier.line, line));
    assignments.set(name, { line, ...written });
    if (assignments.size > MAX_NAMES) rejectLargeFile(limits, 'has more than 100,000 variables');
  }
  return assignments;
}
