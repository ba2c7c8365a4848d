import type { Issue } from '@unmarshal/core';
import { fileIssue, Problem, type Report, Unfinished } from './problem.js';

const MAX_PROBLEMS = 20;

/** What one reading of a file gave. */
export interface Outcome<T> {
  /** `empty` for a file with no entries, and `missing` where there is no such file or section. */
  values: T | 'empty' | 'missing';
  issues: readonly Issue[];
  /** The values that stop short, by name. */
  unfinished?: ReadonlyMap<string, Unfinished>;
}

/** Runs a reader, and turns what it reports or throws into issues. */
export function attempt<T>(label: string, source: string, read: (report: Report) => Outcome<T>['values']): Outcome<T> {
  const issues: Issue[] = [];
  const unfinished = new Map<string, Unfinished>();
  const counts = { error: 0, warning: 0 };
  const report: Report = (problem) => {
    if (problem instanceof Unfinished) unfinished.set(problem.variable, problem);
    else if (++counts[problem.severity] <= MAX_PROBLEMS) issues.push(fileIssue(problem, label, source));
  };
  try {
    return { values: read(report), issues, unfinished };
  } catch (error) {
    return { values: 'empty', issues: [...issues, fileIssue(error, label, source)] };
  }
}

export const hasError = ({ issues }: Outcome<unknown>): boolean => issues.some(({ severity }) => severity === 'error');

/** The last values stay while a watched file is broken, cut short or empty: editors empty a file before they write it. */
export function keepLastGood<T>(
  last: Outcome<T> | undefined,
  next: Outcome<T>,
  label: string,
  source: string,
): Outcome<T> {
  if (!last || typeof last.values === 'string') return next;
  if (hasError(next)) return { ...last, issues: next.issues };
  const keptFor = (problem: Problem) => ({ ...last, issues: [fileIssue(problem, label, source)] });
  // A value that was unfinished from the start is a mistake in that one line, and no sign of a cut.
  for (const [name, cut] of next.unfinished ?? []) if (!last.unfinished?.has(name)) return keptFor(cut);
  if (next.values !== 'empty') return next;
  return keptFor(new Problem('is empty, so its last values are kept', undefined, 'warning'));
}
