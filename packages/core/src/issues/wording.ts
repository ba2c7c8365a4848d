// All issue messages are built in this folder, using only the issue's data.
import { isObject } from '../plain-data.js';
import type { Fallback, Issue, IssueData, Reason } from './issue.js';

export function quote(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'number' ? `${value}` : JSON.stringify(value);
  } catch {
    // A cycle or a bigint cannot be stringified, so fall back to the name of its type.
  }
  return text ? text.replace(/^(.{60}).+/su, '$1…') : typeof value;
}

export const inParentheses = (text: string | undefined): string => (text ? ` (${text})` : '');

const countItems = (count: number): string => (count === 1 ? '1 item' : `${count} items`);

/** Returns the phrase that completes "… expects". */
export function formatExpectation(reason: Reason): string {
  switch (reason.kind) {
    case 'type':
      return (reason.expected ?? reason.type) + inParentheses(reason.unit && `in ${reason.unit}`);
    case 'choices':
      return `one of ${reason.choices.map((choice) => (isObject(choice) ? quote(choice) : choice)).join(', ')}`;
    case 'min':
      return `at least ${reason.limit}`;
    case 'max':
      return `at most ${reason.limit}`;
    case 'min-items':
      return `at least ${countItems(reason.limit)}`;
    case 'max-items':
      return `at most ${countItems(reason.limit)}`;
    case 'depth':
      return `JSON nested at most ${reason.limit} deep`;
    case 'integer':
      return 'a whole number';
    case 'json':
      return 'valid JSON';
    case 'blank':
      return 'a value';
    case 'comma':
      return 'a number without that ambiguous comma';
    case 'list-comma':
      return 'numbers without that ambiguous comma';
    case 'ambiguous':
      return `${reason.readings.join(' or ')}, as this ${reason.type} is ambiguous`;
    case 'item':
      return `${formatExpectation(reason.reason)} as item ${reason.position}`;
    case 'any':
      return [...new Set(reason.reasons.map(formatExpectation))].join(', or ');
    default:
      return `a valid value${inParentheses(getCustomMessage(reason))}`;
  }
}

/** Returns the message of a custom parser or validator, if the reason has one. */
export function getCustomMessage(reason: Reason): string | undefined {
  if (reason.kind === 'parser') return reason.text;
  if (reason.kind !== 'validate') return undefined;
  return reason.problems.map(({ path, text }) => (path ? `${path}: ${text}` : text)).join('; ');
}

/** The text after the key, for warnings about how a value is written. */
export const REMARKS: Record<'repeated' | 'raw-hash', string> = {
  repeated: 'is repeated with different values: the last is used',
  'raw-hash': 'has a raw #, which a server never sees: write %23',
};

/** Returns the part of a message after the key. */
function formatAfterKey(issue: IssueData): string {
  const { reason, source } = issue;
  switch (reason.kind) {
    case 'secret':
      return 'has a secret value that is not valid.';
    case 'unreadable':
      return `could not be read: ${reason.text}.`;
    case 'parser':
    case 'validate':
      return `is ${quote(issue.raw)}, which is not valid (${getCustomMessage(reason)}).`;
    case 'required':
      return 'is required.';
    case 'repeated':
    case 'raw-hash':
      return `${REMARKS[reason.kind]}.`;
    case 'raw-ampersand':
      return 'ends at a raw &, so the words after it are lost: inside text, write %26.';
    case 'no-scheme':
      return `starts with ${reason.withoutWww ? 'a host name' : 'www.'}, so it is read as a page of this site: put https:// before it.`;
    case 'cut':
      return `ends at a stray ${reason.mark}, which is read as &: put a plain & between settings, and nothing after the last.`;
    case 'html-ampersand':
      return `follows ${reason.mark}, which is read as &, though a server never sees what comes after it: write &.`;
    case 'swallowed':
      return reason.mark === '#'
        ? 'is ignored, as it comes after a #: inside a value write %23, and put settings before any other #.'
        : `is ignored, as ${reason.mark} stands before it: write &${issue.key}=, or ${encodeURIComponent(reason.mark)} inside a value.`;
    case 'respelt':
      return `is ignored, as it is repeated in another spelling: ${reason.used} is used.`;
    case 'remark':
    case 'file':
      return `${reason.text}.`;
    case 'deprecated':
      return `is deprecated${inParentheses(reason.text)}.`;
    case 'unknown-key': {
      const { suggestions } = reason;
      return `is not a setting, so it is ignored.${suggestions[0] ? ` Did you mean ${suggestions.join(' or ')}?` : ''}`;
    }
    case 'not-allowed':
      return `cannot be set from ${source}, so it is ignored.`;
    default:
      return `${'raw' in issue ? `is ${quote(issue.raw)}, but` : 'is ignored, as it'} expects ${formatExpectation(reason)}.`;
  }
}

/** Describes the problem, without the sentence about the fallback value. */
export function formatProblem(issue: IssueData): string {
  const { reason, source, key, location } = issue;
  if (reason.kind === 'lookup') return `Could not read ${source}: ${reason.text ?? 'the cause may quote a secret'}`;
  if (reason.kind === 'too-many') return `Only the first ${reason.limit} warnings about keys in ${source} are shown.`;
  return `${reason.kind === 'file' ? location : key} ${formatAfterKey(issue)}`;
}

export function formatFallback(fallback: Fallback | null | undefined): string {
  if (!fallback) return 'no value';
  const { source } = fallback;
  const from = source === 'default' ? 'the default' : `the value from ${source}`;
  return 'value' in fallback ? `${from}, ${quote(fallback.value)}` : from;
}

export function formatOutcome({ fallback }: IssueData): string {
  if (fallback === undefined) return '';
  return fallback ? ` Using ${formatFallback(fallback)}.` : ' It is left unset.';
}

/** Adds the message to an issue. For the issues of `records` and `defineSchema`, use `toIssue`. */
export const toPlainIssue = (data: IssueData): Issue => ({
  ...data,
  message: formatProblem(data) + formatOutcome(data),
});

/** Returns an id for removing duplicate issues. It ignores the fallback value, which differs between components. */
export function issueId(issue: Issue): string {
  const { source, reason, fallback, message } = issue;
  if (!reason || fallback === undefined) return source + message;
  return source + formatProblem({ ...issue, reason }) + ('text' in reason ? reason.text : reason.kind);
}
