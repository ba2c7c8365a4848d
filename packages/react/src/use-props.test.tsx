// @vitest-environment jsdom
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { builder as b, defineSchema, objectLookup, queryLookup, records } from '@unmarshal/core';
import { ConfigProvider, propsLookup, useProps, useUnmarshal } from '@unmarshal/react';
import { afterEach, expect, test, vi } from 'vitest';

const schema = { title: b.string('title', { defaultValue: 'default' }), tags: b.list('tags'), size: b.number('size') };

function Title({ scope, ...props }) {
  const [{ title }, { children }] = useProps(schema, props, { scope });
  return [title, children];
}

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

test('gives the config, and the props outside the schema', () => {
  const onClick = () => {};
  const { result } = renderHook(() => useProps(schema, { title: 'A', size: undefined, onClick, toString: 1 }));
  expect(result.current).toStrictEqual([{ title: 'A' }, { onClick, toString: 1 }]);
});

test('scope names one instance, inside the scopes of the providers', () => {
  const { container } = render(
    <ConfigProvider overrides={queryLookup('hero.title=1&a.hero.title=2&a.title=3')}>
      <Title scope="hero">
        <Title title="child" />
      </Title>
      <ConfigProvider scope="a">
        <Title scope="hero" />
        <Title scope="other" />
      </ConfigProvider>
    </ConfigProvider>,
  );
  expect(container.textContent).toBe('1child23');
});

test('scopes that differ only in where digits are parted are not one', () => {
  const { container } = render(
    <ConfigProvider overrides={queryLookup('Cell_1_12.title=Mine')}>
      <Title scope="cell-1-12" />
      <Title scope="cell-11-2" />
    </ConfigProvider>,
  );
  expect(container.textContent).toBe('Minedefault');
});

test.each([
  ['useProps', (props) => useProps(schema, props)[0]],
  ['useUnmarshal', (props) => useUnmarshal(schema, propsLookup(props))],
])('%s follows each change of the props, and keeps what is the same', (_, useConfig) => {
  const tags = ['a'];
  const { result, rerender } = renderHook(useConfig, { initialProps: { title: 'A', tags } });
  const first = result.current;
  rerender({ title: 'A', tags: ['a'], onClick() {} });
  expect(result.current).toBe(first);
  for (const props of [{ tags }, { title: null, tags }]) {
    rerender({ title: 'A', tags });
    rerender(props);
    expect(result.current.title).toBe('default');
  }
  expect(result.current.tags).toBe(first.tags);
  rerender({ title: 'A' });
  rerender({});
  expect(result.current).toEqual({ title: 'default' });

  const mutable = { title: 'B', tags };
  rerender(mutable);
  mutable.title = 'C';
  tags.push('b');
  rerender(mutable);
  expect(result.current).toEqual({ title: 'C', tags: ['a', 'b'] });
});

test.each([false, true])('presets and records resolve, with a provider: %s', (hasProvider) => {
  const defined = defineSchema(
    { dark: b.boolean('dark'), ink: b.color('ink'), rows: records('rows', { n: b.number('n', { defaultValue: 1 }) }) },
    { presets: { dark: { true: { ink: 'white' } } } },
  );
  const { result, rerender } = renderHook(() => useProps(defined, { dark: true, rows: [{}] })[0], {
    wrapper: hasProvider ? ConfigProvider : undefined,
  });
  const first = result.current;
  rerender();
  expect(first).toEqual({ dark: true, ink: 'white', rows: [{ n: 1 }] });
  expect(result.current).toBe(first);
});

test('a bad prop is reported when it comes, to the console or to onIssue', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const alone = render(<Title size={1} />);
  alone.rerender(<Title size="x" />);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('size is "x"'));

  const onIssue = vi.fn();
  const lookup = objectLookup({});
  const ui = (size) => (
    <ConfigProvider lookup={lookup} onIssue={onIssue}>
      <Title size={size} />
    </ConfigProvider>
  );
  const { rerender } = render(ui(1));
  for (const size of ['y', 'y', { a: 1 }, { a: 2 }]) act(() => rerender(ui(size)));
  expect(onIssue.mock.calls.map(([{ raw }]) => raw)).toEqual(['y', { a: 1 }, { a: 2 }]);
});
