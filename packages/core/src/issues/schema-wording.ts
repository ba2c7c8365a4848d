// Messages for the issues that only `records` and `defineSchema` report. They are separate so they can be tree-shaken.
import type { Condition, Issue, IssueData } from './issue.js';
import {
  formatExpectation,
  formatFallback,
  formatOutcome,
  formatProblem,
  getCustomMessage,
  inParentheses,
  quote,
} from './wording.js';

/** Formats conditions as English: `kind is line or area and grid is true`. */
export const formatConditions = (conditions: readonly Condition[]): string =>
  conditions
    .map(({ key, values }) => {
      const shown = values.map((value) =>
        value == null ? 'unset' : (typeof value === 'string' && value) || quote(value),
      );
      return `${key} is ${shown.join(' or ')}`;
    })
    .join(' and ');

function formatAnyProblem(issue: IssueData): string {
  const { key, reason, others } = issue;
  switch (reason.kind) {
    case 'gap':
      return `${key} leaves a gap in the list, so it is ignored. The next free index is ${reason.next}.`;
    case 'rule': {
      const subject = others
        ? `${[issue, ...others].map((setting) => setting.key).join(' and ')} break`
        : `${key} breaks`;
      return `${subject} a rule${inParentheses(reason.text?.replace(/\.$/, ''))}.`;
    }
    case 'cycle':
      return `${key} cannot be worked out, as it is part of a cycle (${reason.paths.join(', ')}).`;
    case 'not-worked-out':
      if (reason.reason.kind === 'secret') return `${key} could not be worked out from a secret.`;
      return `${key} could not be worked out (${getCustomMessage(reason.reason) ?? `it expects ${formatExpectation(reason.reason)}`}).`;
    case 'condition':
      return `${key} applies only when ${formatConditions(reason.conditions)}.`;
    default:
      return formatProblem(issue);
  }
}

function formatAnyOutcome(issue: IssueData): string {
  if (!issue.others || issue.fallback === undefined) return formatOutcome(issue);
  if ([issue, ...issue.others].every(({ fallback }) => !fallback)) return ' They are left unset.';
  const fallbacks = [issue, ...issue.others].map(({ key, fallback }) => `${formatFallback(fallback)}, for ${key}`);
  return ` Using ${fallbacks.join(' and ')}.`;
}

/** Adds the message to an issue of any kind. */
export const toIssue = (data: IssueData): Issue => ({
  ...data,
  message: formatAnyProblem(data) + formatAnyOutcome(data),
});

/** Returns an issue's message without the sentence about the fallback value. */
export const problemOf = (issue: Issue): string =>
  issue.reason && issue.fallback !== undefined ? formatAnyProblem(issue as IssueData) : issue.message;
