import type { Reason } from '../issues/issue.js';
import { textOf } from '../issues/refusal.js';
import { isObject, isString } from '../plain-data.js';
import { DEFAULT_SOURCE } from '../resolver/authored.js';
import { readingOf } from '../resolver/layer.js';
import type { Finding, Reading } from '../resolver/model.js';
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
export function breachOf({ instance, on, check }: Rule, { outcomeOf }: Evaluation): Reason | undefined {
  let verdict: unknown;
  let hasThrown = false;
  try {
    verdict = check(ownConfig(instance, (slot) => outcomeOf(slot).value, on));
  } catch (error) {
    verdict = textOf(error);
    hasThrown = true;
  }
  if (verdict === true) return undefined;
  const slots = [...on.values()];
  const secrets = slots.filter((slot) => slot.hidden || outcomeOf(slot).secret).map((slot) => outcomeOf(slot).value);
  // An author's message is kept unless it has a secret in it. An error might quote any piece of one.
  const text = isString(verdict) && !(secrets.length > 0 && (hasThrown || quotes(verdict, secrets))) ? verdict : '';
  return { kind: 'rule', paths: slots.map(({ path }) => path), ...(text && { text }) };
}

/** The readings to pass over for a broken rule: those from the highest source that is behind its values. */
export function culpritsOf({ on }: Rule, { outcomeOf }: Evaluation, rankOf: (reading: Reading) => number): Reading[] {
  const outcomes = [...on.values()].map(outcomeOf);
  const causes = outcomes.flatMap((outcome) => outcome.causes);
  // A choice can also break a rule by taking away the preset under which it held.
  const suspects = [...new Set(causes.length > 0 ? causes : outcomes.flatMap((outcome) => outcome.bystanders))];
  const highest = Math.min(...suspects.map(rankOf));
  return suspects.filter((reading) => rankOf(reading) === highest);
}

export function findingOf({ on }: Rule, reason: Reason, [first, ...others]: Reading[]): Finding {
  if (first) return { severity: 'error', code: 'rule', reason, reading: first, others };
  // Only the author's values are left. They stay in use, so nothing stands in for them.
  const [reading, ...more] = [...on.values()].map((slot) => readingOf(DEFAULT_SOURCE, slot));
  return { severity: 'error', code: 'rule', reason, reading: reading as Reading, others: more, within: '' };
}
