// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react';
import { builder as b } from '@unmarshal/core';
import { useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { useUrlLookup } from '@unmarshal/react/next';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { next } from '../../../../test/next-navigation.ts';

const schema = { n: b.number('n', { defaultValue: 0 }) };
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const here = () => location.href.slice(location.origin.length);

/** As in Next.js, the hooks' path has no `basePath`, and the history changes when a navigation commits. */
function mount(url) {
  let hook: ReturnType<typeof renderHook> | undefined;
  function commit(method, to) {
    history[method](null, '', to);
    next.location = new URL(location.href.replace('/base', ''));
    hook?.rerender();
  }
  const later = (method) => vi.fn((to) => setTimeout(commit, 100, method, to));
  next.router = { push: later('pushState'), replace: later('replaceState') };
  commit('pushState', url);
  hook = renderHook(() => ({ ...useUnmarshal(schema, useUrlLookup()), ...useUrlWriter(schema, useUrlLookup()) }));
  return hook;
}

beforeEach(() => vi.useFakeTimers());
afterEach(async () => {
  await wait(11_000);
  cleanup();
  vi.useRealTimers();
});

test('writes show at once, and go through the router with the fragment and without scrolling', async () => {
  const { result } = mount('/base/a?n=5&utm=x#part');
  expect(result.current.n).toBe(5);
  act(() => result.current.set({ n: 1 }, { history: 'push' }));
  await wait(0);
  act(() => result.current.set({ n: 2 }));
  for (let step = 0; step < 10; step++) {
    expect(result.current.n).toBe(2);
    await wait(50);
  }
  expect(next.router.push.mock.calls).toEqual([['?n=1&utm=x#part', { scroll: false }]]);
  expect(next.router.replace.mock.calls).toEqual([['?n=2&utm=x#part', { scroll: false }]]);
  expect(here()).toBe('/base/a?n=2&utm=x#part');
});

test.each([
  ['replace', '?n=1&item=b', '/base/a?n=2&item=b', 2],
  ['push', '?n=1&item=b', '/base/a?n=1&item=b', 1],
  ['push', '/base/b?n=1', '/base/b?n=1', 1],
])('a waiting write meets a %s to %s', async (method, to, href, n) => {
  const { result } = mount('/base/a');
  act(() => result.current.set({ n: 1 }));
  await wait(100);
  act(() => result.current.set({ n: 2 }));
  next.router[method](to);
  await wait(100);
  expect(result.current.n).toBe(n);
  await wait(1000);
  expect([here(), result.current.n]).toEqual([href, n]);
});

test('a waiting write does not follow to a page that has no lookup', async () => {
  const { result, unmount } = mount('/base/a');
  act(() => result.current.set({ n: 1 }));
  await wait(100);
  act(() => result.current.set({ n: 2 }));
  unmount();
  history.pushState(null, '', '/base/b?n=1');
  await wait(1000);
  expect(next.router.replace).toHaveBeenCalledTimes(1);
});
