// @vitest-environment jsdom
// React Native's URL and URLSearchParams lack most methods, so this package must not use them under a memory router.
import * as tanstack from '@tanstack/react-router';
import { act, cleanup, render } from '@testing-library/react';
import { builder as b } from '@unmarshal/core';
import { useUnmarshal, useUrlWriter } from '@unmarshal/react';
import { useUrlLookup as useReactRouterLookup } from '@unmarshal/react/react-router';
import { useUrlLookup as useTanStackLookup } from '@unmarshal/react/tanstack-router';
import * as rr from 'react-router';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const schema = { title: b.string('title') };
let page: object;

function Page({ useLookup }) {
  const lookup = useLookup();
  page = { config: useUnmarshal(schema, lookup), ...useUrlWriter(schema, lookup) };
  return null;
}

/** A constructor that throws if this package calls it. The routers and jsdom still get the real one. */
const forbidden = (Real) =>
  new Proxy(Real, {
    construct(_, args) {
      const caller = new Error().stack.split('\n')[2];
      if (/packages.react.(src|dist)/.test(caller)) throw new Error(`${Real.name} is not implemented: ${caller}`);
      return new Real(...args);
    },
  });

function reactRouter(url) {
  const routes = [{ path: '/', element: <Page useLookup={useReactRouterLookup} /> }];
  const router = rr.createMemoryRouter(routes, { initialEntries: [url] });
  return { element: <rr.RouterProvider router={router} />, search: () => router.state.location.search };
}

function tanStackRouter(url) {
  const history = tanstack.createMemoryHistory({ initialEntries: [url] });
  const routeTree = tanstack.createRootRoute({ component: () => <Page useLookup={useTanStackLookup} /> });
  const router = tanstack.createRouter({ routeTree, history });
  return { element: <tanstack.RouterProvider router={router} />, search: () => history.location.search };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('scrollTo', () => {});
});
afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test.each([reactRouter, tanStackRouter])('$name reads and writes without them', async (create) => {
  const { element, search } = create('/?title=Caf%C3%A9&other=1');
  vi.stubGlobal('URL', forbidden(URL));
  vi.stubGlobal('URLSearchParams', forbidden(URLSearchParams));
  expect(() => new URLSearchParams()).toThrow('not implemented');
  await act(async () => render(element));
  expect(page.config.title).toBe('Café');

  vi.stubGlobal('document', undefined);
  act(() => page.set({ title: '100% off' }));
  await act(() => vi.advanceTimersByTimeAsync(11_000));
  vi.unstubAllGlobals();
  expect(page.config.title).toBe('100% off');
  expect(Object.fromEntries(new URLSearchParams(search()))).toEqual({ title: '100% off', other: '1' });
});
