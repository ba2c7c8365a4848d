import { builder as b, createStore, queryLookup } from '@unmarshal/core';
import { expect, test, vi } from 'vitest';

const schema = {
  n: b.number('n'),
  box: b.holder({
    m: b.number('m'),
    list: b.list('list'),
    pattern: b.string('pattern', { parser: (raw) => new RegExp(raw) }),
  }),
};

function live(values) {
  const listeners = new Set();
  return {
    listeners,
    source: 'live',
    read: (key) => values[key],
    subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
    set(next) {
      Object.assign(values, next);
      for (const listener of listeners) listener();
    },
  };
}

test('tells of changes to the config alone, and keeps the identity of the rest', () => {
  const lookup = live({ n: '1', list: 'a,b', pattern: 'x+' });
  const store = createStore(lookup, schema);
  const first = store.get();
  const listener = vi.fn();
  store.subscribe(listener);
  lookup.set({ n: '1.0', list: 'a, b' });
  expect(listener).not.toHaveBeenCalled();
  lookup.set({ n: '2' });
  expect(listener).toHaveBeenCalledExactlyOnceWith(store.get());
  expect(store.get().box).toBe(first.box);
  lookup.set({ m: '2' });
  expect(store.get().box).toMatchObject({ m: 2 });
  expect(store.get().box.list).toBe(first.box.list);
  expect(Object.isFrozen(store.get().box)).toBe(true);
});

test('holds one subscription while it has subscribers, and is current without any', () => {
  const lookup = live({});
  const store = createStore(lookup, schema);
  const stops = [store.subscribe(() => {}), store.subscribe(() => {})];
  expect(lookup.listeners.size).toBe(1);
  for (const stop of stops) stop();
  expect(lookup.listeners.size).toBe(0);
  store.get();
  lookup.set({ n: 5 });
  expect(store.get().n).toBe(5);
});

test('a lookup whose subscribe throws costs no values', () => {
  const subscribe = () => {
    throw new Error('no');
  };
  const store = createStore([{ source: 'x', read: () => undefined, subscribe }, queryLookup('n=1')], schema);
  store.subscribe(() => {});
  expect(store.get().n).toBe(1);
});

test('a list that is changed in place is read again', () => {
  const list = ['a'];
  const lookup = live({ list });
  const store = createStore(lookup, schema);
  store.subscribe(() => {});
  list.push('b');
  lookup.set({});
  expect(store.get().box.list).toEqual(['a', 'b']);
});
