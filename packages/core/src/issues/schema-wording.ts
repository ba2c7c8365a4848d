// The issues that only `records` and `defineSchema` give. A bundle without those does not hold their words.
import type { Condition, Issue, IssueData } from './issue.js';
import { aside, expectation, outcomeInWords, problemInWords, quote, usedInstead, verdict } from './wording.js';

/** `kind is line or area and grid is true`. */
export const conditionsInWords = (conditions: readonly Condition[]): string =>
  conditions
    .map(({ key, values }) => {
      const shown = values.map((value) =>
        value == null ? 'unset' : (typeof value === 'string' && value) || quote(value),
      );
      return `${key} is ${shown.join(' or ')}`;
    })
    .join(' and ');

function anyProblemInWords(issue: IssueData): string {
  const { key, reason, others } = issue;
  switch (reason.kind) {
    case 'gap':
      return `${key} leaves a gap in the list, so it is ignored. The next free index is ${reason.next}.`;
    case 'rule': {
      const subject = others ? `${[issue, ...others].map((one) => one.key).join(' and ')} break` : `${key} breaks`;
      return `${subject} a rule${aside(reason.text?.replace(/\.$/, ''))}.`;
    }
    case 'cycle':
      return `${key} cannot be worked out, as it is part of a cycle (${reason.paths.join(', ')}).`;
    case 'not-worked-out':
      if (reason.reason.kind === 'secret') return `${key} could not be worked out from a secret.`;
      return `${key} could not be worked out (${verdict(reason.reason) ?? `it expects ${expectation(reason.reason)}`}).`;
    case 'condition':
      return `${key} applies only when ${conditionsInWords(reason.conditions)}.`;
    default:
      return problemInWords(issue);
  }
}

function anyOutcomeInWords(issue: IssueData): string {
  if (!issue.others || issue.fallback === undefined) return outcomeInWords(issue);
  if ([issue, ...issue.others].every(({ fallback }) => !fallback)) return ' They are left unset.';
  const each = [issue, ...issue.others].map(({ key, fallback }) => `${usedInstead(fallback)}, for ${key}`);
  return ` Using ${each.join(' and ')}.`;
}

/** Any issue with its message. */
export const toIssue = (data: IssueData): Issue => ({
  ...data,
  message: anyProblemInWords(data) + anyOutcomeInWords(data),
});

/** Any issue's message without what is used instead. */
export const problemOf = (issue: Issue): string =>
  issue.reason && issue.fallback !== undefined ? anyProblemInWords(issue as IssueData) : issue.message;
