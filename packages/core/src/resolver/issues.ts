// Builds a resolution's issues. Nothing here runs unless someone asks for them.
import type { Fallback, Issue, IssueData, Reason } from '../issues/issue.js';
import { limitKeyWarnings } from '../issues/limit.js';
import { attempt, textOf } from '../issues/rejection.js';
import { toPlainIssue } from '../issues/wording.js';
import { isPromise } from '../lookups/promise.js';
import { asWritten } from '../types/as-written.js';
import { expectations, getTypeParser } from '../types/built-in.js';
import { getUnmetConditions } from './conditions.js';
import type { Candidate, Layer, LayerLookup, PendingIssue, Resolution, Setting } from './model.js';
import { getOrigin, isSecretValue } from './origins.js';
import { findUnknownKeys } from './unknown-keys.js';

/** Adds the text that says what a built-in type expects. Bundles that never report issues leave that text out. */
function withExpectations(reason: Reason): Reason {
  switch (reason.kind) {
    case 'type':
      return { ...reason, expected: reason.expected ?? expectations[reason.type] ?? reason.type };
    case 'item':
    case 'not-worked-out':
      return { ...reason, reason: withExpectations(reason.reason) };
    case 'any':
      return {
        ...reason,
        reasons: reason.reasons
          .map(withExpectations)
          .flatMap((inner) => (inner.kind === 'any' ? inner.reasons : inner)),
      };
    default:
      return reason;
  }
}

function toDisplayValue(value: unknown, { field, records }: Setting): unknown {
  if (field.serialize) return attempt(() => field.serialize?.(value), value) ?? value;
  if (records) return value;
  const itemField = field.parser ? undefined : getTypeParser(field)?.item?.(field);
  return itemField && Array.isArray(value) ? value.map((item) => asWritten(item, itemField)) : asWritten(value, field);
}

function getFallback(setting: Setting, resolution: Resolution): Fallback | null {
  const used = resolution.used[setting.index];
  const value = used ? used.value : setting.field.defaultValue;
  if (value == null) return null;
  const source = used?.lookup.source ?? 'default';
  if (used ? isSecretValue(used) : setting.containsSecret) return { source };
  return { source, value: toDisplayValue(value, setting) };
}

function toIssueData(pending: PendingIssue, resolution: Resolution, keyStart: string): IssueData {
  const { severity, code, reason, candidate, within, others } = pending;
  const describe = (subject: Candidate) => ({
    key: getOrigin(subject).key ?? keyStart + subject.setting.key,
    path: subject.setting.path + (within ?? ''),
    ...(severity === 'error' && within === undefined && { fallback: getFallback(subject.setting, resolution) }),
  });
  return {
    severity,
    code,
    ...getOrigin(candidate),
    ...describe(candidate),
    reason: withExpectations(reason),
    ...(others?.length && { others: others.map(describe) }),
  };
}

/** The reason for rejecting a list of records never quotes its members, unless the lookup wrote that reason. */
function mayQuoteSecret(candidate: Candidate): boolean | undefined {
  const { setting, secret, rejection } = candidate;
  return (
    setting.secret ||
    (rejection?.kind === 'unreadable' ? setting.containsSecret || secret : getOrigin(candidate).secret)
  );
}

function getRejections({ rejected }: Resolution): PendingIssue[] {
  return [...rejected].map((candidate) => ({
    severity: 'error',
    code: 'invalid',
    candidate,
    reason: mayQuoteSecret(candidate) ? { kind: 'secret' } : (candidate.rejection as Reason),
  }));
}

/** Returns the warnings about a value that is used. */
function getWarnings(candidate: Candidate): PendingIssue[] {
  const { warning, lookup, leaf } = candidate;
  const deprecated = leaf?.field.deprecated;
  const warnings: PendingIssue[] = [];
  if (warning) warnings.push({ severity: 'warning', code: 'spelling', candidate, reason: warning });
  if (deprecated && !lookup.trusted) {
    const reason: Reason = { kind: 'deprecated', ...(deprecated !== true && { text: deprecated }) };
    warnings.push({ severity: 'warning', code: 'deprecated', candidate, reason });
  }
  return warnings;
}

/** Warns about each setting that a link sets while its `when` conditions do not hold. */
function getNoEffectWarnings(resolution: Resolution): PendingIssue[] {
  return resolution.used.flatMap((candidate): PendingIssue[] => {
    const conditions = candidate?.lookup.source === 'url' ? getUnmetConditions(candidate.setting, resolution) : [];
    if (!candidate || conditions.length === 0) return [];
    return [{ severity: 'warning', code: 'no-effect', candidate, reason: { kind: 'condition', conditions } }];
  });
}

function getLookupIssues({ source, failure, ownIssues = [] }: LayerLookup): readonly Issue[] {
  if (!failure) return ownIssues;
  const reason: Reason = { kind: 'lookup', ...(!failure.secret && { text: textOf(failure.error) }) };
  if (isPromise(failure.error))
    reason.text = 'the SDK answers with a promise. Use remoteLookup for an asynchronous source.';
  return [toPlainIssue({ severity: 'error', code: 'lookup', source, key: '', reason }), ...ownIssues];
}

function getKeyWarnings(lookup: LayerLookup, layers: readonly Layer[]): Issue[] {
  lookup.keyWarnings ??= [
    ...(lookup.findWarnings?.(lookup.scopes) ?? []),
    ...findUnknownKeys(layers.filter((layer) => layer.lookup === lookup)),
  ];
  return lookup.keyWarnings.map(toPlainIssue);
}

/** `keyStart` is the text before each key, if the resolution is a record's: `plans.1.`. */
function collectIssues(resolution: Resolution, isLoading: boolean, keyStart: string): Issue[] {
  const { plan, layers, used, lists } = resolution;
  const toIssue = plan.extensions[0]?.toIssue ?? toPlainIssue;
  const complete = (pendingIssues: readonly PendingIssue[] = []) =>
    pendingIssues.map((pending) => toIssue(toIssueData(pending, resolution, keyStart)));

  function getMissingIssues({ key, path, field }: Setting): Issue[] {
    if (!field.required || field.defaultValue != null || isLoading) return [];
    const where = { source: 'default', key: keyStart + key, path };
    return [toIssue({ severity: 'error', code: 'required', ...where, reason: { kind: 'required' } })];
  }

  function getSettingIssues(setting: Setting): Issue[] {
    const candidate = used[setting.index];
    const issues = candidate ? complete(getWarnings(candidate)) : getMissingIssues(setting);
    const list = lists?.get(setting);
    if (!list) return issues;
    const recordIssues = list.getIssues((record, start) => collectIssues(record, isLoading, keyStart + start));
    return [...issues, ...complete(list.pendingIssues), ...recordIssues];
  }

  const lookups = [...new Set(layers.map(({ lookup }) => lookup))];
  const issues = [
    ...complete(getRejections(resolution)),
    ...complete(resolution.pendingIssues),
    ...plan.settings.flatMap(getSettingIssues),
    ...complete(getNoEffectWarnings(resolution)),
    ...lookups.flatMap((lookup) => getKeyWarnings(lookup, layers)),
  ];
  // A lookup may throw while the issues above are built, so its own issues are collected last.
  return [...lookups.flatMap(getLookupIssues), ...issues];
}

/** Returns every issue of a resolution. If `patient`, a missing required value is no issue while a lookup is loading. */
export function issuesOf(resolution: Resolution, patient?: boolean): Issue[] {
  const isLoading = !!patient && resolution.layers.some(({ lookup }) => lookup.status === 'loading');
  return limitKeyWarnings(collectIssues(resolution, isLoading, ''));
}
