import type { Fallback, Issue, IssueData, Reason } from '../issues/issue.js';
import { limitKeyWarnings } from '../issues/limit.js';
import { attempt, textOf } from '../issues/rejection.js';
import { toPlainIssue } from '../issues/wording.js';
import { isPromise } from '../lookups/promise.js';
import { asWritten } from '../types/as-written.js';
import { expectations, getTypeParser } from '../types/built-in.js';
import type { Candidate, Layer, PendingIssue, Resolution, Setting } from './model.js';
import { getOrigin } from './origins.js';
import { findUnknownKeys } from './unknown-keys.js';

/** Adds what the built-in types expect, which is left out of the bundles that only read. */
function completed(reason: Reason): Reason {
  switch (reason.kind) {
    case 'type':
      return { ...reason, expected: reason.expected ?? expectations[reason.type] ?? reason.type };
    case 'item':
    case 'not-worked-out':
      return { ...reason, reason: completed(reason.reason) };
    case 'any':
      return {
        ...reason,
        reasons: reason.reasons.map(completed).flatMap((one) => (one.kind === 'any' ? one.reasons : one)),
      };
    default:
      return reason;
  }
}

function shownValue(value: unknown, { field, records }: Setting): unknown {
  if (field.serialize) return attempt((one) => field.serialize?.(one), value) ?? value;
  if (records) return value;
  const item = field.parser ? undefined : getTypeParser(field)?.item?.(field);
  return item && Array.isArray(value) ? value.map((one) => asWritten(one, item)) : asWritten(value, field);
}

function fallbackOf(setting: Setting, { found }: Resolution): Fallback | null {
  const used = found.used[setting.index];
  const value = used ? used.value : setting.field.defaultValue;
  if (value == null) return null;
  const source = used?.lookup.source ?? 'default';
  if (setting.containsSecret || (used && getOrigin(used).secret)) return { source };
  return { source, value: shownValue(value, setting) };
}

function dataOf(pending: PendingIssue, resolution: Resolution, keyStart: string): IssueData {
  const { severity, code, reason, candidate, within, others } = pending;
  const about = (one: Candidate) => ({
    key: getOrigin(one).key ?? keyStart + one.setting.key,
    path: one.setting.path + (within ?? ''),
    ...(severity === 'error' && within === undefined && { fallback: fallbackOf(one.setting, resolution) }),
  });
  return {
    severity,
    code,
    ...getOrigin(candidate),
    ...about(candidate),
    reason: completed(reason),
    ...(others?.length && { others: others.map(about) }),
  };
}

/** Why a list of records is refused says nothing of its members, unless it is in a lookup's own words. */
function mayQuoteSecret(candidate: Candidate): boolean | undefined {
  const { setting, secret, rejection } = candidate;
  return (
    setting.secret ||
    (rejection?.kind === 'unreadable' ? setting.containsSecret || secret : getOrigin(candidate).secret)
  );
}

/** The readings that were refused. */
function getRejections({ found }: Resolution): PendingIssue[] {
  return [...found.rejected].map((candidate) => ({
    severity: 'error',
    code: 'invalid',
    candidate,
    reason: mayQuoteSecret(candidate) ? { kind: 'secret' } : (candidate.rejection as Reason),
  }));
}

/** The warnings about a value that is used. */
function getWarnings(candidate: Candidate): PendingIssue[] {
  const { warning, lookup, leaf } = candidate;
  const { deprecated } = leaf.field;
  const pendingIssues: PendingIssue[] = [];
  if (warning) pendingIssues.push({ severity: 'warning', code: 'spelling', candidate, reason: warning });
  if (deprecated && !lookup.trusted) {
    const reason: Reason = { kind: 'deprecated', ...(deprecated !== true && { text: deprecated }) };
    pendingIssues.push({ severity: 'warning', code: 'deprecated', candidate, reason });
  }
  return pendingIssues;
}

function lookupIssuesOf({ lookup: { source }, state: { failure, issues = [] } }: Layer): readonly Issue[] {
  if (!failure) return issues;
  const reason: Reason = { kind: 'lookup', ...(!failure.secret && { text: textOf(failure.error) }) };
  if (isPromise(failure.error))
    reason.text = 'the SDK answers with a promise. Use remoteLookup for an asynchronous source.';
  return [toPlainIssue({ severity: 'error', code: 'lookup', source, key: '', reason }), ...issues];
}

function strayKeyIssuesOf(layers: readonly Layer[]): Issue[] {
  const { lookup, plan, state } = layers[0] as Layer;
  state.strayKeys ??= [...(lookup.review?.(plan, state.prefixes) ?? []), ...findUnknownKeys(layers)];
  return state.strayKeys.map(toPlainIssue);
}

/** Each lookup's layers. */
function byLookup(layers: readonly Layer[]): Layer[][] {
  const states = new Set(layers.map(({ state }) => state));
  return [...states].map((state) => layers.filter((layer) => layer.state === state));
}

/** `keyStart` is what a record's members have before their keys. */
function collect(resolution: Resolution, isWaiting: boolean, keyStart: string): Issue[] {
  const { plan, layers, found } = resolution;
  const { toIssue = toPlainIssue } = plan;
  const issues: Issue[] = [];
  const add = (more: readonly Issue[]) => {
    for (const issue of more) issues.push(issue);
  };
  const addWorded = (pendingIssues: readonly PendingIssue[] = []) => {
    for (const pending of pendingIssues) issues.push(toIssue(dataOf(pending, resolution, keyStart)));
  };

  function addIssuesOf(setting: Setting): void {
    const { index, key, path, field } = setting;
    const candidate = found.used[index];
    if (candidate) addWorded(getWarnings(candidate));
    else if (field.required && field.defaultValue == null && !isWaiting) {
      const where = { source: 'default', key: keyStart + key, path };
      issues.push(toIssue({ severity: 'error', code: 'required', ...where, reason: { kind: 'required' } }));
    }
    const list = found.lists?.get(setting);
    if (!list) return;
    addWorded(list.pendingIssues);
    add(list.issuesOf((record, start) => collect(record, isWaiting, keyStart + start)));
  }

  const lookups = byLookup(layers);
  for (const [layer] of lookups) add(lookupIssuesOf(layer as Layer));
  addWorded(getRejections(resolution));
  addWorded(found.pendingIssues);
  for (const setting of plan.settings) addIssuesOf(setting);
  addWorded(plan.review?.(resolution));
  for (const own of lookups) add(strayKeyIssuesOf(own));
  return issues;
}

/** Every issue of a resolution. If `patient`, a required value is not missed while a lookup is still loading. */
export function issuesOf(resolution: Resolution, patient?: boolean): Issue[] {
  const isWaiting = !!patient && resolution.layers.some(({ state }) => state.status === 'loading');
  return limitKeyWarnings(collect(resolution, isWaiting, ''));
}
