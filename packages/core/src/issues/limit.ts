import type { Issue } from './issue.js';
import { toPlainIssue } from './wording.js';

/** A link or a file can contain any number of misspelt keys, and only the first few warnings are useful. */
export const MAX_KEY_WARNINGS = 50;

const KEY_WARNING_CODES = ['unknown-key', 'not-allowed', 'spelling', 'swallowed'];

/** Limits the number of warnings about keys for each source. A single `too-many` warning replaces the rest. */
export function limitKeyWarnings(issues: Issue[]): Issue[] {
  const counts = new Map<string, number>();
  return issues.flatMap((issue) => {
    const { severity, code, source } = issue;
    if (severity === 'error' || !KEY_WARNING_CODES.includes(code)) return issue;
    const count = counts.get(source) ?? 0;
    counts.set(source, count + 1);
    if (count < MAX_KEY_WARNINGS) return issue;
    if (count > MAX_KEY_WARNINGS) return [];
    return toPlainIssue({ severity, code: 'too-many', source, key: '', reason: { kind: 'too-many', limit: count } });
  });
}
