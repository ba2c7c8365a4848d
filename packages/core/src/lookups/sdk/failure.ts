import type { Issue } from '../../issues/issue.js';
import { toPlainIssue } from '../../issues/wording.js';
import { isObject } from '../../plain-data.js';

/** The issues of a remote service: one if it has failed, else none. */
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

/** Names an error without its message, which may quote a reply or an address that holds a secret. */
export function loadingFailure(error: unknown): string {
  if (!isObject(error)) return 'loading failed';
  if (error.name === 'SyntaxError') return 'the reply is not valid JSON';
  const status = /\bHTTP [1-5]\d\d\b/.exec(`HTTP ${error.status} ${error.message}`)?.[0];
  const code = [error.cause, error].map((one) => isObject(one) && one.code).find((one) => typeof one === 'string');
  return `loading failed (${status ?? code ?? error.name ?? 'Error'})`;
}
