// @vitest-environment jsdom
// This release beside a real build of 594871a, whose internals differ.
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import * as router from 'react-router';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { bundleCurrent, bundleReleased } from '../test/copies.ts';

const current = bundleCurrent();
const released = bundleReleased();

const wait = () => act(() => vi.advanceTimersByTimeAsync(1000));
const shown = () => [...document.querySelectorAll('output')].map(({ textContent }) => JSON.parse(textContent));
const clickAll = () => act(() => screen.getAllByRole('button').forEach((button) => void fireEvent.click(button)));
const WARNING = [[expect.stringMatching(/different versions of @unmarshal\/react.*own version's <ConfigProvider>/)]];

async function go(url) {
  history.pushState(null, '', url);
  await wait();
}

const Shown = ({ read }) => <output>{JSON.stringify(read())}</output>;

function Writer({ copy, values, lookup }) {
  const { set } = copy.useUrlWriter(copy.plain, lookup?.());
  return <input type="button" onClick={() => set(values, { history: 'push' })} />;
}

/** A new copy, which has not warned yet, with schemas of its own making. */
function load(bundle) {
  const copy = bundle.load();
  const { builder: b } = copy;
  const plain = { size: b.number('size', { defaultValue: 1 }), tone: b.string('tone', { defaultValue: 'plain' }) };
  const rich = copy.defineSchema(
    { ...plain, rows: copy.records('rows', { n: b.number('n') }, { defaultValue: [] }) },
    { namespace: 'rich', defaults: { tone: ({ size }) => `size ${size}` } },
  );
  return { ...copy, plain, rich };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(console, 'error');
  history.replaceState(null, '', '/');
});
afterEach(async () => {
  await wait();
  cleanup();
  expect(console.error.mock.calls).toEqual([]);
  vi.restoreAllMocks();
  vi.useRealTimers();
});

describe.each([
  ['this release under 594871a', released, current],
  ['594871a under this release', current, released],
])('%s', (_, appBundle, libraryBundle) => {
  let app: ReturnType<typeof load>;
  let library: ReturnType<typeof load>;
  beforeEach(() => {
    app = load(appBundle);
    library = load(libraryBundle);
  });

  test('useProps falls back to props and defaults, with one warning', async () => {
    await go('/?size=2&rich.size=3');
    const ui = (tone) => (
      <app.ConfigProvider overrides={app.urlLookup()} scope={tone}>
        <Shown read={() => app.useProps(app.plain, {})[0].size} />
        <Shown read={() => library.useProps(library.plain, { tone })[0]} />
        <Shown read={() => library.useProps(library.rich, { rows: [{ n: 4 }] }, { scope: 'a' })[0]} />
      </app.ConfigProvider>
    );
    const rich = { size: 1, tone: 'size 1', rows: [{ n: 4 }] };
    const { rerender } = render(ui('loud'));
    expect(shown()).toEqual([2, { size: 1, tone: 'loud' }, rich]);
    await go('/?size=5');
    rerender(ui('soft'));
    expect(shown()).toEqual([5, { size: 1, tone: 'soft' }, rich]);
    expect(console.warn.mock.calls).toEqual(WARNING);
  });

  test("a hook's own lookup stays live", async () => {
    render(
      <app.ConfigProvider>
        <Shown read={() => library.useUnmarshal(library.plain, library.urlLookup()).size} />
        <Shown read={() => library.useExplain(library.plain, library.urlLookup()).origins.size.source} />
      </app.ConfigProvider>,
    );
    await go('/?size=5');
    expect(shown()).toEqual([5, 'url']);
  });

  test('a hook falls back to its own provider further up', async () => {
    const ui = (tone) => (
      <library.ConfigProvider overrides={library.urlLookup()} lookup={library.objectLookup({ tone })}>
        <app.ConfigProvider>
          <app.ConfigProvider>
            <Shown read={() => library.useProps(library.plain, {})[0]} />
          </app.ConfigProvider>
        </app.ConfigProvider>
      </library.ConfigProvider>
    );
    const { rerender } = render(ui('soft'));
    await go('/?size=5');
    rerender(ui('warm'));
    expect(shown()).toEqual([{ size: 5, tone: 'warm' }]);
    expect(console.warn.mock.calls).toEqual(WARNING);
  });

  test("the warning's fix works: an empty provider inherits the other version's lookups and scope", async () => {
    const onIssue = vi.fn();
    const ui = (tone) => (
      <app.ConfigProvider
        overrides={app.urlLookup()}
        lookup={app.objectLookup({ tone, rich: { rows: [{ n: 1 }, { n: 2 }] } })}
        scope="hero"
      >
        <library.ConfigProvider onIssue={onIssue}>
          <Shown read={() => library.useProps(library.plain, {})[0]} />
          <Shown read={() => library.useProps(library.rich, {})[0]} />
        </library.ConfigProvider>
      </app.ConfigProvider>
    );
    const { rerender } = render(ui('soft'));
    await go('/?hero.size=2&size=9&rich.size=x&rich.rows[1][n]=4&stray=a?b');
    rerender(ui('warm'));
    expect(shown()).toEqual([
      { size: 2, tone: 'warm' },
      { size: 1, tone: 'size 1', rows: [{ n: 1 }, { n: 4 }] },
    ]);
    expect(onIssue.mock.calls).toMatchObject([[{ key: 'rich.size', code: 'invalid' }]]);
    expect(console.warn.mock.calls).toEqual([]);
  });

  test("a server renders with the inherited lookup's `initial`", async () => {
    await go('/?size=2');
    const html = renderToString(
      <app.ConfigProvider overrides={app.urlLookup({ initial: 'size=7' })}>
        <library.ConfigProvider>
          <Shown read={() => library.useProps(library.plain, {})[0].size} />
        </library.ConfigProvider>
      </app.ConfigProvider>,
    );
    expect(html).toBe('<output>7</output>');
  });

  test("the panel under its own provider writes through the other version's lookup", async () => {
    render(
      <app.ConfigProvider overrides={app.urlLookup({ hash: true })} scope="hero">
        <Shown read={() => app.useProps(app.plain, {})[0].tone} />
        <library.ConfigProvider>
          <library.ConfigPanel schema={library.plain} />
        </library.ConfigProvider>
      </app.ConfigProvider>,
    );
    fireEvent.change(screen.getByRole('textbox', { name: 'Tone' }), { target: { value: 'warm' } });
    await wait();
    expect([location.hash, shown()]).toEqual(['#?hero.tone=warm', ['warm']]);
  });

  test.each(['app', 'library'])('writes of one tick share one queue, made by the %s', async (first) => {
    delete window[Symbol.for('unmarshal.address')]?.queue;
    await go('/');
    const entries = history.length;
    const [one, other] = first === 'app' ? [app, library] : [library, app];
    render(
      <app.ConfigProvider overrides={app.urlLookup()} scope="hero">
        <Writer copy={one} values={{ size: 8 }} />
        <Writer copy={other} values={{ tone: 'warm' }} />
        <Shown read={() => app.useProps(app.plain, {})[0]} />
      </app.ConfigProvider>,
    );
    clickAll();
    expect(shown()).toEqual([{ size: 8, tone: 'warm' }]);
    await wait();
    expect([location.search, history.length]).toEqual(['?hero.size=8&hero.tone=warm', entries + 1]);
  });

  test("so do writes through a router's adapter", async () => {
    const element = (
      <>
        <Writer copy={app} values={{ size: 8 }} lookup={app.useUrlLookup} />
        <Writer copy={library} values={{ tone: 'warm' }} lookup={library.useUrlLookup} />
      </>
    );
    const memory = router.createMemoryRouter([{ path: '/', element }]);
    render(<router.RouterProvider router={memory} />);
    clickAll();
    await wait();
    expect(memory.state.location.search).toBe('?size=8&tone=warm');
  });
});

test("this release's useUnmarshal, useExplain and panel read the lookups of a 594871a provider", async () => {
  const app = load(released);
  const library = load(current);
  const ui = (tone) => (
    <app.ConfigProvider overrides={app.urlLookup()} lookup={app.objectLookup({ tone })} scope="hero">
      <Shown read={() => library.useUnmarshal(library.plain)} />
      <Shown read={() => library.useUnmarshal(library.plain, library.propsLookup({ size: 3, tone: 'own' }))} />
      <Shown read={() => library.useExplain(library.rich).config.rows} />
      <library.ConfigPanel schema={library.plain} />
    </app.ConfigProvider>
  );
  const { rerender } = render(ui('soft'));
  await go('/?rich.rows.0.n=4');
  rerender(ui('warm'));
  fireEvent.change(screen.getByRole('textbox', { name: 'Size' }), { target: { value: '6' } });
  await wait();
  expect(shown()).toEqual([{ size: 6, tone: 'warm' }, { size: 6, tone: 'own' }, [{ n: 4 }]]);
  expect(location.search).toBe('?rich.rows.0.n=4&hero.size=6');
  expect(console.warn.mock.calls).toEqual(WARNING);
});
