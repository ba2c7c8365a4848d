import type { Issue } from '@unmarshal/core';

/** Something wrong with a file. Its message follows the file's name and quotes none of its text, which may be secret. */
export class Problem extends Error {
  constructor(
    message: string,
    readonly line?: number | undefined,
    readonly severity: Issue['severity'] = 'error',
  ) {
    super(message);
  }
}

/** Hears of a problem that leaves the rest of the file usable. */
export type Report = (problem: Problem) => void;

export const locationOf = (label: string, line?: number): string => (line ? `${label}:${line}` : label);

export const repeatedKey = (first: number | undefined, line: number | undefined): Problem =>
  new Problem(`repeats the key of line ${first}; the later value is used`, line, 'warning');

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Other errors than ours are known by their code or name alone, since their messages may quote the file. */
export function toIssue(error: unknown, label: string, source: string): Issue {
  const cause = codeOf(error) ?? (error instanceof Error ? error.name : 'unknown error');
  const { message, line, severity } = error instanceof Problem ? error : new Problem(`could not be read (${cause})`);
  const location = locationOf(label, line);
  return { severity, code: 'lookup', source, key: '', location, message: `${location} ${message}.` };
}
