import { capped } from '../issues/cap.js';
import type { Fallback, Issue, IssueData, Reason } from '../issues/issue.js';
import { attempt, textOf } from '../issues/refusal.js';
import { toPlainIssue } from '../issues/wording.js';
import { isPromise } from '../lookups/promise.js';
import { asWritten } from '../types/as-written.js';
import { expectations, readerOf } from '../types/built-in.js';
import type { Finding, Layer, Reading, Resolution, Slot } from './model.js';
import { originOf } from './origins.js';
import { strayKeysOf } from './stray-keys.js';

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

function shownValue(value: unknown, { field, records }: Slot): unknown {
  if (field.serialize) return attempt((one) => field.serialize?.(one), value) ?? value;
  if (records) return value;
  const item = field.parser ? undefined : readerOf(field)?.item?.(field);
  return item && Array.isArray(value) ? value.map((one) => asWritten(one, item)) : asWritten(value, field);
}

function fallbackOf(slot: Slot, { found }: Resolution): Fallback | null {
  const used = found.used[slot.index];
  const value = used ? used.value : slot.field.defaultValue;
  if (value == null) return null;
  const source = used?.lookup.source ?? 'default';
  if (slot.hidden || (used && originOf(used).secret)) return { source };
  return { source, value: shownValue(value, slot) };
}

function dataOf(finding: Finding, resolution: Resolution, keyStart: string): IssueData {
  const { severity, code, reason, reading, within, others } = finding;
  const about = (one: Reading) => ({
    key: originOf(one).key ?? keyStart + one.slot.key,
    path: one.slot.path + (within ?? ''),
    ...(severity === 'error' && within === undefined && { fallback: fallbackOf(one.slot, resolution) }),
  });
  return {
    severity,
    code,
    ...originOf(reading),
    ...about(reading),
    reason: completed(reason),
    ...(others?.length && { others: others.map(about) }),
  };
}

/** Why a list of records is refused says nothing of its members, unless it is in a lookup's own words. */
function mayQuoteSecret(reading: Reading): boolean | undefined {
  const { slot, secret, refusal } = reading;
  return slot.secret || (refusal?.kind === 'unreadable' ? slot.hidden || secret : originOf(reading).secret);
}

/** The readings that were refused. */
function refusalsOf({ found }: Resolution): Finding[] {
  return [...found.rejected].map((reading) => ({
    severity: 'error',
    code: 'invalid',
    reading,
    reason: mayQuoteSecret(reading) ? { kind: 'secret' } : (reading.refusal as Reason),
  }));
}

/** The warnings about a value that is used. */
function remarksOn(reading: Reading): Finding[] {
  const { remark, lookup, leaf } = reading;
  const { deprecated } = leaf.field;
  const findings: Finding[] = [];
  if (remark) findings.push({ severity: 'warning', code: 'spelling', reading, reason: remark });
  if (deprecated && !lookup.authored) {
    const reason: Reason = { kind: 'deprecated', ...(deprecated !== true && { text: deprecated }) };
    findings.push({ severity: 'warning', code: 'deprecated', reading, reason });
  }
  return findings;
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
  state.strayKeys ??= [...(lookup.review?.(plan, state.prefixes) ?? []), ...strayKeysOf(layers)];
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
  const addWorded = (findings: readonly Finding[] = []) => {
    for (const finding of findings) issues.push(toIssue(dataOf(finding, resolution, keyStart)));
  };

  function addIssuesOf(slot: Slot): void {
    const { index, key, path, field } = slot;
    const reading = found.used[index];
    if (reading) addWorded(remarksOn(reading));
    else if (field.required && field.defaultValue == null && !isWaiting) {
      const where = { source: 'default', key: keyStart + key, path };
      issues.push(toIssue({ severity: 'error', code: 'required', ...where, reason: { kind: 'required' } }));
    }
    const list = found.lists?.get(slot);
    if (!list) return;
    addWorded(list.findings);
    add(list.issuesOf((record, start) => collect(record, isWaiting, keyStart + start)));
  }

  const lookups = byLookup(layers);
  for (const [layer] of lookups) add(lookupIssuesOf(layer as Layer));
  addWorded(refusalsOf(resolution));
  addWorded(found.findings);
  for (const slot of plan.slots) addIssuesOf(slot);
  addWorded(plan.review?.(resolution));
  for (const own of lookups) add(strayKeyIssuesOf(own));
  return issues;
}

/** Every issue of a resolution. If `patient`, a required value is not missed while a lookup is still loading. */
export function issuesOf(resolution: Resolution, patient?: boolean): Issue[] {
  const isWaiting = !!patient && resolution.layers.some(({ state }) => state.status === 'loading');
  return capped(collect(resolution, isWaiting, ''));
}
