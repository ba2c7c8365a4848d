import type { Reason } from '../issues/issue.js';
import { textOf } from '../issues/rejection.js';
import { isObject, isString } from '../plain-data.js';
import { createCandidate } from '../resolver/candidate.js';
import { DEFAULT_SOURCE } from '../resolver/default-source.js';
import type { Candidate, PendingIssue } from '../resolver/model.js';
import type { Rule } from './bind.js';
import type { Evaluation } from './evaluate.js';
import { createLazyConfig } from './lazy-config.js';

/** Whether a message contains a value, or any value inside that value. */
function quotes(message: string, value: unknown, seen = new Set<unknown>()): boolean {
  if (value == null || value === '' || seen.has(value)) return false;
  if (!isObject(value) || value instanceof Date) {
    return [String(value), JSON.stringify(String(value)).slice(1, -1)].some((text) =>
      message.toLowerCase().includes(text.toLowerCase()),
    );
  }
  seen.add(value);
  return Object.values(value).some((part) => quotes(message, part, seen));
}

/** Returns the reason why a rule is broken, or `undefined` if it holds. */
export function checkRule(
  { instance, settings, declared, check }: Rule,
  { getOutcome }: Evaluation,
): Reason | undefined {
  const values = new Map(settings.map((setting) => [setting, getOutcome(setting).value]));
  let result: unknown;
  let hasThrown = false;
  try {
    result = check(createLazyConfig(instance, (setting) => values.get(setting), declared));
  } catch (error) {
    result = textOf(error);
    hasThrown = true;
  }
  if (result === true) return undefined;
  const secrets = settings
    .filter((setting) => setting.containsSecret || getOutcome(setting).secret)
    .map((setting) => values.get(setting));
  // The author's message is kept unless it contains a secret. A thrown error might contain any part of a secret.
  const text = isString(result) && !(secrets.length > 0 && (hasThrown || quotes(result, secrets))) ? result : '';
  return { kind: 'rule', paths: settings.map(({ path }) => path), ...(text && { text }) };
}

export function createRuleIssue({ settings }: Rule, reason: Reason, [first, ...others]: Candidate[]): PendingIssue {
  if (first) return { severity: 'error', code: 'rule', reason, candidate: first, others };
  // Only the schema author's values are left. They stay in use, so the issue has no fallback.
  const [candidate, ...rest] = settings.map((setting) => createCandidate(DEFAULT_SOURCE, setting));
  return { severity: 'error', code: 'rule', reason, candidate: candidate as Candidate, others: rest, within: '' };
}
