// @vitest-environment jsdom
import { InMemoryProvider, OpenFeature } from '@openfeature/web-sdk';
import { act, cleanup, render } from '@testing-library/react';
import { builder as b, objectLookup } from '@unmarshal/core';
import { ConfigProvider, openFeatureLookup, sdkLookup, urlLookup, useProps, useUnmarshal } from '@unmarshal/react';
import { Activity, memo, Suspense, startTransition, useEffect, useState } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const schema = { item: b.string('item', { defaultValue: 'first' }) };
const never = new Promise(() => {});
const effects = [];
const go = (url) => act(async () => history.pushState(null, '', url));
const later = (action) => act(async () => action());

function Item({ lookup }) {
  const { item } = useUnmarshal(schema, lookup);
  useEffect(() => void effects.push(item), [item]);
  if (item === 'slow') throw never;
  return <p>{item}</p>;
}
const MemoItem = memo(Item);

const shown = (container) =>
  [...container.children]
    .filter(({ style }) => style.display !== 'none')
    .map((one) => one.textContent)
    .join();
const Boundary = ({ children }) => <Suspense fallback={<i>loading</i>}>{children}</Suspense>;

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  cleanup();
  effects.length = 0;
  history.replaceState(null, '', '/');
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

const Provided = ({ children }) => <ConfigProvider overrides={urlLookup()}>{children}</ConfigProvider>;

describe.each([
  ['a component', Item],
  ['a memoised component', MemoItem],
])('%s', (_, Subject) => {
  const withItem = (item, children = <Subject />) => (
    <ConfigProvider lookup={objectLookup({ item })}>{children}</ConfigProvider>
  );
  const placements = [
    [
      'its own lookup',
      (Around, more) => (
        <Around {...more}>
          <Subject lookup={urlLookup()} />
        </Around>
      ),
    ],
    [
      'a provider outside',
      (Around, more) => (
        <Provided>
          <Around {...more}>
            <Subject />
          </Around>
        </Provided>
      ),
    ],
    [
      'a provider inside',
      (Around, more) => (
        <Around {...more}>
          <Provided>
            <Subject />
          </Provided>
        </Around>
      ),
    ],
  ];

  test.each(placements)('comes back from a value that suspended, with %s', async (_, ui) => {
    const { container } = render(ui(Boundary));
    await go('?item=slow');
    expect(shown(container)).toBe('loading');
    await go('/');
    expect(shown(container)).toBe('first');
  });

  test("comes back from a provider's prop that suspended", async () => {
    const { container, rerender } = render(withItem('a'), { wrapper: Boundary });
    await later(() => rerender(withItem('slow')));
    expect(shown(container)).toBe('loading');
    await later(() => rerender(withItem('a')));
    expect(shown(container)).toBe('a');
  });

  test.each(placements)('runs no effect with what changed while it was hidden, with %s', async (_, ui) => {
    await go('?item=old');
    const { rerender } = render(ui(Activity, { mode: 'visible' }));
    await later(() => rerender(ui(Activity, { mode: 'hidden' })));
    effects.length = 0;
    await go('?item=new');
    await later(() => rerender(ui(Activity, { mode: 'visible' })));
    expect(effects).toEqual(['new']);
  });

  test("follows a provider's prop that changed while both were hidden", async () => {
    const ui = (mode, item) => <Activity mode={mode}>{withItem(item)}</Activity>;
    const { rerender } = render(ui('hidden', 'old'));
    await later(() => rerender(ui('hidden', 'new')));
    await later(() => rerender(ui('visible', 'new')));
    expect(effects).toEqual(['new']);
  });

  test("that mounts in the render that changes a provider's prop sees the new value alone", () => {
    const nested = (item, child) => withItem(item, <ConfigProvider scope="a">{child}</ConfigProvider>);
    render(nested('old')).rerender(nested('new', <Subject />));
    expect(effects).toEqual(['new']);
  });
});

let renderAlone: () => void;
function Sibling() {
  const [, set] = useState(0);
  renderAlone = () => set((count) => count + 1);
  return <Item />;
}

test("a transition to a provider's prop that suspends keeps the old content, also through other renders", async () => {
  const ui = (item) => (
    <ConfigProvider lookup={objectLookup({ item })}>
      <Boundary>
        <Sibling />
      </Boundary>
    </ConfigProvider>
  );
  const { container, rerender } = render(ui('a'));
  await later(() => startTransition(() => rerender(ui('slow'))));
  await later(renderAlone);
  expect(shown(container)).toBe('a');
  await later(() => rerender(ui('b')));
  expect([shown(container), effects]).toEqual(['b', ['a', 'b']]);
});

const renders = [];
const Spy = memo(function Spy({ name, ...props }) {
  renders.push(`${name} ${useProps(schema, props)[0].item}`);
  return null;
});

test("a provider's new prop renders only the components that it changes, once", () => {
  const ui = (item, name) => (
    <ConfigProvider lookup={objectLookup({ item })}>
      <Spy name="follows" />
      <Spy name="fixed" item="own" />
      <Spy name={name} />
    </ConfigProvider>
  );
  const { rerender } = render(ui('a', 'before'));
  renders.length = 0;
  rerender(ui('b', 'after'));
  expect(renders).toEqual(['after b', 'follows b']);
});

test('a component that is removed while hidden or suspended leaves no subscription', async () => {
  let active = 0;
  const lookup = { source: 'x', read: () => undefined, subscribe: () => ++active && (() => active--) };
  const ui = (mode) => (
    <Activity mode={mode}>
      <Boundary>
        <Item lookup={[urlLookup(), lookup]} />
      </Boundary>
    </Activity>
  );
  for (const hide of [(rerender) => later(() => rerender(ui('hidden'))), () => go('?item=slow')]) {
    const { rerender, unmount } = render(ui('visible'));
    await hide(rerender);
    expect(active).toBe(1);
    unmount();
    expect(active).toBe(0);
  }
});

const tagged = { tags: b.object('tags', { parser: (raw) => new Set(raw) }) };

const seen = [];
const Own = ({ lookupOf }) => void seen.push(useUnmarshal(tagged, lookupOf()).tags);
const Below = () => void seen.push(useUnmarshal(tagged).tags);
const Above = ({ lookupOf }) => (
  <ConfigProvider lookup={lookupOf()}>
    <Below />
  </ConfigProvider>
);

describe('a parser that makes a Set of an array flag', () => {
  const flags = { tags: { variants: { on: ['a'] }, defaultVariant: 'on', disabled: false } };

  test.each([
    ['openFeatureLookup', () => openFeatureLookup(OpenFeature.getClient())],
    ['sdkLookup', () => sdkLookup({ get: () => ['a'] })],
  ])('settles, with %s made in each render', async (_, lookupOf) => {
    await OpenFeature.setProviderAndWait(new InMemoryProvider(flags));
    for (const Subject of [Own, Above]) {
      seen.length = 0;
      const { rerender } = await later(() => render(<Subject lookupOf={lookupOf} />));
      await later(() => rerender(<Subject lookupOf={lookupOf} />));
      expect(seen).toEqual([new Set('a'), new Set('a')]);
      expect(seen[1]).toBe(seen[0]);
    }
  });
});
