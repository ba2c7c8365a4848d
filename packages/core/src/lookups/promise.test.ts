import { runInNewContext } from 'node:vm';
import { builder as b, explain, objectLookup, propsLookup, queryLookup, sdkLookup } from '@unmarshal/core';
import { describe, expect, test } from 'vitest';

const schema = { data: b.object('data', { secret: true }), title: b.string('title') };

describe.each([
  ['a promise', () => Promise.resolve({})],
  ['a promise that rejects', () => Promise.reject(new Error('offline'))],
  ["another realm's promise", () => runInNewContext('Promise.reject(1)')],
  // biome-ignore lint/suspicious/noThenProperty: a library's promise is no more than this
  ["a library's promise", () => ({ then() {} })],
])('%s', (_, promise) => {
  test.each([
    ['a function', () => promise],
    ['sdkLookup', () => sdkLookup({ get: promise })],
    ['a lookup object', () => ({ source: 'mine', read: promise })],
    ['objectLookup', () => objectLookup({ data: promise() })],
  ])('from %s is one issue, and no value', (_, lookup) => {
    const { config, status, issues } = explain([lookup(), objectLookup({ title: 'kept' })], schema);
    expect([config, status]).toEqual([{ title: 'kept' }, 'error']);
    expect(issues).toMatchObject([{ code: 'lookup', message: expect.stringContaining('promise. Use remoteLookup') }]);
  });
});

test('a prop may be a promise, and data may have a `then`', () => {
  const data = Promise.resolve();
  expect(explain(propsLookup({ data }), schema).config.data).toBe(data);
  const steps = JSON.parse('{ "then": "rest" }');
  expect(explain(() => steps, { data: schema.data }).config.data).toBe(steps);
});

test.each([
  ['queryLookup', queryLookup],
  ['objectLookup', objectLookup],
])('%s says to await a promise, and reads only its `then`', (_, createLookup) => {
  const accessed = new Set();
  const searchParams = new Proxy(Promise.resolve({ title: 'lost' }), {
    get: (target, name) => accessed.add(name) && target[name],
    has: (_, name) => !accessed.add(name),
    ownKeys: () => accessed.add('ownKeys') && [],
  });
  const { config, issues } = explain([createLookup(searchParams), objectLookup({ title: 'kept' })], schema);
  expect(config).toEqual({ title: 'kept' });
  expect(issues).toMatchObject([{ severity: 'error', code: 'lookup', message: expect.stringContaining('Await it') }]);
  expect([...accessed]).toEqual(['then']);
});

test('a query may have a parameter named `then`', () => {
  expect(explain(queryLookup({ ...JSON.parse('{ "then": "x" }'), title: 'A' }), schema).config).toEqual({ title: 'A' });
});
