import { render } from '@testing-library/react';
import { type Issue, objectLookup, type Props } from '@unmarshal/core';
import {
  ConfigProvider,
  launchDarklyLookup,
  openFeatureLookup,
  propsLookup,
  remoteLookup,
  sdkLookup,
  type UrlWriter,
  urlLookup,
  useExplain,
  useProps,
  useUnmarshal,
  useUrlWriter,
} from '@unmarshal/react';
import { act, type ReactElement } from 'react';
import { addressAfter, paragraphs } from './page.js';
import { issueData, print } from './print.js';
import { banner, pricing, type TableProps } from './schema.js';

function Pricing({ scope, ...props }: TableProps & { scope?: string; id?: string }): ReactElement {
  const [{ title, colors, plans }, rest] = useProps(pricing, props, { scope });
  const prices = plans.map(({ name, price, look }) => `${name} ${price} ${look.background}`);
  return <p>{[title, colors.border, ...prices, JSON.stringify(rest satisfies { id?: string })].join(', ')}</p>;
}

function Banner(props: Props<typeof banner> & { role?: string }): ReactElement {
  const [config, rest] = useProps(banner, props);
  return <p>{JSON.stringify([config, rest])}</p>;
}

function Why(): ReactElement {
  const { origins, status } = useExplain(pricing, propsLookup({ discount: 5 }));
  const { fade } = useUnmarshal(pricing);
  return (
    <p>
      {[origins['plans.1.price']?.source, origins.fade?.source, fade, origins.discount?.applies, status].join(', ')}
    </p>
  );
}

let writer: UrlWriter<typeof pricing>;
let remove: () => void;
function Writer(): null {
  const own = useUrlWriter(pricing);
  writer = own;
  remove = () => own.set({ theme: null, seats: { min: 2 } });
  return null;
}

history.replaceState(
  null,
  '',
  '/?utm=1&pricing.plans.1.price=39&hero.pricing.theme=dark&hero.pricing.plans.0.is_featured&corner=99&bg=red',
);
let reply: object = { pricing: { title: 'Remote' } };
const remote = remoteLookup(async () => reply);
await remote.ready;
const below = [
  remote,
  sdkLookup({ get: (key) => (key === 'muted' ? true : undefined) }),
  objectLookup({ look: { radius: 3 } }),
];
const issues: object[] = [];
const page = (name: string): ReactElement => (
  <ConfigProvider overrides={urlLookup()} lookup={below} onIssue={(issue: Issue) => issues.push(issueData(issue))}>
    <Pricing id="plain" />
    <Pricing scope="hero" plans={[{ name }, { name: 'Duo' }]} />
    <Banner title={name} look={{ background: 'blue' }} role="note" />
    <ConfigProvider scope="hero">
      <Why />
      <Writer />
    </ConfigProvider>
  </ConfigProvider>
);
const { rerender, unmount } = render(page('Solo'));
print('a page', [paragraphs(), issues]);

rerender(page('Single'));
print('new props', paragraphs());

reply = { pricing: { title: 'Refreshed', plans: { 0: { price: 1 } } } };
await act(() => remote.refresh());
print('a new reply', paragraphs());

print('set', [
  await addressAfter(() => writer.set({ plans: [{ name: 'Set', price: 2 }], head: { size: 32 } }, { history: 'push' })),
  paragraphs(),
  history.length,
]);
print('set null', [await addressAfter(() => remove()), paragraphs()]);
print('reset', [await addressAfter(() => writer.reset(['plans', 'seats'])), paragraphs()]);
print('a navigation', [
  await addressAfter(() => history.pushState(null, '', '?pricing.plans=&title=Next')),
  paragraphs(),
]);
unmount();

print('lookups that React exports too', [typeof launchDarklyLookup, typeof openFeatureLookup]);
