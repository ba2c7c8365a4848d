import type { Issue } from './issue.js';
import { toPlainIssue } from './wording.js';

/** A link or a file can hold any number of misspelt keys, and nobody reads past the first few. */
export const MAX_KEY_WARNINGS = 50;

const ABOUT_KEYS = ['unknown-key', 'not-allowed', 'spelling', 'swallowed'];

/** The issues without a source's further warnings about keys. One warning stands for those. */
export function limitKeyWarnings(issues: Issue[]): Issue[] {
  const counts = new Map<string, number>();
  return issues.flatMap((issue) => {
    const { severity, code, source } = issue;
    if (severity === 'error' || !ABOUT_KEYS.includes(code)) return issue;
    const before = counts.get(source) ?? 0;
    counts.set(source, before + 1);
    if (before < MAX_KEY_WARNINGS) return issue;
    if (before > MAX_KEY_WARNINGS) return [];
    return toPlainIssue({ severity, code: 'too-many', source, key: '', reason: { kind: 'too-many', limit: before } });
  });
}
