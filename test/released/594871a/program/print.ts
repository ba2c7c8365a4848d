import { type Explanation, explain, type Issue, type Lookup, type Origin, type Schema } from '@unmarshal/core';

/** Spells out what JSON would lose or confuse with text. */
function spell(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (original instanceof Date) return { date: value };
  if (original instanceof Map) return { map: [...original] };
  return original instanceof Error ? { error: original.message } : value;
}

/** Prints one result, as a line of JSON. */
export function print(label: string, value: unknown): void {
  console.log(JSON.stringify([label, value], spell));
}

// These two pick the released members, so that a later release may add others.
export function originData({ source, key, raw, location, secret, applies }: Origin): object {
  return { source, key, raw, location, secret, applies };
}

export function issueData(issue: Issue): object {
  const { severity, code, path, message, reason, fallback, others } = issue;
  return { severity, code, path, message, ...originData(issue), reason, fallback, others };
}

/** The top-level settings that differ from the defaults. */
export function changesIn(config: unknown, schema: Schema): object {
  const values = config as Record<string, unknown>;
  const defaults = explain([], schema).config;
  const changed = Object.keys(schema).filter((name) => JSON.stringify(values[name]) !== JSON.stringify(defaults[name]));
  return Object.fromEntries(changed.map((name) => [name, values[name] === undefined ? '(unset)' : values[name]]));
}

export function summarize({ config, origins, issues, status }: Explanation<unknown>, schema: Schema): object {
  const set = Object.entries(origins).filter(([, { source }]) => source !== 'default');
  return {
    changes: changesIn(config, schema),
    origins: Object.fromEntries(set.map(([path, origin]) => [path, originData(origin)])),
    issues: issues.map(issueData),
    status,
  };
}

/** Prints what `explain` returns for a lookup. */
export function printExplained(label: string, lookup: Lookup, schema: Schema): void {
  print(label, summarize(explain(lookup, schema), schema));
}
