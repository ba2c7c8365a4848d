import type { Issue } from '@unmarshal/core';
import { type Change, textOf } from '@unmarshal/core/internal';

/** Returns the issue for a component that threw while these values were set. An empty `error` is not quoted. */
export function createRenderIssue(causes: readonly Change[], error: unknown): Issue {
  const settings = causes.map(({ origin, segments }) => ({ key: origin?.key ?? '', path: segments.join('.') }));
  const [{ key, path }, ...others] = settings as [(typeof settings)[number], ...typeof settings];
  const detail = error ? ` (${textOf(error)})` : '';
  const text =
    others.length > 0
      ? `and ${others.map((other) => other.key).join(' and ')} made the component throw${detail}, so they are ignored`
      : `made the component throw${detail}, so it is ignored`;
  return {
    severity: 'error',
    code: 'render',
    source: causes[0]?.origin?.source ?? '',
    key,
    path,
    ...(others.length > 0 && { others }),
    reason: { kind: 'remark', text },
    message: `${key} ${text}.`,
  };
}
