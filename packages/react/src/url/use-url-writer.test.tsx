// @vitest-environment jsdom
import { act, cleanup, renderHook } from '@testing-library/react';
import { builder as b, propsLookup } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const schema = {
  n: b.number('n', { defaultValue: 0 }),
  box: b.holder({ tint: b.color('tint'), text: b.string('text') }),
  token: b.string('token', { secret: true }),
};

function mount(url, options, scope) {
  history.replaceState({ router: 'own' }, '', url);
  const { result } = renderHook(
    () => ({ config: useUnmarshal(schema, propsLookup({ n: -1 })), ...useUrlWriter(schema) }),
    {
      wrapper: ({ children }) => (
        <ConfigProvider overrides={urlLookup(options)} scope={scope} onIssue={() => {}}>
          {children}
        </ConfigProvider>
      ),
    },
  );
  return result;
}
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const here = () => location.href.slice(location.origin.length);

beforeEach(() => vi.useFakeTimers());
afterEach(async () => {
  await wait(60_000);
  cleanup();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test.each([
  ['/p??n=2;tint=red&#38;x=1', undefined, '/p?n=2&tint=red&x=1&text=a'],
  ['/p#/list?n=2?tint=red', { hash: true }, '/p#/list?n=2&tint=red&text=a'],
])('%s is written back clean', async (url, options, clean) => {
  const hook = mount(url, options);
  act(() => hook.current.set({ box: { text: 'a' } }));
  await wait(0);
  expect([here(), hook.current.config]).toEqual([clean, { n: 2, box: { tint: 'red', text: 'a' } }]);
});

test('writes show at once, and those of one tick make one entry that keeps all else', async () => {
  const hook = mount('/p?utm=a%20b#top');
  const entries = history.length;
  act(() => {
    hook.current.set({ n: 0, token: 'hush' }, { history: 'push' });
    hook.current.set({ box: { tint: '#ff0000' } });
  });
  expect(hook.current.config).toEqual({ n: 0, box: { tint: '#ff0000' } });
  await wait(0);
  expect([here(), history.length, history.state]).toEqual([
    '/p?utm=a%20b&n=0&tint=ff0000#top',
    entries + 1,
    { router: 'own' },
  ]);
  act(() => hook.current.set({ n: 0 }, { history: 'push' }));
  await wait(400);
  expect(history.length).toBe(entries + 1);
});

test('reset removes a path, a holder or everything, within the scope', async () => {
  const hook = mount('/?n=1&a.n=2&a.tint=red&a.Text=x&b.n=3', undefined, 'a');
  for (const [paths, left] of [
    [['box.text'], '/?n=1&a.n=2&a.tint=red&b.n=3'],
    [['box'], '/?n=1&a.n=2&b.n=3'],
    [undefined, '/?n=1&b.n=3'],
  ]) {
    act(() => hook.current.reset(paths));
    await wait(400);
    expect(here()).toBe(left);
  }
});

test.each([
  ['/?n=9#/route?x=1', '/?n=9#/route?x=1&n=2'],
  ['/#route', '/#route?n=2'],
])('with hash, %s becomes %s', async (from, to) => {
  const hook = mount(from, { hash: true });
  act(() => hook.current.set({ n: 2 }));
  await wait(0);
  expect([here(), hook.current.config.n]).toEqual([to, 2]);
});

test('400 writes in 4 s stay under the limit, and the last lands', async () => {
  const hook = mount('/');
  const replace = vi.spyOn(history, 'replaceState');
  for (let n = 1; n <= 400; n++) {
    act(() => hook.current.set({ n }));
    expect(hook.current.config.n).toBe(n);
    await wait(10);
  }
  await wait(320);
  expect(here()).toBe('/?n=400');
  expect(replace.mock.calls.length).toBeLessThanOrEqual(14);
});

test('a write that the browser refuses is tried again', async () => {
  const hook = mount('/');
  vi.spyOn(history, 'replaceState').mockImplementationOnce(() => {
    throw new DOMException('too many', 'SecurityError');
  });
  act(() => hook.current.set({ n: 1 }));
  await wait(0);
  expect([here(), hook.current.config.n]).toEqual(['/', 1]);
  await wait(320);
  expect(here()).toBe('/?n=1');
});

test('a pending write is dropped when the user navigates away', async () => {
  const hook = mount('/');
  act(() => hook.current.set({ n: 1 }));
  await wait(0);
  act(() => hook.current.set({ n: 2 }));
  history.pushState(null, '', '/elsewhere');
  await wait(1000);
  expect([here(), hook.current.config.n]).toEqual(['/elsewhere', -1]);
});

test('a slow router gets each write, and the UI never steps back', async () => {
  const navigate = vi.fn((to) => setTimeout(() => history.replaceState(null, '', `?${new URLSearchParams(to)}`), 500));
  const hook = mount('/base/page', { navigate });
  act(() => hook.current.set({ box: { text: 'a,b' } }, { history: 'push' }));
  await wait(400);
  act(() => hook.current.set({ n: 2 }));
  for (let step = 0; step < 10; step++) {
    await wait(100);
    expect(hook.current.config).toEqual({ n: 2, box: { text: 'a,b' } });
  }
  expect(navigate.mock.calls).toEqual([
    ['?text=a,b', { replace: false }],
    ['?text=a,b&n=2', { replace: true }],
  ]);
  expect(here()).toBe('/base/page?text=a%2Cb&n=2');
});

test('the UI returns to the real address when a router drops the write', async () => {
  const hook = mount('/', { navigate: () => {} });
  act(() => hook.current.set({ n: 2 }));
  await wait(11_000);
  expect(hook.current.config.n).toBe(-1);
});

test.each([
  ['replaceState', '/?n=2&other=1'],
  ['pushState', '/?n=1&other=1'],
])('after other code calls %s on the same page, a pending write gives %s', async (method, result) => {
  const hook = mount('/');
  act(() => hook.current.set({ n: 1 }));
  await wait(0);
  act(() => hook.current.set({ n: 2 }));
  history[method](null, '', '?n=1&other=1');
  await wait(1000);
  expect(here()).toBe(result);
});

test('a write is read once, and not again when it reaches the address', async () => {
  const hook = mount('/p');
  const listener = vi.fn();
  const stop = urlLookup().subscribe(listener);
  act(() => hook.current.set({ n: 1 }));
  await wait(0);
  stop();
  expect([here(), listener.mock.calls.length]).toEqual(['/p?n=1', 1]);
});
