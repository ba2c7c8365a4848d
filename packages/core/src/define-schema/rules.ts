import type { Reason } from '../issues/issue.js';
import { textOf } from '../issues/rejection.js';
import { isObject, isString } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import type { Candidate, PendingIssue } from '../resolver/model.js';
import type { Rule } from './bind.js';
import type { Evaluation } from './evaluate.js';
import { ownConfig } from './own-config.js';

/** Whether a message has a value, or any part of one, in it. */
function quotes(text: string, value: unknown, seen = new Set<unknown>()): boolean {
  if (value == null || value === '' || seen.has(value)) return false;
  if (!isObject(value) || value instanceof Date) {
    return [String(value), JSON.stringify(String(value)).slice(1, -1)].some((one) =>
      text.toLowerCase().includes(one.toLowerCase()),
    );
  }
  seen.add(value);
  return Object.values(value).some((part) => quotes(text, part, seen));
}

/** Why a rule is broken, if it is. */
export function checkRule({ instance, on, check }: Rule, { getOutcome }: Evaluation): Reason | undefined {
  let verdict: unknown;
  let hasThrown = false;
  try {
    verdict = check(ownConfig(instance, (setting) => getOutcome(setting).value, on));
  } catch (error) {
    verdict = textOf(error);
    hasThrown = true;
  }
  if (verdict === true) return undefined;
  const settings = [...on.values()];
  const secrets = settings
    .filter((setting) => setting.containsSecret || getOutcome(setting).secret)
    .map((setting) => getOutcome(setting).value);
  // An author's message is kept unless it has a secret in it. An error might quote any piece of one.
  const text = isString(verdict) && !(secrets.length > 0 && (hasThrown || quotes(verdict, secrets))) ? verdict : '';
  return { kind: 'rule', paths: settings.map(({ path }) => path), ...(text && { text }) };
}

/** The readings to pass over for a broken rule: those from the highest source that is behind its values. */
export function findCulprits(
  { on }: Rule,
  { getOutcome }: Evaluation,
  rankOf: (candidate: Candidate) => number,
): Candidate[] {
  const outcomes = [...on.values()].map(getOutcome);
  const causes = outcomes.flatMap((outcome) => outcome.causes);
  // A choice can also break a rule by taking away the preset under which it held.
  const suspects = [
    ...new Set(causes.length > 0 ? causes : outcomes.flatMap((outcome) => outcome.unmatchedPresetInputs)),
  ];
  const highest = Math.min(...suspects.map(rankOf));
  return suspects.filter((candidate) => rankOf(candidate) === highest);
}

export function createRuleIssue({ on }: Rule, reason: Reason, [first, ...others]: Candidate[]): PendingIssue {
  if (first) return { severity: 'error', code: 'rule', reason, candidate: first, others };
  // Only the author's values are left. They stay in use, so nothing stands in for them.
  const [candidate, ...more] = [...on.values()].map((setting) => createCandidate(DEFAULT_SOURCE, setting));
  return { severity: 'error', code: 'rule', reason, candidate: candidate as Candidate, others: more, within: '' };
}
