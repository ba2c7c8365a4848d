// All the English of issues. It is made from their data alone.
import type { Condition, Fallback, Issue, IssueData, Reason } from './issue.js';

function quote(value: unknown): string {
  let text: string | undefined;
  try {
    text = typeof value === 'number' ? `${value}` : JSON.stringify(value);
  } catch {
    // A cycle or a bigint: its kind has to do.
  }
  return text ? text.replace(/^(.{60}).+/su, '$1…') : typeof value;
}

const aside = (text: string | undefined): string => (text ? ` (${text})` : '');

const items = (count: number): string => (count === 1 ? '1 item' : `${count} items`);

/** What completes "… expects". */
function expectation(reason: Reason): string {
  switch (reason.kind) {
    case 'type':
      return (reason.expected ?? reason.type) + aside(reason.unit && `in ${reason.unit}`);
    case 'choices':
      return `one of ${reason.choices.join(', ')}`;
    case 'min':
      return `at least ${reason.limit}`;
    case 'max':
      return `at most ${reason.limit}`;
    case 'min-items':
      return `at least ${items(reason.limit)}`;
    case 'max-items':
      return `at most ${items(reason.limit)}`;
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
      return `${expectation(reason.reason)} as item ${reason.position}`;
    case 'any':
      return [...new Set(reason.reasons.map(expectation))].join(', or ');
    default:
      return `a valid value${aside(verdict(reason))}`;
  }
}

/** A parser's or validator's own words. */
function verdict(reason: Reason): string | undefined {
  if (reason.kind === 'parser') return reason.text;
  if (reason.kind !== 'validate') return undefined;
  return reason.problems.map(({ path, text }) => (path ? `${path}: ${text}` : text)).join('; ');
}

/** What follows the key in a warning about how a value is written. */
export const REMARKS: Record<'repeated' | 'raw-hash', string> = {
  repeated: 'is repeated with different values: the last is used',
  'raw-hash': 'has a raw #, which a server never sees: write %23',
};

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

/** What follows the key. */
function predicate(issue: IssueData): string {
  const { reason, source, others } = issue;
  switch (reason.kind) {
    case 'secret':
      return 'has a secret value that is not valid.';
    case 'unreadable':
      return `could not be read: ${reason.text}.`;
    case 'parser':
    case 'validate':
      return `is ${quote(issue.raw)}, which is not valid (${verdict(reason)}).`;
    case 'gap':
      return `leaves a gap in the list, so it is ignored. The next free index is ${reason.next}.`;
    case 'rule': {
      const subject = others ? `and ${others.map(({ key }) => key).join(' and ')} break` : 'breaks';
      return `${subject} a rule${aside(reason.text?.replace(/\.$/, ''))}.`;
    }
    case 'required':
      return 'is required.';
    case 'cycle':
      return `cannot be worked out, as it is part of a cycle (${reason.paths.join(', ')}).`;
    case 'not-worked-out':
      return reason.reason.kind === 'secret'
        ? 'could not be worked out from a secret.'
        : `could not be worked out (${verdict(reason.reason) ?? `it expects ${expectation(reason.reason)}`}).`;
    case 'repeated':
    case 'raw-hash':
      return `${REMARKS[reason.kind]}.`;
    case 'remark':
    case 'file':
      return `${reason.text}.`;
    case 'deprecated':
      return `is deprecated${aside(reason.text)}.`;
    case 'condition':
      return `applies only when ${conditionsInWords(reason.conditions)}.`;
    case 'unknown-key': {
      const { suggestions } = reason;
      return `is not a setting, so it is ignored.${suggestions[0] ? ` Did you mean ${suggestions.join(' or ')}?` : ''}`;
    }
    case 'not-allowed':
      return `cannot be set from ${source}, so it is ignored.`;
    default:
      return `${'raw' in issue ? `is ${quote(issue.raw)}, but` : 'is ignored, as it'} expects ${expectation(reason)}.`;
  }
}

/** What is wrong, without what is used instead. */
export function problemInWords(issue: IssueData): string {
  const { reason, source, key, location } = issue;
  if (reason.kind === 'lookup') return `Could not read ${source}: ${reason.text ?? 'the cause may quote a secret'}`;
  return `${reason.kind === 'file' ? location : key} ${predicate(issue)}`;
}

function usedInstead(fallback: Fallback | null | undefined): string {
  if (!fallback) return 'no value';
  const { source } = fallback;
  const from = source === 'default' ? 'the default' : `the value from ${source}`;
  return 'value' in fallback ? `${from}, ${quote(fallback.value)}` : from;
}

function outcomeInWords({ key, fallback, others }: IssueData): string {
  if (fallback === undefined) return '';
  if (!others) return fallback ? ` Using ${usedInstead(fallback)}.` : ' It is left unset.';
  const each = [{ key, fallback }, ...others].map((one) => `for ${one.key} ${usedInstead(one.fallback)}`);
  return ` Using ${each.join('; ')}.`;
}

/** The issue with its message. */
export const toIssue = (data: IssueData): Issue => ({ ...data, message: problemInWords(data) + outcomeInWords(data) });

/** An issue's message without what is used instead. */
export const problemOf = (issue: Issue): string =>
  issue.reason && issue.fallback !== undefined ? problemInWords(issue as IssueData) : issue.message;
