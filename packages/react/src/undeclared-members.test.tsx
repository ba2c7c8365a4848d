// @vitest-environment jsdom
import { renderHook } from '@testing-library/react';
import { builder as b, defineSchema, records } from '@unmarshal/core';
import { ConfigProvider, propsLookup, useProps, useUnmarshal } from '@unmarshal/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const look = b.holder({ color: b.color('color'), border: b.holder({ width: b.number('width') }) });
const schema = {
  look,
  series: records('series', { name: b.string('name'), look, points: records('points', { x: b.number('x') }) }),
  either: b.or(records('rows', { n: b.number('n') }), records('lines', { n: b.number('n') })),
  defined: b.holder(defineSchema({ size: b.number('size') }, { namespace: 'defined' })),
  data: b.object('data'),
};

const warnedPaths = () => console.warn.mock.calls.map(([message]) => /The prop (\S+) /.exec(message)?.[1] ?? message);

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

test.each([
  [{ look: { color: 'red', shadow: 1 } }, ['look.shadow']],
  [{ look: { border: { style: 'solid', toString: 1 } } }, ['look.border.style', 'look.border.toString']],
  [{ series: [{ name: 'a' }, { id: 1 }, { id: 2 }] }, ['series.N.id']],
  [{ series: [{ look: { glow: null }, points: [{ y: 1 }] }] }, ['series.N.look.glow', 'series.N.points.N.y']],
  [{ either: [{ n: 1, m: 2 }] }, ['either.N.m']],
  [{ defined: { size: 1, weight: 2 } }, ['defined.weight']],
  [{ look: { unset: undefined }, data: { any: 1 }, rest: { any: 1 }, series: null }, []],
])('%j warns once about %j', (props, paths) => {
  renderHook(() => useProps(schema, { ...props })).rerender();
  expect(warnedPaths()).toEqual(paths);
});

test('the warning points to configurable, also for a later prop under a provider', () => {
  const { rerender } = renderHook((props) => useProps(schema, props), { initialProps: {}, wrapper: ConfigProvider });
  rerender({ look: { later: 1 } });
  expect(console.warn.mock.calls).toEqual([[expect.stringMatching(/look\.later is not in the schema.*configurable/)]]);
});

test('propsLookup drops such members too, so it warns too', () => {
  renderHook(() => useUnmarshal(schema, propsLookup({ look: { viaLookup: 1 } })));
  expect(warnedPaths()).toEqual(['look.viaLookup']);
});
