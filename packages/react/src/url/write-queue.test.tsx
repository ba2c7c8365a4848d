// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react';
import { builder as b, records } from '@unmarshal/core';
import { urlLookup, useExplain, useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { limitHistory } from '../../../../test/history-limit.ts';
import { until } from '../../../../test/until.ts';

const limit = limitHistory();
const schema = {
  n: b.number('n', { defaultValue: 0 }),
  box: b.holder({ tint: b.color('tint'), text: b.string('text') }),
  data: b.object('data'),
  rows: records('rows', { name: b.string('name') }),
};

function mount(url, options) {
  if (url) history.replaceState(null, '', url);
  const lookup = urlLookup(options);
  return renderHook(() => ({ config: useUnmarshal(schema, lookup), ...useUrlWriter(schema, lookup) })).result;
}
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const here = () => location.href.slice(location.origin.length);
async function set(hook, values, options) {
  act(() => hook.current.set(values, options));
  await wait(0);
}

beforeEach(() => vi.useFakeTimers());
afterEach(async () => {
  limit.refuses = undefined;
  if (vi.isFakeTimers()) await wait(60_000);
  cleanup();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test.each([
  [{ n: null }, '/?tint=red&text=a&data={}&rows=&rows.0.name=A&x=1'],
  [{ box: { tint: null, text: undefined } }, '/?n=1&text=a&data={}&rows=&rows.0.name=A&x=1'],
  [{ box: null, n: 2 }, '/?n=2&data={}&rows=&rows.0.name=A&x=1'],
  [{ rows: null, data: null }, '/?n=1&tint=red&text=a&x=1'],
  [{ data: { n: null }, rows: [{ name: null }] }, '/?n=1&tint=red&text=a&data={"n":null}&rows=&rows.0=&x=1'],
])('null removes a key: %j', async (values, left) => {
  await set(mount('/?n=1&tint=red&text=a&data={}&rows=&rows.0.name=A&x=1'), values);
  expect(decodeURIComponent(here())).toBe(left);
});

test.each([
  ['/page', '/assets/'],
  ['/page', 'https://cdn.example/'],
  ['//page/a', undefined],
])('a write stays on the path %s, with the base %s', async (path, base) => {
  const hook = mount(location.origin + path);
  if (base) document.head.innerHTML = `<base href="${base}">`;
  onTestFinished(() => document.head.replaceChildren());
  await set(hook, { n: 1 });
  expect(here()).toBe(`${path}?n=1`);
  await set(hook, { n: null });
  await wait(320);
  expect(here()).toBe(path);
});

describe.each(['drop', 'throw'])('while the browser will %s calls', (refuses) => {
  test('a push waits, and lands as one entry with the writes after it', async () => {
    const hook = mount('/');
    const entries = history.length;
    limit.refuses = refuses;
    await set(hook, { n: 1 }, { history: 'push' });
    await wait(5000);
    await set(hook, { box: { text: 'a' } });
    await wait(5000);
    expect([here(), hook.current.config.n]).toEqual(['/', 1]);
    limit.refuses = undefined;
    await wait(320);
    expect([here(), history.length]).toEqual(['/?n=1&text=a', entries + 1]);
  });

  test('for ever, the UI keeps the write and the attempts end', async () => {
    const hook = mount('/');
    limit.refuses = refuses;
    await set(hook, { n: 1 });
    await wait(60_000);
    expect([hook.current.config.n, vi.getTimerCount()]).toEqual([1, 0]);
    limit.refuses = undefined;
    await set(hook, { n: 2 });
    expect(here()).toBe('/?n=2');
  });

  test("the call of a `navigate` is made again, and the router's own belief is mended", async () => {
    let believed: string;
    function navigate(to, { replace }) {
      history[replace ? 'replaceState' : 'pushState']({ mine: true }, '', to);
      believed = location.search;
    }
    const hook = mount('/', { navigate });
    const entries = history.length;
    limit.refuses = refuses;
    await set(hook, { n: 1 }, { history: 'push' });
    await wait(15_000);
    expect([here(), hook.current.config.n]).toEqual(['/', 1]);
    limit.refuses = undefined;
    await wait(640);
    expect([here(), believed, history.length, history.state]).toEqual(['/?n=1', '?n=1', entries + 1, { mine: true }]);
  });
});

test('after Back, a waiting write does not follow a pushState to another item', async () => {
  const hook = mount('/?item=a');
  history.pushState(null, '', '?item=b');
  history.back();
  await wait(100);
  await set(hook, { n: 1 });
  await set(hook, { n: 2 });
  history.pushState(null, '', '?item=c');
  await wait(1000);
  expect([here(), hook.current.config.n]).toEqual(['/?item=c', 0]);
});

test('a change that went unheard drops a waiting write', async () => {
  const hook = mount('/');
  await set(hook, { n: 1 });
  await set(hook, { n: 2 });
  History.prototype.replaceState.call(history, null, '', '?item=c');
  await wait(1000);
  expect([here(), hook.current.config.n]).toEqual(['/?item=c', 0]);
});

test.each([0, 3_600_000, -3_600_000])('a write lands after a fake clock, %i ms off, took the timer', async (offset) => {
  vi.setSystemTime(Date.now() + offset);
  const hook = mount('/');
  await set(hook, { n: 1 });
  await set(hook, { n: 2 });
  cleanup();
  expect(here()).toBe('/?n=2');
  vi.useRealTimers();

  const next = mount('/');
  act(() => next.current.set({ box: { text: 'a' } }));
  await until(() => expect(here()).toBe('/?text=a'));
  // This outlasts the rest that follows the write, since it is a later timer.
  await new Promise((resolve) => setTimeout(resolve, 320));
});

test('a writer that unmounts while others still show its write keeps to the limit', async () => {
  const hook = mount('/');
  const writer = renderHook(() => useUrlWriter(schema));
  await set(writer.result, { n: 1 });
  await set(writer.result, { n: 2 });
  writer.unmount();
  expect([here(), hook.current.config.n]).toEqual(['/?n=1', 2]);
  await wait(320);
  expect(here()).toBe('/?n=2');
});

test('a second copy of the package shares the pending write, and wraps nothing again', async () => {
  const hook = mount('/');
  await set(hook, { n: 1 });
  await set(hook, { n: 2 });
  const { pushState } = history;
  vi.resetModules();
  const copy = await import('@unmarshal/react');
  expect(copy.urlLookup).not.toBe(urlLookup);
  const { result } = renderHook(() => useUnmarshal(schema, copy.urlLookup()));
  expect([here(), result.current.n, history.pushState]).toEqual(['/?n=1', 2, pushState]);
});

test('a window with no location gives `initial`, and a write does nothing', async () => {
  const lookup = urlLookup({ initial: 'n=3' });
  vi.stubGlobal('window', new Proxy(window, { get: (real, name) => (name === 'location' ? undefined : real[name]) }));
  const { result } = renderHook(() => ({ ...useExplain(schema, lookup), ...useUrlWriter(schema, lookup) }));
  await set(result, { n: 4 });
  expect([result.current.config.n, result.current.issues]).toEqual([3, []]);
});

test('a click on a link hands a waiting write to the router first', async () => {
  const navigate = vi.fn();
  const hook = mount('/', { navigate });
  await set(hook, { n: 1 });
  await set(hook, { n: 2 });
  const link = document.body.appendChild(Object.assign(document.createElement('a'), { href: '/other' }));
  link.onclick = () => false;
  link.click();
  link.remove();
  expect(navigate.mock.calls.map(([to]) => to)).toEqual(['?n=1', '?n=2']);
});
