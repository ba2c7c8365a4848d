import { register } from 'node:module';
import { render, screen } from '@testing-library/react';
import type { LookupObject } from '@unmarshal/core';
import { ConfigProvider, type UrlWriter, useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { useUrlLookup as useReactRouterLookup } from '@unmarshal/react/react-router';
import { act, type ReactElement } from 'react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { calls } from './next-navigation.js';
import { addressAfter, paragraphs } from './page.js';
import { print } from './print.js';
import { table } from './schema.js';

let writer: UrlWriter<typeof table>;
function Plans(): ReactElement {
  const { title, theme, plans } = useUnmarshal(table);
  writer = useUrlWriter(table);
  return <p>{[title, theme, ...plans.map(({ price }) => price)].join(', ')}</p>;
}

function Layout({ useUrlLookup }: { useUrlLookup(): LookupObject }): ReactElement {
  return (
    <ConfigProvider overrides={useUrlLookup()}>
      <Plans />
    </ConfigProvider>
  );
}

async function tryRouter(name: string, app: ReactElement, address: () => string): Promise<void> {
  const { unmount } = await act(async () => render(app));
  await screen.findByText(/Linked/, undefined, { timeout: 30_000 });
  print(`${name} reads`, paragraphs());
  print(`${name} writes`, [
    await addressAfter(() => writer.set({ theme: 'dark' }, { history: 'push' }), address),
    paragraphs(),
  ]);
  unmount();
}

const start = '/?utm=1&title=Linked&plans.1.price=39';

const reactRouter = createMemoryRouter([{ path: '/', element: <Layout useUrlLookup={useReactRouterLookup} /> }], {
  initialEntries: [start],
});
await tryRouter('React Router', <RouterProvider router={reactRouter} />, () => reactRouter.state.location.search);

// In Node, TanStack Router acts as a server unless this is set before it loads.
process.env.NODE_ENV = 'test';
const {
  createMemoryHistory,
  createRootRoute,
  createRouter,
  RouterProvider: TanStackProvider,
} = await import('@tanstack/react-router');
const { useUrlLookup: useTanStackLookup } = await import('@unmarshal/react/tanstack-router');
// jsdom cannot scroll.
window.scrollTo = () => {};
const routeTree = createRootRoute({ component: () => <Layout useUrlLookup={useTanStackLookup} /> });
const tanStack = createRouter({
  routeTree,
  history: createMemoryHistory({ initialEntries: [start] }),
  isServer: false,
});
await tryRouter('TanStack Router', <TanStackProvider router={tanStack} />, () => tanStack.history.location.search);

const standIn = JSON.stringify(new URL('next-navigation.js', import.meta.url));
const hooks = `export const resolve = (name, context, next) => next(name.startsWith('next/navigation') ? ${standIn} : name, context);`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);
const next = await import('@unmarshal/react/next');
history.replaceState(null, '', start);
await tryRouter('Next.js', <Layout useUrlLookup={next.useUrlLookup} />, () => location.search);
print('the calls of the Next.js router', calls);
