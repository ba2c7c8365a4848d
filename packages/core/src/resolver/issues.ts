import type { Rejection } from '../parsers/field-type.js';
import { messageOf } from '../parsers/parse.js';
import type { Field } from '../schema/field.js';
import type { Slot } from '../schema/plan.js';
import type { Reading } from './layer.js';
import type { Resolution } from './resolve.js';
import { strayKeyIssues } from './stray-keys.js';

/** Where a setting's value came from. */
export interface Origin {
  /** The lookup's label, or `default`. */
  source: string;
  key?: string;
  /** The value before parsing. Never given for a secret. */
  raw?: unknown;
  /** A place such as `file:line`. */
  location?: string;
}

/** An `error` (the value was not used) or a `warning` (it was used, or a key looks misspelt). */
export interface Issue extends Origin {
  severity: 'error' | 'warning';
  /** Ours are `invalid`, `required`, `lookup`, `deprecated`, `spelling`, `unknown-key` and `not-allowed`. */
  code: string;
  /** Empty when a whole lookup failed. */
  key: string;
  path?: string;
  /** In plain words: what came, what is expected and what was used instead. */
  message: string;
}

export function originOf({ lookup, slot, leaf, key, raw }: Reading): Origin & { key: string } {
  const shown = !slot.secret && !(raw instanceof Error);
  return { source: lookup.source, key, ...lookup.locate?.(key, leaf), ...(shown && { raw }) };
}

function quote(value: unknown, field?: Field): string {
  let text: string | undefined;
  try {
    const shown = field?.serialize?.(value) ?? value;
    text = typeof shown === 'number' ? `${shown}` : JSON.stringify(shown);
  } catch {
    // A cycle, a bigint or a `serialize` that throws: its kind has to do.
  }
  return text ? text.replace(/^(.{60}).+/su, '$1…') : typeof value;
}

function usedInstead(slot: Slot, used: Reading | undefined): string {
  const value = used ? used.value : slot.field.defaultValue;
  if (value == null) return 'It is left unset';
  const shown = slot.secret ? '' : `, ${quote(value, slot.field)}`;
  return `Using ${used ? `the value from ${used.lookup.source}` : 'the default'}${shown}`;
}

/** A message without its ending, which says what is used instead. */
export const withoutOutcome = (message: string): string =>
  message.replace(/(.*\.) (Using the|It is left unset).*/s, '$1');

function problemOf({ slot, raw, value }: Reading): string {
  if (slot.secret) return 'has a secret value that is not valid';
  if (raw instanceof Error) return `could not be read: ${raw.message}`;
  const { reason, quoted } = value as Rejection;
  return `is ${quote(raw)}, ${quoted ? `which is not valid (${reason})` : `but expects ${reason}`}`;
}

/** Every issue of a resolution. If `patient`, a required value is not missed while a lookup is still loading. */
export function issuesOf(resolution: Resolution, patient?: boolean): Issue[] {
  const { plan, layers, used, rejected } = resolution;
  const issues: Issue[] = [];
  const waiting = patient && layers.some(({ status }) => status === 'loading');
  function add(severity: Issue['severity'], code: string, reading: Reading, text: string): void {
    const origin = originOf(reading);
    issues.push({ severity, code, ...origin, path: reading.slot.path, message: `${origin.key} ${text}.` });
  }

  for (const { lookup, failure, issues: own = [] } of layers) {
    const { source } = lookup;
    if (failure) {
      const cause = failure.secret ? 'the cause may quote a secret' : messageOf(failure.error);
      issues.push({
        severity: 'error',
        code: 'lookup',
        source,
        key: '',
        message: `Could not read ${source}: ${cause}`,
      });
    }
    issues.push(...own);
  }
  for (const reading of rejected) {
    add('error', 'invalid', reading, `${problemOf(reading)}. ${usedInstead(reading.slot, used[reading.slot.index])}`);
  }
  for (const { index, key, path, field } of plan.slots) {
    const reading = used[index];
    if (reading) {
      const { deprecated } = reading.leaf.field;
      if (reading.warning) add('warning', 'spelling', reading, reading.warning);
      if (deprecated)
        add('warning', 'deprecated', reading, `is deprecated${deprecated === true ? '' : ` (${deprecated})`}`);
    } else if (field.required && field.defaultValue == null && !waiting) {
      issues.push({
        severity: 'error',
        code: 'required',
        source: 'default',
        key,
        path,
        message: `${key} is required.`,
      });
    }
  }
  for (const layer of layers) {
    layer.strayKeys ??= strayKeyIssues(layer, plan);
    for (const issue of layer.strayKeys) issues.push(issue);
  }
  return issues;
}
