// @vitest-environment jsdom
import * as tanstack from '@tanstack/react-router';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder as b, records } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { useUrlLookup as useReactRouterLookup } from '@unmarshal/react/react-router';
import { useUrlLookup as useTanStackLookup } from '@unmarshal/react/tanstack-router';
import { StrictMode, Suspense, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import * as rr from 'react-router';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { limitHistory } from '../../../../test/history-limit.ts';

const limit = limitHistory();
const schema = {
  id: b.string('id'),
  n: b.number('n', { defaultValue: 0 }),
  tint: b.color('tint'),
  tags: b.list('tags', { separator: null }),
  rows: records('rows', { name: b.string('name') }),
  token: b.string('token', { secret: true }),
};

/** What the page on show has, and each `page:id:n` that an effect has run with. */
let page: object;
let effects: string[];

function Page({ name, useLookup, panel }) {
  const config = useUnmarshal(schema);
  // With a lookup of its own, so that two calls have to share their writes.
  const lookup = useLookup();
  const own = useUnmarshal(schema, lookup);
  page = { name, config, own, lookup, ...useUrlWriter(schema, lookup) };
  useEffect(() => void effects.push(`${name}:${config.id}:${config.n}`), [name, config.id, config.n]);
  useEffect(() => void effects.push(`${name}:${own.id}:${own.n}`), [name, own.id, own.n]);
  return panel && <ConfigPanel schema={schema} />;
}

const Root = ({ useLookup, children }) => (
  <ConfigProvider overrides={useLookup()} onIssue={() => {}}>
    {children}
  </ConfigProvider>
);
const PAGES = ['orders', 'users'];

function Routes({ app, useLookup, panel }) {
  const location = rr.useLocation();
  app.go = rr.useNavigate();
  app.at = () => ({ href: rr.createPath(location), state: location.state });
  const routes = PAGES.map((name) => ({ path: name, element: <Page key={name} {...{ name, useLookup, panel }} /> }));
  return <Root useLookup={useLookup}>{rr.useRoutes(routes)}</Root>;
}

const Count = () => <p>{useUnmarshal(schema, useReactRouterLookup()).n}</p>;

function declarative(Router) {
  return (url, { useLookup = useReactRouterLookup, panel }) => {
    const app = {};
    app.element = (
      <Router basename="/app" initialEntries={[`/app${url}`]}>
        <Routes {...{ app, useLookup, panel }} />
      </Router>
    );
    return app;
  };
}

function dataRouter(_, { useLookup = useReactRouterLookup, panel, loader }) {
  const element = (
    <Root useLookup={useLookup}>
      <rr.Outlet />
      <rr.ScrollRestoration />
    </Root>
  );
  const children = PAGES.map((name) => ({
    path: name,
    loader,
    element: <Page key={name} {...{ name, useLookup, panel }} />,
  }));
  const router = rr.createBrowserRouter([{ element, children, HydrateFallback: () => null }], { basename: '/app' });
  onTestFinished(() => router.dispose());
  return {
    element: <rr.RouterProvider router={router} />,
    go: router.navigate,
    at: () => ({ href: rr.createPath(router.state.location).slice('/app'.length), state: router.state.location.state }),
  };
}

function tanStackRouter(_, { panel, loader, route }) {
  const useLookup = useTanStackLookup;
  const root = tanstack.createRootRoute({
    component: () => (
      <Root useLookup={useLookup}>
        <tanstack.Outlet />
      </Root>
    ),
  });
  const routes = PAGES.map((name) =>
    tanstack.createRoute({
      getParentRoute: () => root,
      path: name,
      beforeLoad: loader,
      component: () => <Page {...{ name, useLookup, panel }} />,
      ...route,
    }),
  );
  const router = tanstack.createRouter({
    routeTree: root.addChildren(routes),
    basepath: '/app',
    isServer: false,
    scrollRestoration: true,
  });
  onTestFinished(() => router.history.destroy());
  return {
    router,
    element: <tanstack.RouterProvider router={router} />,
    go: (to, options) => (to === -1 ? router.history.back() : router.navigate({ href: `/app${to}`, ...options })),
    at: () => ({ href: router.state.location.href, state: { from: router.state.location.state.from } }),
  };
}

const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const here = () => location.href.slice(location.origin.length);
const slow = () => new Promise((resolve) => setTimeout(resolve, 500, null));
const seen = () => [...new Set(effects)];

async function open(create, url, options = {}, base = '/app') {
  history.pushState(null, '', base + url);
  const app = create(url, options);
  render(<StrictMode>{app.element}</StrictMode>);
  await wait(600);
  return app;
}
async function set(values, options) {
  act(() => page.set(values, options));
  await wait(0);
}
async function go(app, to, options) {
  await act(async () => void app.go(to, options));
  await wait(10);
}

beforeEach(() => {
  effects = [];
  vi.useFakeTimers();
  vi.stubGlobal('scrollTo', vi.fn());
  vi.spyOn(console, 'error');
  // Before TanStack Router wraps the history, since it takes any later wrapper off with its own.
  urlLookup().subscribe(() => {})();
});
afterEach(async () => {
  limit.refuses = undefined;
  await wait(11_000);
  cleanup();
  expect(console.error.mock.calls).toEqual([]);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe.each([
  ['BrowserRouter', declarative(rr.BrowserRouter), '/app'],
  ['HashRouter', declarative(rr.HashRouter), '/#/app'],
  ['MemoryRouter', declarative(rr.MemoryRouter), '/elsewhere'],
  ['a data router', dataRouter, '/app'],
  ['TanStack Router', tanStackRouter, '/app'],
])('%s', (name, create, base) => {
  const start = (url, options) => open(create, url, options, base);

  test('a page that is leaving never gets the values of the next', async () => {
    await go(await start('/orders?id=o1'), '/users?id=u9');
    expect(seen()).toEqual(['orders:o1:0', 'users:u9:0']);
  });

  test('a write shows at once, and keeps the scroll position, state, fragment and other parameters', async () => {
    const app = await start('/users');
    await go(app, '/orders?utm=a#part', { state: { from: 'mail' } });
    scrollTo.mockClear();
    act(() => page.set({ n: 1 }));
    expect([page.config.n, page.own.n]).toEqual([1, 1]);
    await wait(400);
    expect(app.at()).toEqual({ href: '/orders?utm=a&n=1#part', state: { from: 'mail' } });
    await set({ n: null }, { history: 'push' });
    await wait(400);
    expect(app.at()).toEqual({ href: '/orders?utm=a#part', state: { from: 'mail' } });
    expect(scrollTo).not.toHaveBeenCalled();
  });

  test('Back undoes a push, and drops a waiting write', async () => {
    const app = await start('/orders?n=1');
    await set({ n: 2 }, { history: 'push' });
    await set({ n: 3 });
    await go(app, -1);
    await wait(1000);
    expect([app.at().href, page.config.n]).toEqual(['/orders?n=1', 1]);
  });

  test('the lookup is the same until the location changes', async () => {
    await start('/orders');
    await set({ n: 1 });
    const { lookup } = page;
    await set({ n: 2 });
    expect([page.own.n, page.lookup === lookup]).toEqual([2, true]);
    await wait(320);
    expect(page.lookup).not.toBe(lookup);
  });

  test.each([
    ['/orders?n=1&id=b', true, '/orders?n=2&id=b', 'orders:b:2'],
    ['/orders?n=1&id=b', false, '/orders?n=1&id=b', 'orders:b:1'],
    ['/users?n=1', true, '/users?n=1', 'users:undefined:1'],
  ])('a waiting write meets a navigation to %s, replace: %s', async (to, replace, href, effect) => {
    const app = await start('/orders');
    await set({ n: 1 });
    await set({ n: 2 });
    effects = [];
    await go(app, to, { replace });
    await wait(1000);
    expect([app.at().href, seen()]).toEqual([href, [effect]]);
  });

  test('the panel writes, and copies a whole link with the waiting write and no secret', async () => {
    const writeText = vi.fn();
    vi.stubGlobal('navigator', { clipboard: { writeText } });
    const app = await start('/orders?token=hush', { panel: true });
    await set({ n: 1 });
    fireEvent.change(screen.getByRole('textbox', { name: 'Id' }), { target: { value: 'a' } });
    await act(async () => fireEvent.click(screen.getByText('Copy link')));
    const root = name === 'MemoryRouter' ? '/app' : base;
    expect(writeText.mock.calls).toEqual([[`${location.origin}${root}/orders?n=1&id=a`]]);
    await wait(320);
    expect(app.at().href).toBe('/orders?token=hush&n=1&id=a');
  });

  test('the panel copies a link that does not end in punctuation', async () => {
    const writeText = vi.fn();
    vi.stubGlobal('navigator', { clipboard: { writeText } });
    await start('/orders?id=soon.', { panel: true });
    await act(async () => fireEvent.click(screen.getByText('Copy link')));
    expect(writeText.mock.calls).toEqual([[expect.stringMatching(/\/orders\?id=soon%2E$/)]]);
  });

  test.each(name === 'MemoryRouter' ? [] : ['drop', 'throw'])(
    'a call that the browser will %s lands later',
    async (refuses) => {
      const app = await start('/orders');
      const entries = history.length;
      limit.refuses = refuses;
      await set({ n: 1 }, { history: 'push' });
      await wait(11_000);
      expect([here(), page.config.n]).toEqual([`${base}/orders`, 1]);
      limit.refuses = undefined;
      await wait(1000);
      expect([here(), app.at().href, history.length]).toEqual([`${base}/orders?n=1`, '/orders?n=1', entries + 1]);
      expect(seen()).toEqual(['orders:undefined:0', 'orders:undefined:1']);
    },
  );
});

describe.each([
  ['a data router', dataRouter],
  ['TanStack Router', tanStackRouter],
])('%s with slow loaders', (_, create) => {
  test('the UI never steps back', async () => {
    const app = await open(create, '/orders', { loader: slow });
    effects = [];
    for (const n of [1, 2, 3]) {
      await set({ n }, { history: 'push' });
      await wait(n * 200);
    }
    await wait(2000);
    expect(app.at().href).toBe('/orders?n=3');
    expect(effects.map((one) => one.at(-1)).join('')).toBe('112233');
  });

  test('a waiting write does not cancel a navigation', async () => {
    const app = await open(create, '/orders?id=o1', { loader: slow });
    await set({ n: 1 });
    await set({ n: 2 });
    effects = [];
    await go(app, '/users?id=u9');
    await wait(2000);
    expect([here(), seen()]).toEqual(['/app/users?id=u9', ['users:u9:0']]);
  });

  test('a write that a navigation to the old address cancels is no longer shown', async () => {
    const app = await open(create, '/orders', { loader: slow });
    await set({ n: 1 });
    await go(app, '/orders');
    await wait(1000);
    expect([here(), page.config.n]).toEqual(['/app/orders', 0]);
  });
});

describe('React Router', () => {
  test.each([
    ['BrowserRouter', declarative(rr.BrowserRouter)],
    ['a data router', dataRouter],
  ])('under %s, urlLookup() too keeps the next values from the page that is leaving', async (_, create) => {
    const app = await open(create, '/orders?id=o1', { useLookup: urlLookup });
    await go(app, '/users?id=u9');
    expect(seen().filter((one) => one.startsWith('orders'))).toEqual(['orders:o1:0']);
    expect([page.name, page.config.id]).toEqual(['users', 'u9']);
  });

  test.each([true, false])('a write lands after an edit behind its back; the state was kept: %s', async (isKept) => {
    const app = await open(declarative(rr.BrowserRouter), '/users');
    await go(app, '/orders?utm=a');
    history.replaceState(isKept ? history.state : null, '', '/app/orders');
    await set({ n: 1 });
    expect(app.at().href).toBe('/orders?utm=a&n=1');
  });

  test("hydrates with the request's values", async () => {
    const container = document.createElement('div');
    container.innerHTML = renderToString(
      <rr.StaticRouter location="/?n=7">
        <Count />
      </rr.StaticRouter>,
    );
    expect(container.textContent).toBe('7');
    history.replaceState(null, '', '/?n=7');
    const onRecoverableError = vi.fn();
    render(
      <rr.BrowserRouter>
        <Count />
      </rr.BrowserRouter>,
      { container, hydrate: true, onRecoverableError },
    );
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['7', []]);
  });
});

describe("TanStack Router's typed search", () => {
  test('text has no quotes, and other values are read as JSON', async () => {
    const { router } = await open(tanStackRouter, '/orders');
    await act(async () => void router.navigate({ to: '.', search: { id: '90210', n: 3, tags: ['a', 'b'] } }));
    await wait(10);
    expect(page.config).toMatchObject({ id: '90210', n: 3, tags: ['a', 'b'] });
  });

  test('a write keeps the types of other values', async () => {
    const { router } = await open(tanStackRouter, '/orders');
    const search = { zip: '90210', page: 2, on: 'true', filter: { a: [1, '2'] }, none: null };
    await act(async () => void router.navigate({ to: '.', search }));
    await wait(10);
    await set({ n: 1 });
    await wait(10);
    expect(router.state.location.search).toEqual({ ...search, n: 1 });
  });

  test.each([
    [{ id: '90210' }, 'id=90210'],
    [{ id: '1.10' }, 'id="1.10"'],
    [{ id: '007' }, 'id=007'],
    [{ id: '"a"' }, 'id="\\"a\\""'],
    [{ id: 'null' }, 'id=null'],
    [{ tint: '#000000' }, 'tint=000000'],
    [{ tint: '#123e45' }, 'tint="123e45"'],
    [{ tags: ['a,b', '1.10', '2'] }, 'tags=["a,b","1.10",2]'],
    [{ rows: [{ name: 'A' }, { name: '1.0' }] }, 'rows=&rows.0.name=A&rows.1.name="1.0"'],
  ])('%j is written as %s, and reads back', async (values, query) => {
    await open(tanStackRouter, '/orders');
    await set(values);
    await wait(11_000);
    expect(decodeURIComponent(location.search)).toBe(`?${query}`);
    expect(page.config).toMatchObject(values);
  });

  test.each([
    ['id=007&tint=000000', { id: '007', tint: '#000000' }],
    ['tags=a&tags=b', { tags: ['a', 'b'] }],
    ['rows[0][name]=A', { rows: [{ name: 'A' }] }],
    // The router has lost these before any hook runs.
    ['id=1.10', { id: '1.1' }],
    ['tint=123e45', { tint: undefined }],
    ['id=a&id=b', { id: '["a","b"]' }],
  ])('the link %s gives %j', async (query, values) => {
    await open(tanStackRouter, `/orders?${query}`);
    expect(Object.keys(values).map((name) => page.config[name])).toEqual(Object.values(values));
  });

  test("a route's default that comes with a push does not drop the write after it", async () => {
    const route = { validateSearch: ({ n }) => (n ? { page: 1 } : {}) };
    const app = await open(tanStackRouter, '/orders', { route });
    act(() => page.set({ n: 1 }, { history: 'push' }));
    await act(async () => queueMicrotask(() => page.set({ id: 'a' })));
    await wait(1000);
    expect(app.router.state.location.search).toEqual({ n: 1, id: 'a', page: 1 });
  });

  test('a key that the route retains can be removed', async () => {
    const route = { search: { middlewares: [tanstack.retainSearchParams(['n'])] } };
    await open(tanStackRouter, '/orders?n=1', { route });
    await set({ n: null });
    await wait(1000);
    expect(here()).toBe('/app/orders');
  });
});

function Item() {
  const { id } = useUnmarshal(schema, useTanStackLookup());
  if (id === 'slow') throw new Promise(() => {});
  return <p>{id}</p>;
}

test('under TanStack Router, Back ends a wait for Suspense with the adapter inside the boundary', async () => {
  const component = () => (
    <Suspense fallback="Loading">
      <Item />
    </Suspense>
  );
  const history = tanstack.createMemoryHistory({ initialEntries: ['/?id=first'] });
  const router = tanstack.createRouter({ routeTree: tanstack.createRootRoute({ component }), history });
  await act(async () => render(<tanstack.RouterProvider router={router} />));
  await act(async () => history.push('/?id=slow'));
  expect(screen.queryByText('Loading')).not.toBeNull();
  await act(async () => history.back());
  expect(screen.queryByText('Loading')).toBeNull();
  expect(screen.getByText('first').style.display).toBe('');
});
