// The syntax of `${NAME}` and its kin.
import { MAX_DEPTH } from '@unmarshal/core/internal';

const MAX_LENGTH = 1024 * 1024;
const MAX_ADVICE = 200;

/** A text's variables cannot be filled in. `discreet` says why and quotes none of the text, which may be a password. */
export class Unfilled extends Error {
  constructor(
    message: string,
    readonly discreet: string = message,
    /** It is about a `$word`, which may well not be meant as a variable. */
    readonly isBare: boolean = false,
  ) {
    super(message);
  }
}

/** Which references a format has, besides `\$` to escape one: only .env files have `$NAME`. */
export type Syntax = 'braced' | 'bare';

const MARKS = { braced: /\\\$(?=\{)|\$\{|[{}"]/g, bare: /\\\$|\$\{|\$[A-Za-z_]\w*|[{}"]/g };
const NAMES = { braced: /(?<!\\)\$\{(\w+)/g, bare: /(?<!\\)\$\{?(\w+)/g };
const HEAD = /(\w+)(?:(:?[-+=?]|:)|(?=\}))/y;
/** A default in quotes that holds no variable, and so may hold braces that do not pair. */
const PLAIN_QUOTED = /'([^']*)'\}|"([^"$]*)"\}/y;

const notClosed = () => new Unfilled('a variable in it has no closing brace');

function notSet(name: string, { advice = '', isBare = false }): Unfilled {
  const message = `the variable ${name} is not set${advice && ` (${advice.slice(0, MAX_ADVICE)})`}`;
  return new Unfilled(message, 'it names a variable that is not set; single quotes keep a $ as it is', isBare);
}

/** The names that a text may refer to. */
export function namesIn(text: string, syntax: Syntax): Set<string> {
  const names = new Set<string>();
  if (text.includes('$')) for (const [, name = ''] of text.matchAll(NAMES[syntax])) names.add(name);
  return names;
}

/** Fills in a text in one pass, or throws. A variable's own value is never scanned again, so a `$` in it stays. */
export function fill(
  text: string,
  syntax: Syntax,
  variable: (name: string, depth: number) => string | undefined,
  startDepth: number,
): string {
  let at = 0;

  function next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  /** Passes over a default that is not needed. */
  function skipWord(): void {
    if (next(PLAIN_QUOTED)) return;
    const brace = /[{}]/g;
    for (let open = 1; open > 0; ) {
      const found = next(brace);
      if (!found) throw notClosed();
      open += found[0] === '{' ? 1 : -1;
    }
  }

  /** What follows an operator, as far as the closing brace and without the quotes round it. */
  function word(depth: number): string {
    const plain = next(PLAIN_QUOTED);
    return plain ? (plain[1] ?? plain[2] ?? '') : run(depth + 1, true);
  }

  function braced(depth: number): string {
    const [, name, operator] = next(HEAD) ?? [];
    if (!name) {
      skipWord();
      throw new Unfilled('the braces of a variable must hold NAME, or NAME and one of :, :-, -, :+, +, :=, =, :?, ?');
    }
    const value = variable(name, depth + 1);
    if (!operator) {
      at++;
      if (value === undefined) throw notSet(name, {});
      return value;
    }
    const isSet = operator[0] === ':' ? !!value?.trim() : value !== undefined;
    const isAlternative = operator.endsWith('+');
    if (isSet !== isAlternative) {
      skipWord();
      return isSet ? (value ?? '') : '';
    }
    const start = at;
    if (!operator.endsWith('?')) return word(depth);
    skipWord();
    throw notSet(name, { advice: text.slice(start, at - 1).trim() });
  }

  function bare(name: string, depth: number): string {
    const value = variable(name, depth + 1);
    if (value === undefined) throw notSet(name, { isBare: true });
    return value;
  }

  function filledIn(mark: string, depth: number): string {
    if (mark === '\\$') return '$';
    return mark === '${' ? braced(depth) : bare(mark.slice(1), depth);
  }

  function run(depth: number, inBraces: boolean): string {
    if (depth > MAX_DEPTH) throw new Unfilled(`its variables are nested more than ${MAX_DEPTH} deep`);
    const start = at;
    let filled = '';
    let copied = at;
    let open = 0;
    let quotes = 0;
    for (let match = next(MARKS[syntax]); match; match = next(MARKS[syntax])) {
      const { 0: mark, index } = match;
      if (mark.length > 1) {
        filled += text.slice(copied, index);
        filled += filledIn(mark, depth);
        copied = at;
        if (filled.length > MAX_LENGTH) throw new Unfilled('its variables make it longer than 1 MiB');
      } else if (mark === '"') quotes++;
      else if (mark === '{') open++;
      else if (open > 0) open--;
      else if (inBraces) {
        filled += text.slice(copied, index);
        const isQuoted = quotes === 2 && text[start] === '"' && text[index - 1] === '"';
        return isQuoted ? filled.slice(1, -1) : filled;
      }
    }
    if (inBraces) throw notClosed();
    return filled + text.slice(copied);
  }

  return run(startDepth, false);
}
