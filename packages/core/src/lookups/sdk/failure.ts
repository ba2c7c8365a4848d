import type { Issue } from '../../issues/issue.js';
import { toPlainIssue } from '../../issues/wording.js';
import { isObject } from '../../plain-data.js';

/** Returns one issue if a remote service has failed, and no issues otherwise. */
export function failureIssues(cause: string | false | undefined): Issue[] {
  if (!cause) return [];
  return [
    toPlainIssue({
      severity: 'error',
      code: 'lookup',
      source: 'sdk',
      key: '',
      reason: { kind: 'lookup', text: `${cause}.` },
    }),
  ];
}

/** Describes an error without using its message, which may quote a response or a URL that contains a secret. */
export function loadingFailure(error: unknown): string {
  if (!isObject(error)) return 'loading failed';
  if (error.name === 'SyntaxError') return 'the reply is not valid JSON';
  const status = /\bHTTP [1-5]\d\d\b/.exec(`HTTP ${error.status} ${error.message}`)?.[0];
  const code = [error.cause, error]
    .map((candidate) => isObject(candidate) && candidate.code)
    .find((candidate) => typeof candidate === 'string');
  return `loading failed (${status ?? code ?? error.name ?? 'Error'})`;
}
