// @vitest-environment jsdom
// A lookup changes between two time slices of a transition. `act` would render without yielding, so it is not used.
import { builder as b } from '@unmarshal/core';
import {
  ConfigProvider,
  configurable,
  sdkLookup,
  urlLookup,
  useExplain,
  useProps,
  useUnmarshal,
} from '@unmarshal/react';
import { memo, startTransition, useLayoutEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exhaustTimeSlice, reactIsIdle } from '../test/scheduler.ts';

const schema = { tone: b.string('tone'), step: b.number('step') };
const COUNT = 40;

function link(url) {
  history.replaceState(null, '', '/?tone=old');
  return { lookup: urlLookup(), change: () => history.pushState(null, '', url) };
}

function flag() {
  let tone = 'old';
  let notify: () => void;
  const subscribe = (listener) => {
    notify = listener;
    return () => {};
  };
  function change() {
    tone = 'new';
    notify();
  }
  return { lookup: sdkLookup({ get: (key) => (key === 'tone' ? tone : undefined), subscribe }), change };
}

function Probe({ onRender, onCommit }) {
  onRender?.();
  useLayoutEffect(onCommit);
  return null;
}

const Item = memo(({ read, step, lookup }) => <p>{read(step, lookup).tone}</p>);
const WrappedItem = memo(configurable(({ tone }) => <p>{tone}</p>, schema));
const ScopedItem = ({ scope }) => <p>{useProps(schema, {}, { scope })[0].tone}</p>;

/** Renders `ui(0)`, then `ui(1)` in a transition. Returns the distinct values on the page after each change to it. */
async function paintsOf(ui, change) {
  const errors = vi.spyOn(console, 'error');
  const container = document.createElement('div');
  const root = createRoot(container);
  onTestFinished(() => root.unmount());
  const shown = () => [...new Set(Array.from(container.children, (child) => child.textContent))].join('+');
  const commits = [];
  const paints = [];
  let hasChanged = false;
  const onCommit = () => void commits.push(shown());
  function interrupt() {
    if (hasChanged) return;
    hasChanged = true;
    queueMicrotask(change);
    exhaustTimeSlice();
  }

  root.render(ui(0, <Probe onCommit={onCommit} />));
  await reactIsIdle();
  new MutationObserver(() => paints.push(shown())).observe(container, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  startTransition(() => root.render(ui(1, <Probe onRender={interrupt} onCommit={onCommit} />)));
  await reactIsIdle();
  expect(errors).not.toHaveBeenCalled();
  return { paints: [...new Set(paints)], commits };
}

describe.each([
  ['the query changes', () => link('/?tone=new')],
  ['the page changes', () => link('/next?tone=new')],
  ['a flag changes', flag],
])('%s during a transition', (_, createSource) => {
  describe.each([
    ['useProps with a changed prop', (step) => useProps(schema, { step })[0]],
    ['useProps with the same props', () => useProps(schema, {})[0]],
    ['useUnmarshal', () => useUnmarshal(schema)],
    ['useExplain', () => useExplain(schema).config],
    ['configurable', undefined],
    ['useUnmarshal with no provider', (_, lookup) => useUnmarshal(schema, lookup)],
  ])('%s', (name, read) => {
    const ROLES = {
      updates: (step) => ({ step }),
      'is memoized': () => ({ step: 0 }),
      mounts: (step) => step === 1 && { step },
    };

    function run(firstRole, secondRole) {
      const { lookup, change } = createSource();
      const Reader = read ? Item : WrappedItem;
      const half = (props) =>
        props &&
        Array.from({ length: COUNT / 2 }, (_, key) => key).map((key) => (
          <Reader key={key} {...props} read={read} lookup={lookup} />
        ));
      const ui = (step, pause) => {
        const items = (
          <>
            {half(ROLES[firstRole](step))}
            {pause}
            {half(ROLES[secondRole](step))}
          </>
        );
        return name.endsWith('no provider') ? items : <ConfigProvider overrides={lookup}>{items}</ConfigProvider>;
      };
      return paintsOf(ui, change);
    }

    test('components that it updates commit one value', async () => {
      expect(await run('updates', 'updates')).toEqual({ paints: ['new'], commits: ['old', 'new'] });
    });

    test.each([
      ['updates', 'is memoized'],
      ['updates', 'mounts'],
      ['is memoized', 'updates'],
      ['is memoized', 'mounts'],
      ['mounts', 'updates'],
      ['mounts', 'is memoized'],
    ])('one value is painted if the first half %s and the second half %s', async (first, second) => {
      expect((await run(first, second)).paints).toEqual(['new']);
    });
  });
});

test('one value is painted if the change affects only the scope that the transition switches to', async () => {
  const { lookup, change } = link('/?tone=old&b.tone=new');
  const ui = (step, pause) => (
    <ConfigProvider overrides={lookup}>
      <ScopedItem scope={'ab'[step]} />
      {pause}
      <ScopedItem scope={'ab'[step]} />
    </ConfigProvider>
  );
  expect((await paintsOf(ui, change)).paints).toEqual(['new']);
});
