import { builder as b, ConfigError, explain, queryLookup } from '@unmarshal/core';
import { problemOf, toIssue } from '@unmarshal/core/bindings';
import { expect, test } from 'vitest';

const schema = {
  size: b.number('size', { max: 32, defaultValue: 8, unit: 'pt' }),
  kind: b.string('kind', { of: ['a', 'b'] }),
  ids: b.list('ids', { item: 'number' }),
  since: b.date('since'),
  old: b.string('old', { deprecated: 'use kind' }),
  pin: b.number('pin', { secret: true, of: [4711], defaultValue: 4711 }),
};

test.each([
  ['size=99', { kind: 'max', limit: 32 }, { source: 'default', value: 8 }],
  ['size=x', { kind: 'type', type: 'number', unit: 'pt', expected: 'a number' }, { source: 'default', value: 8 }],
  ['kind=c', { kind: 'choices', choices: ['a', 'b'] }, null],
  ['ids=1,x', { kind: 'item', position: 2, reason: { kind: 'type', type: 'number', expected: 'a number' } }, null],
  ['since=1.2.2026', { kind: 'ambiguous', type: 'date', readings: ['2026-02-01', '2026-01-02'] }, null],
  ['pin=1', { kind: 'secret' }, { source: 'default' }],
  ['old=x', { kind: 'deprecated', text: 'use kind' }, undefined],
  ['size=1&size=2', { kind: 'repeated' }, undefined],
  ['szie=1', { kind: 'unknown-key', suggestions: ['size'] }, undefined],
])('the issue of %s is data, from which its message is made', (query, reason, fallback) => {
  const [{ message, ...data }, ...more] = explain(queryLookup(query), schema).issues;
  expect([data.reason, data.fallback, more]).toEqual([reason, fallback, []]);
  expect(toIssue(JSON.parse(JSON.stringify(data))).message).toBe(message);
});

test('a value that reads like an outcome stays in the problem', () => {
  const { issues } = explain(queryLookup('kind=x. Using the y'), schema);
  const problem = 'kind is "x. Using the y", but expects one of a, b.';
  expect(problemOf(issues[0])).toBe(problem);
  expect(new ConfigError(issues).message).toContain(problem);
});
