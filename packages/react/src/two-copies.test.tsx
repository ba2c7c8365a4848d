// @vitest-environment jsdom
// A library may bring its own copy of these packages, or load the CommonJS build beside the app's ES modules.
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import * as core from '@unmarshal/core';
import * as binding from '@unmarshal/react';
import * as adapter from '@unmarshal/react/react-router';
import * as router from 'react-router';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { bundleCurrent } from '../test/copies.ts';

const first = { ...core, ...binding, ...adapter };
const commonJs = bundleCurrent();
const second = commonJs.load();
const wait = () => act(() => vi.advanceTimersByTimeAsync(1000));

const Shown = ({ read }) => <output>{JSON.stringify(read())}</output>;

function Writer({ schema, copy, values, lookup }) {
  const { set } = copy.useUrlWriter(schema, lookup?.());
  return <input type="button" onClick={() => set(values, { history: 'push' })} />;
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(console, 'warn');
});
afterEach(async () => {
  await wait();
  cleanup();
  vi.useRealTimers();
  expect(console.warn).not.toHaveBeenCalled();
});

test('the second copy is the CommonJS build', () => {
  expect(commonJs.code).toContain('dist/cjs/provider.js');
});

describe.each([
  ['the library', first, second],
  ['the app', second, first],
])('with the other copy in %s', (_, app, library) => {
  const { builder: b, useProps: readProps, useUnmarshal: readUnmarshal } = library;
  const plain = { size: b.number('size', { defaultValue: 1 }), tone: b.string('tone', { defaultValue: 'plain' }) };
  const rich = library.defineSchema(
    { ...plain, rows: library.records('rows', { n: b.number('n') }, { defaultValue: [] }) },
    { namespace: 'rich', defaults: { tone: ({ size }) => `size ${size}` } },
  );
  const shown = () => screen.getAllByRole('status').map(({ textContent }) => JSON.parse(textContent));

  test("components follow the app's provider, and their issues reach it", async () => {
    history.replaceState(null, '', '/?size=2&rich.size=3&rich.rows.0.n=4');
    const onIssue = vi.fn();
    render(
      <app.ConfigProvider overrides={app.urlLookup()} onIssue={onIssue}>
        <Shown read={() => readProps(plain, { tone: 'loud' })[0]} />
        <Shown read={() => readUnmarshal(rich, app.propsLookup({}))} />
      </app.ConfigProvider>,
    );
    expect(shown()).toEqual([
      { size: 2, tone: 'loud' },
      { size: 3, tone: 'size 3', rows: [{ n: 4 }] },
    ]);
    history.pushState(null, '', '/?size=5&rich.size=x');
    await wait();
    expect(shown().map(({ size }) => size)).toEqual([5, 1]);
    expect(onIssue.mock.calls).toMatchObject([[{ key: 'rich.size', code: 'invalid' }]]);
  });

  test("providers nest, and a component's own lookup stays live", async () => {
    history.replaceState(null, '', '/?hero.size=2');
    render(
      <app.ConfigProvider lookup={app.objectLookup({ tone: 'soft' })}>
        <library.ConfigProvider scope="hero">
          <Shown read={() => readUnmarshal(plain, library.urlLookup())} />
        </library.ConfigProvider>
      </app.ConfigProvider>,
    );
    history.pushState(null, '', '/?hero.size=7');
    await wait();
    expect(shown()).toEqual([{ size: 7, tone: 'soft' }]);
  });

  const clickAll = () => act(() => screen.getAllByRole('button').forEach((button) => void fireEvent.click(button)));

  test('writes of one tick share one queue', async () => {
    history.replaceState(null, '', '/');
    const entries = history.length;
    render(
      <app.ConfigProvider overrides={app.urlLookup()}>
        <Writer schema={plain} copy={app} values={{ size: 8 }} />
        <Writer schema={plain} copy={library} values={{ tone: 'warm' }} />
        <Shown read={() => readProps(plain, {})[0]} />
      </app.ConfigProvider>,
    );
    clickAll();
    expect(shown()).toEqual([{ size: 8, tone: 'warm' }]);
    await wait();
    expect([location.search, history.length]).toEqual(['?size=8&tone=warm', entries + 1]);
  });

  test("so do those through a router's adapter", async () => {
    const element = (
      <>
        <Writer schema={plain} copy={app} values={{ size: 8 }} lookup={app.useUrlLookup} />
        <Writer schema={plain} copy={library} values={{ tone: 'warm' }} lookup={library.useUrlLookup} />
      </>
    );
    const memory = router.createMemoryRouter([{ path: '/', element }]);
    render(<router.RouterProvider router={memory} />);
    clickAll();
    await wait();
    expect(memory.state.location.search).toBe('?size=8&tone=warm');
  });
});
