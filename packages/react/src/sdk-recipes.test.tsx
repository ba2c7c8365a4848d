// @vitest-environment jsdom
// The examples of docs/remote-settings.md that render, on the real SDKs.
import * as version4 from '@launchdarkly/react-sdk';
import * as openFeature from '@openfeature/web-sdk';
import { act, cleanup, render } from '@testing-library/react';
import { builder as b } from '@unmarshal/core';
import * as unmarshal from '@unmarshal/react';
import * as version3 from 'launchdarkly-react-client-sdk';
import * as jsxRuntime from 'react/jsx-runtime';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, loopback } from '../../../test/loopback.js';
import { PATIENCE_MS } from '../../../test/patience.js';
import { recipeOf, runRecipe } from '../../../test/recipe.js';
import { until } from '../../../test/until.js';

const { InMemoryProvider, OpenFeature } = openFeature;
const { ConfigProvider, openFeatureLookup, useExplain } = unmarshal;
const schema = { title: b.string('title', { defaultValue: 'default' }), on: b.boolean('on', { defaultValue: true }) };
const modules = { '@unmarshal/react': unmarshal, 'react/jsx-runtime': jsxRuntime };
const recipe = (heading) => recipeOf('remote-settings.md', heading);
const patient = [undefined, { timeout: PATIENCE_MS }];

function Banner() {
  const { config, status, issues } = useExplain(schema);
  return `${config.title} ${config.on} ${status} ${issues.length}`;
}

function publish(flags) {
  const flagOf = (on) => ({ variants: { on }, defaultVariant: 'on', disabled: false });
  const entries = Object.entries(flags).map(([key, value]) => [key, flagOf(value)]);
  return act(() => OpenFeature.setProviderAndWait(new InMemoryProvider(Object.fromEntries(entries))));
}

afterEach(async () => {
  cleanup();
  vi.restoreAllMocks();
  localStorage.clear();
  await OpenFeature.clearProviders();
});

describe('OpenFeature', () => {
  test('the page follows its provider', async () => {
    const imports = { ...modules, '@openfeature/web-sdk': openFeature, './Banner': { Banner } };
    const { container } = await act(async () => render(runRecipe(recipe('OpenFeature'), imports).page));
    expect(container.textContent).toBe('default true ready 0');
    await publish({ title: 'flag' });
    expect(container.textContent).toBe('flag true ready 0');
  });

  test('flags written inside a render name keys in full, and are not evaluated again', async () => {
    await publish({ title: 'plain', 'hero.title': 'unlisted', 'hero.on': false });
    const client = OpenFeature.getClient();
    const page = () => (
      <ConfigProvider scope="hero" lookup={openFeatureLookup(client, { flags: ['title', 'hero.on'] })}>
        <Banner />
      </ConfigProvider>
    );
    const { container, rerender } = render(page());
    const evaluate = vi.spyOn(client, 'getStringDetails');
    rerender(page());
    expect([container.textContent, evaluate.mock.calls]).toEqual(['plain false ready 0', []]);
  });

  test('with the stand-in, hydration matches a server that has no flags', async () => {
    await publish({ title: 'flag' });
    const names = { openFeatureLookup, client: OpenFeature.getClient() };
    const { flags } = runRecipe(`${recipe('Server rendering')} export { flags };`, {}, names);
    const page = (
      <ConfigProvider lookup={flags}>
        <Banner />
      </ConfigProvider>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(page);
    expect(container.textContent).toBe('default true ready 0');
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['flag true ready 0', []]);
    act(() => root.unmount());
  });
});

const context = { kind: 'user', key: 'a' };
const quiet = { sendEvents: false, diagnosticOptOut: true, streaming: false, fetchGoals: false };

let client: ReturnType<typeof version3.useLDClient | typeof version4.useLDClient>;

function Spy({ sdk }) {
  client = sdk.useLDClient();
  return null;
}

function provider3(url) {
  const options = { ...quiet, baseUrl: url, streamUrl: url, eventsUrl: url };
  return (props) => (
    <version3.LDProvider clientSideID="id" context={context} options={options} timeout={5} {...props} />
  );
}

function provider4(url) {
  const ldOptions = { ...quiet, baseUri: url, streamUri: url, eventsUri: url };
  return version4.createLDReactProvider('id', context, { ldOptions });
}

describe.each([
  [3, version3, provider3],
  [4, version4, provider4],
])("LaunchDarkly's React SDK %i", (_, sdk, providerOf) => {
  async function mount(status, isShown = true) {
    const { Flags } = runRecipe(recipe('LaunchDarkly'), { ...modules, 'launchdarkly-react-client-sdk': sdk });
    const flags = { title: { value: 'served', version: 1, variation: 0 } };
    const Provider = providerOf(await loopback(async () => [await status(), flags]));
    const page = (shown) => (
      <Provider>
        <Spy sdk={sdk} />
        {shown && (
          <Flags>
            <Banner />
          </Flags>
        )}
      </Provider>
    );
    const view = render(page(isShown));
    return { ...view, show: () => view.rerender(page(true)) };
  }

  afterEach(async () => {
    await client.close();
    client = undefined;
  });

  test('the page is loading, then has the flags, and a field with no flag causes no warning', async () => {
    const printed = ['warn', 'error'].map((method) => vi.spyOn(console, method));
    const { opened, open } = gate();
    const { container, findByText } = await mount(() => opened.then(() => 200));
    expect(container.textContent).toBe('default true loading 0');
    open();
    await findByText('served true ready 0', ...patient);
    expect(printed.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test('a page that mounts after a failed start and a good identify is ready', async () => {
    for (const method of ['warn', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
    let status = 401;
    const { show, findByText } = await mount(() => status, false);
    await until(() => expect(client).toBeDefined());
    await act(() => client.waitForInitialization().catch(() => {}));
    status = 200;
    await act(() => client.identify({ ...context, key: 'b' }));
    show();
    await findByText('served true ready 0', ...patient);
  });
});
