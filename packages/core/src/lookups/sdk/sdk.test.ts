import { builder as b, createStore, explain, objectLookup, sdkLookup } from '@unmarshal/core';
import { expect, test, vi } from 'vitest';

const schema = { title: b.string('title'), size: b.number('size', { defaultValue: 1 }) };
const fail = () => {
  throw new Error('offline');
};

test('a class keeps its `this`, is asked by key alone, and has one lookup', () => {
  class Settings {
    values = { size: '2' };
    listeners = new Set();
    get(key) {
      return this.values[key];
    }
    subscribe(listener) {
      this.listeners.add(listener);
      return () => this.listeners.delete(listener);
    }
  }
  const sdk = new Settings();
  const get = vi.spyOn(sdk, 'get');
  expect(sdkLookup(sdk)).toBe(sdkLookup(sdk));
  const store = createStore(sdkLookup(sdk), schema);
  expect(store.get()).toEqual({ size: 2 });
  expect(get.mock.calls).toEqual([['title'], ['size']]);

  const heard = vi.fn();
  const stop = store.subscribe(heard);
  sdk.values.size = '3';
  for (const listener of sdk.listeners) listener();
  expect(heard.mock.calls).toEqual([[{ size: 3 }]]);
  stop();
  expect(sdk.listeners.size).toBe(0);
});

test.each([
  ['get throws', { get: fail }, 'offline'],
  ['get is asynchronous', { get: async () => fail() }, 'Use remoteLookup'],
  ['status throws', { get() {}, status: fail }, 'reports a failure'],
  ['status is error', { get() {}, status: () => 'error' }, 'reports a failure'],
])('when %s there is one issue, and other sources keep their values', (_, sdk, cause) => {
  expect(explain([sdkLookup(sdk), objectLookup({ title: 'kept' })], schema)).toMatchObject({
    config: { title: 'kept', size: 1 },
    status: 'error',
    issues: [{ code: 'lookup', source: 'sdk', message: expect.stringContaining(cause) }],
  });
});

test('an SDK without get is refused', () => {
  expect(() => sdkLookup({})).toThrow('sdkLookup: get must be a function');
});

test('the same functions in a new object give the same lookup', () => {
  const get = () => undefined;
  expect(sdkLookup({ get })).toBe(sdkLookup({ get }));
  expect(sdkLookup({ get, subscribe: () => () => {} })).not.toBe(sdkLookup({ get }));
});
