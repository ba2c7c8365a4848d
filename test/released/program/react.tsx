import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import {
  type Config,
  type Explanation,
  type Issue,
  type LookupObject,
  objectLookup,
  type Props,
} from '@unmarshal/core';
import {
  ConfigProvider,
  type ConfigProviderProps,
  launchDarklyLookup,
  openFeatureLookup,
  propsLookup,
  remoteLookup,
  sdkLookup,
  type UrlOptions,
  type UrlWriter,
  urlLookup,
  useExplain,
  useUnmarshal,
  useUrlWriter,
  type WriteOptions,
} from '@unmarshal/react';
import { ConfigPanel, type ConfigPanelProps } from '@unmarshal/react/panel';
import { act, type ReactElement } from 'react';
import { renderToString } from 'react-dom/server';
import { print, told } from './print.js';
import { banner } from './schema.js';

function Banner(props: Props<typeof banner>): ReactElement {
  const { title, size, muted, look }: Config<typeof banner> = useUnmarshal(banner, propsLookup(props));
  return <p>{[title, size, muted, look.background, look.radius].join(' ')}</p>;
}

function Why({ lookup }: { lookup?: LookupObject }): ReactElement {
  const { origins, issues, status }: Explanation<Config<typeof banner>> = useExplain(banner, lookup);
  return <p>{[origins.title?.source, issues.length, status].join(' ')}</p>;
}

let writer: UrlWriter<typeof banner>;
function Writer(): null {
  writer = useUrlWriter(banner);
  return null;
}

async function addressAfter(change: () => unknown): Promise<string> {
  const before: string = location.href;
  await act(async () => void change());
  await waitFor(() => location.href !== before || Promise.reject(new Error('No write')), { timeout: 30_000 });
  return location.search + location.hash;
}

const serverOptions: UrlOptions = { initial: { title: 'Served' } };
print(
  'on a server',
  renderToString(
    <ConfigProvider overrides={urlLookup(serverOptions)} lookup={remoteLookup(() => ({}), { initial: { radius: 1 } })}>
      <Banner size="large" />
    </ConfigProvider>,
  ),
);

history.replaceState(null, '', '/?utm=1&top.title=Top&background=f00&radius=99');
const heard: string[] = [];
const providerProps: ConfigProviderProps = {
  overrides: urlLookup(),
  lookup: [sdkLookup({ get: (key) => (key === 'muted' ? true : undefined) }), objectLookup({ radius: 0 })],
  onIssue: (issue: Issue) => heard.push(told(issue)),
};
const page = render(
  <ConfigProvider {...providerProps}>
    <ConfigProvider scope="top">
      <Banner title="From a prop" />
      <Why />
      <Writer />
    </ConfigProvider>
    <Banner title="From a prop" look={{ radius: 4 }} />
  </ConfigProvider>,
);
const shown = (): string[] => [...document.querySelectorAll('p')].map(({ textContent }) => `${textContent}`);
print('a page', [shown(), heard]);

const push: WriteOptions = { history: 'push' };
print('set', [
  await addressAfter(() => writer.set({ size: 'large', look: { radius: 8 } }, push)),
  shown(),
  history.length,
]);
print('reset', [await addressAfter(() => writer.reset(['look', 'title'])), shown(), history.length]);
print('a navigation', [await addressAfter(() => history.pushState(null, '', '?title=Next')), shown()]);
page.unmount();

history.replaceState(null, '', '/#/route?title=Hash');
const navigations: [string, boolean][] = [];
const hashOptions: UrlOptions = {
  hash: true,
  navigate(to: string, { replace }: { replace: boolean }) {
    navigations.push([to, replace]);
    history.replaceState(null, '', `#/route${to}`);
  },
};
const routed = render(
  <ConfigProvider overrides={urlLookup(hashOptions)}>
    <Banner />
    <Writer />
  </ConfigProvider>,
);
print('a hash router', [await addressAfter(() => writer.set({ muted: true })), navigations, shown()]);
routed.unmount();

history.replaceState(null, '', '/?title=Linked');
const panelProps: ConfigPanelProps = { schema: banner, lookup: propsLookup({ look: { radius: 4 } }) };
const withPanel = render(
  <ConfigProvider overrides={urlLookup()}>
    <ConfigPanel {...panelProps} />
  </ConfigProvider>,
);
const input = (name: string): HTMLInputElement => screen.getByLabelText(name, { selector: 'input, select' });
print('the panel shows', [input('Title').value, input('Radius').value]);
const large: HTMLOptionElement = screen.getByText('large');
print(
  'the panel writes',
  await addressAfter(() => fireEvent.change(input('Size'), { target: { value: large.value } })),
);
print('the panel resets', await addressAfter(() => fireEvent.click(screen.getByText('Reset all'))));
withPanel.unmount();

print('lookups that React exports too', [typeof launchDarklyLookup, typeof openFeatureLookup]);
