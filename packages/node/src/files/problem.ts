import type { Issue } from '@unmarshal/core';
import { toIssue } from '@unmarshal/core/internal';

/**
 * Something wrong with a file. Its text follows the file's name and quotes none of the file, which may be secret.
 * It is no `Error`, as a file may have a million of them and a stack is slow to make.
 */
export class Problem {
  constructor(
    readonly text: string,
    readonly line?: number | undefined,
    readonly severity: Issue['severity'] = 'error',
  ) {}
}

/** A value that stops short. It is a problem of the whole file only when a watched file comes to have it. */
export class Unfinished extends Problem {
  constructor(
    readonly variable: string,
    line: number,
  ) {
    super('has a quote or brace that is not closed, so the last values are kept', line);
  }
}

/** Hears of a problem that leaves the rest of the file usable. */
export type Report = (problem: Problem) => void;

export const locationOf = (label: string, line?: number): string => (line ? `${label}:${line}` : label);

export const repeatedKey = (first: number | undefined, line: number | undefined): Problem =>
  new Problem(`repeats the key of line ${first}; the later value is used`, line, 'warning');

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Other errors than ours are known by their code or name alone, since their messages may quote the file. */
export function fileIssue(error: unknown, label: string, source: string): Issue {
  const cause = codeOf(error) ?? (error instanceof Error ? error.name : 'unknown error');
  const { text, line, severity } = error instanceof Problem ? error : new Problem(`could not be read (${cause})`);
  const location = locationOf(label, line);
  return toIssue({ severity, code: 'lookup', source, key: '', location, reason: { kind: 'file', text } });
}
