// @vitest-environment jsdom
import { act, cleanup, render } from '@testing-library/react';
import { builder as b, objectLookup, queryLookup } from '@unmarshal/core';
import { ConfigProvider, propsLookup, urlLookup, useExplain, useUnmarshal } from '@unmarshal/react';
import { memo, StrictMode, Suspense, startTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';

const makeSchema = () => ({
  title: b.string('title', { defaultValue: 'default' }),
  size: b.number('size'),
  box: b.holder({ tags: b.list('tags', { defaultValue: [] }), since: b.date('since') }),
});
const schema = makeSchema();
const go = (url) => act(async () => history.pushState(null, '', url));

function Title(props) {
  return <p>{useUnmarshal(schema, propsLookup(props)).title}</p>;
}

/** What each render of a spy got. */
const seen = [];

function Spy({ of = schema, lookup, hook: useHook = useUnmarshal }) {
  seen.push(useHook(of, lookup));
  return null;
}
const MemoSpy = memo(Spy);

function InlineSpy() {
  seen.push(useUnmarshal({ p: b.string('p', { parser: (raw) => new RegExp(raw) }) }, urlLookup({})));
  return null;
}

afterEach(() => {
  cleanup();
  seen.length = 0;
  history.replaceState(null, '', '/');
  vi.restoreAllMocks();
});

describe.each([false, true])('StrictMode: %s', (reactStrictMode) => {
  const mount = (ui) => render(ui, { reactStrictMode });

  test('overrides, then own lookup, then lookup, then the default', async () => {
    const { container } = mount(
      <>
        <ConfigProvider overrides={urlLookup()} lookup={objectLookup({ title: 'outer' })}>
          <Title title="prop" />
          <Title />
          <ConfigProvider lookup={objectLookup({ title: 'inner' })}>
            <Title />
          </ConfigProvider>
        </ConfigProvider>
        <Title />
      </>,
    );
    expect(container.textContent).toBe('propouterinnerdefault');
    await go('?title=U');
    expect(container.textContent).toBe('UUUdefault');
  });

  test('scopes are tried within each lookup, the nearest first', async () => {
    const { container } = mount(
      <ConfigProvider overrides={urlLookup()} lookup={objectLookup({ 'a.title': 'low' })}>
        <Title />
        <ConfigProvider scope="a">
          <Title />
          <ConfigProvider scope="b">
            <Title />
          </ConfigProvider>
        </ConfigProvider>
      </ConfigProvider>,
    );
    await go('?title=0&a.title=1&A.b_.Title=2');
    expect(container.textContent).toBe('012');
    await go('?title=0&b.title=1');
    expect(container.textContent).toBe('000');
  });

  test('inline schemas, lookups and props keep the identity of the config', () => {
    const ui = (size) => (
      <Spy
        of={makeSchema()}
        lookup={[urlLookup({}), propsLookup({ size, box: { tags: ['x'], since: new Date(0) } })]}
      />
    );
    const { rerender } = mount(ui(1));
    const first = seen.at(-1);
    rerender(ui(1));
    expect(seen.at(-1)).toBe(first);
    seen.length = 0;
    rerender(ui(2));
    expect(seen[0].size).toBe(2);
    expect(seen.at(-1).box).toBe(first.box);
  });

  test('onIssue hears each issue once, misspelt keys too', async () => {
    const onIssue = vi.fn();
    const ui = () => (
      <ConfigProvider overrides={urlLookup()} onIssue={(issue) => onIssue(issue.key, issue.raw)}>
        <Title />
        <ConfigProvider scope="a">
          <Title title="x" />
        </ConfigProvider>
      </ConfigProvider>
    );
    await go('?size=big');
    mount(ui()).rerender(ui());
    await go('?size=big&titel=x');
    await go('?size=huge');
    expect(onIssue.mock.calls).toEqual([
      ['size', 'big'],
      ['titel', undefined],
      ['size', 'huge'],
    ]);
  });

  test('one subscription while mounted, and none after', () => {
    let active = 0;
    const subscribe = vi.fn(() => ++active && (() => active--));
    const lookup = { source: 'x', read: () => undefined, subscribe };
    const ui = () => (
      <ConfigProvider lookup={[lookup]}>
        <Spy lookup={[lookup]} />
      </ConfigProvider>
    );
    const { rerender, unmount } = mount(ui());
    subscribe.mockClear();
    rerender(ui());
    expect([active, subscribe.mock.calls.length]).toEqual([1, 0]);
    unmount();
    expect(active).toBe(0);
  });
});

test('a component renders only when its own config changes', async () => {
  const ui = (title) => (
    <ConfigProvider overrides={urlLookup()} lookup={objectLookup({ title })}>
      <MemoSpy />
    </ConfigProvider>
  );
  const { rerender } = render(ui('a'));
  rerender(ui('a'));
  await go('?other=1');
  expect(seen).toHaveLength(1);
  rerender(ui('b'));
  await go('?size=1');
  expect(seen.map(({ title, size }) => [title, size])).toEqual([
    ['a', undefined],
    ['b', undefined],
    ['b', 1],
  ]);
});

test('components share one resolution, and those with props share its parsing', async () => {
  const parser = vi.fn(Number);
  const counted = { ...schema, size: b.number('size', { parser }) };
  const read = vi.fn();
  render(
    <ConfigProvider overrides={urlLookup()} lookup={read}>
      <Spy of={counted} />
      <Spy of={counted} lookup={propsLookup({ title: 'a' })} />
      <Spy of={counted} />
      <Spy of={counted} lookup={propsLookup({ title: 'b' })} />
    </ConfigProvider>,
  );
  await go('?size=3');
  expect(seen[4].size).toBe(3);
  expect(seen[4]).toBe(seen[6]);
  expect(parser).toHaveBeenCalledOnce();
  expect(read).toHaveBeenCalledTimes(4);
});

test('a parser that makes class instances does not loop with inline arguments', async () => {
  await go('?p=a');
  render(<InlineSpy />);
  expect(seen).toEqual([{ p: /a/ }]);
});

test('useExplain follows issues that leave the config alone; development warns once', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  render(<Spy hook={useExplain} lookup={urlLookup()} />);
  await go('?size=x');
  await go('?size=x&other=1');
  expect(seen.map(({ issues }) => issues.length)).toEqual([0, 1]);
  expect(seen[1].config).toBe(seen[0].config);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('size is "x"'));
});

test('urlLookup follows back, replaceState and a hash router', async () => {
  render(<Spy lookup={[urlLookup({ hash: true }), urlLookup()]} />);
  const until = (event, action) =>
    act(
      () =>
        new Promise((resolve) => {
          addEventListener(event, resolve, { once: true });
          action();
        }),
    );
  await go('?title=pushed');
  await until('popstate', () => history.back());
  await act(async () => history.replaceState(null, '', '?title=replaced'));
  await until('hashchange', () => location.assign('#/route?title=hashed'));
  expect(seen.map(({ title }) => title)).toEqual(['default', 'pushed', 'default', 'replaced', 'hashed']);
});

test.each([
  [undefined, 'default'],
  ['?title=link', 'link'],
])('a page rendered with initial %s hydrates without a mismatch', async (initial, onServer) => {
  const app = (
    <StrictMode>
      <ConfigProvider overrides={urlLookup({ initial })} lookup={queryLookup('size=1')}>
        <Title />
      </ConfigProvider>
    </StrictMode>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  expect(container.textContent).toBe(onServer);
  await go('?title=link');
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
  expect(container.textContent).toBe('link');
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
});

test('hydrating with nothing to change renders each component once', async () => {
  const app = (
    <ConfigProvider overrides={urlLookup()}>
      <Spy />
      <Spy />
    </ConfigProvider>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  seen.length = 0;
  const root = await act(async () => hydrateRoot(container, app));
  expect(seen).toHaveLength(2);
  act(() => root.unmount());
});

const never = new Promise(() => {});
function Stuck() {
  throw never;
}

test('a render that is thrown away leaves the identity of the config alone', async () => {
  const ui = (title) => (
    <Suspense>
      <Spy lookup={propsLookup({ title })} />
      {title === 'stuck' && <Stuck />}
    </Suspense>
  );
  const { rerender } = render(ui('a'));
  await act(async () => startTransition(() => rerender(ui('stuck'))));
  rerender(ui('a'));
  expect(seen.map(({ title }) => title)).toContain('stuck');
  expect(seen.at(-1)).toBe(seen[0]);
});

test('an issue is not repeated for each value that stands in, nor on the console for each scope', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const ui = (size) => (
    <ConfigProvider overrides={queryLookup('size=x')}>
      <Title size={size} />
      <ConfigProvider scope="a">
        <Title />
      </ConfigProvider>
    </ConfigProvider>
  );
  render(ui(1)).rerender(ui(2));
  expect(warn).toHaveBeenCalledOnce();
});
