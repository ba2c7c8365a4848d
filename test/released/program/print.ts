import type { Explanation, Issue } from '@unmarshal/core';

/** Spells out what JSON would lose or confuse with text. */
function spell(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const held = this[key];
  if (held instanceof Date) return { date: value };
  return held instanceof RegExp ? { regexp: held.source } : value;
}

/** Prints one result, as a line of JSON. */
export function print(label: string, value: unknown): void {
  console.log(JSON.stringify([label, value], spell));
}

export function told({ severity, code, source, key, path, message }: Issue): string {
  return `${severity} ${code} ${source} ${key} ${path ?? '-'}: ${message}`;
}

export function explained({ config, origins, issues, status }: Explanation<unknown>): object {
  const set = Object.entries(origins).filter(([, { source }]) => source !== 'default');
  return {
    config,
    origins: Object.fromEntries(
      set.map(([path, { source, key, raw, location }]) => [path, { source, key, raw, location }]),
    ),
    issues: issues.map(told),
    status,
  };
}
