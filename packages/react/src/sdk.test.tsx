// @vitest-environment jsdom
import { InMemoryProvider, OpenFeature } from '@openfeature/web-sdk';
import { act, cleanup, render } from '@testing-library/react';
import { builder as b } from '@unmarshal/core';
import { ConfigProvider, openFeatureLookup, propsLookup, remoteLookup, sdkLookup, useExplain } from '@unmarshal/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { PATIENCE_MS } from '../../../test/patience.js';

const schema = { title: b.string('title', { defaultValue: 'default' }) };
const flag = (value) => ({ variants: { on: value }, defaultVariant: 'on', disabled: false });
const renders = [];
let domains = 0;

function Title({ lookup }) {
  const { config, status } = useExplain(schema, lookup?.());
  renders.push(`${config.title} ${status}`);
  return renders.at(-1);
}

function inHouse() {
  const listeners = new Set();
  let title: string | undefined;
  const sdk = {
    get: vi.fn(() => title),
    status: () => (title ? 'ready' : 'loading'),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
  async function publish(value) {
    title = value;
    for (const listener of listeners) listener();
  }
  return { lookup: () => sdkLookup(sdk), publish, evaluate: sdk.get, subscriptions: () => listeners.size };
}

function openFeature() {
  const domain = `domain-${domains++}`;
  const provider = new InMemoryProvider({});
  let start: () => void;
  const starting = new Promise((resolve) => {
    start = resolve;
  });
  const started = OpenFeature.setProviderAndWait(domain, Object.assign(provider, { initialize: () => starting }));
  const client = OpenFeature.getClient(domain);
  async function publish(value, key = 'title') {
    await provider.putConfiguration({ [key]: flag(value) });
    start();
    await started;
  }
  return {
    lookup: () => openFeatureLookup(client),
    publish,
    evaluate: vi.spyOn(client, 'getStringDetails'),
    subscriptions: () => client.getHandlers('PROVIDER_CONFIGURATION_CHANGED').length,
  };
}

afterEach(() => {
  cleanup();
  renders.length = 0;
});

describe.each([
  ['sdkLookup', inHouse],
  ['openFeatureLookup', openFeature],
])('%s, called inside render', (_, connect) => {
  test('status goes from loading to ready even when the value equals the default', async () => {
    const { lookup, publish } = connect();
    const { container } = render(<Title lookup={lookup} />);
    expect(container.textContent).toBe('default loading');
    await act(() => publish('default'));
    expect(container.textContent).toBe('default ready');
  });

  test('a ready SDK shows in the first render, as does a change made while unmounted', async () => {
    const { lookup, publish } = connect();
    for (const title of ['first', 'second']) {
      await publish(title);
      render(<Title lookup={lookup} />).unmount();
      expect(renders.splice(0)[0]).toBe(`${title} ready`);
    }
  });

  test('StrictMode leaves one subscription, and rendering again evaluates nothing', async () => {
    const { lookup, publish, evaluate, subscriptions } = connect();
    await publish('flag');
    const page = () => [1, 2].map((key) => <Title key={key} lookup={lookup} />);
    const { rerender, unmount } = render(page(), { wrapper: StrictMode });
    evaluate.mockClear();
    rerender(page());
    expect([subscriptions(), evaluate.mock.calls]).toEqual([1, []]);
    unmount();
    expect(subscriptions()).toBe(0);
  });

  test('nothing is evaluated when a higher source has won', async () => {
    const { lookup, publish, evaluate } = connect();
    await publish('flag');
    const { container } = render(<Title lookup={() => [propsLookup({ title: 'prop' }), lookup()]} />);
    expect([container.textContent, evaluate.mock.calls]).toEqual(['prop ready', []]);
  });
});

test('under a scope, the scoped flag is tried before the plain one', async () => {
  const { lookup, publish } = openFeature();
  await publish('plain');
  const { container } = render(
    <ConfigProvider scope="hero" lookup={lookup()}>
      <Title />
    </ConfigProvider>,
  );
  expect(container.textContent).toBe('plain ready');
  await act(() => publish('scoped', 'hero.title'));
  expect(container.textContent).toBe('scoped ready');
});

describe('remoteLookup', () => {
  test('StrictMode neither aborts nor repeats the load', async () => {
    let reply: (values: object) => void;
    const load = vi.fn(
      () =>
        new Promise((resolve) => {
          reply = resolve;
        }),
    );
    const remote = remoteLookup(load);
    const { container } = await act(async () => render(<Title lookup={() => remote} />, { wrapper: StrictMode }));
    expect(container.textContent).toBe('default loading');
    await act(async () => reply({ title: 'default' }));
    expect(container.textContent).toBe('default ready');
    expect(load.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([false]);
  });

  test('a change made while unmounted shows after a remount', async () => {
    let title = 'first';
    const remote = remoteLookup(async () => ({ title }));
    await remote.ready;
    const { unmount } = render(<Title lookup={() => remote} />);
    expect(renders[0]).toBe('first ready');
    await act(async () => unmount());
    title = 'second';
    await render(<Title lookup={() => remote} />).findByText('second ready', {}, { timeout: PATIENCE_MS });
  });

  test('hydration matches though the load has already finished', async () => {
    const remote = remoteLookup(async () => ({ title: 'loaded' }), { initial: { title: 'initial' } });
    const page = <Title lookup={() => remote} />;
    const container = document.createElement('div');
    container.innerHTML = renderToString(page);
    expect(container.textContent).toBe('initial loading');
    await remote.ready;
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['loaded ready', []]);
    act(() => root.unmount());
  });
});
