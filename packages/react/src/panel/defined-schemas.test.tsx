// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder, cssLength, day, defineSchema, defineType, duration, objectLookup, records } from '@unmarshal/core';
import { ConfigProvider, propsLookup, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { afterEach, describe, expect, test, vi } from 'vitest';

function show(schema, query = '', { lookup, scope } = {}) {
  history.pushState(null, '', `/?${query}`);
  render(
    <ConfigProvider overrides={urlLookup()} scope={scope}>
      <ConfigPanel schema={schema} lookup={lookup} />
    </ConfigProvider>,
  );
}
const row = (path) => document.querySelector(`[data-path="${path}"]`);
const box = (path) => row(path).querySelector('.um-box');
const state = (path) => [box(path).value, row(path).querySelector('.um-source').textContent];
const messages = (path) => [...row(path).querySelectorAll('.um-message')].map(({ textContent }) => textContent);
const paths = () => [...document.querySelectorAll('[data-path]')].map(({ dataset }) => dataset.path);
const type = (path, value) => fireEvent.change(box(path), { target: { value } });
const reset = (path) => fireEvent.click(row(path).querySelector('.um-reset'));
const lands = (query) => act(() => vi.waitFor(() => expect(decodeURIComponent(location.search)).toBe(query), 5000));
const everything = () => document.body.innerHTML + [...document.querySelectorAll('.um-box')].map(({ value }) => value);

afterEach(cleanup);

describe('a defined schema', () => {
  const chart = defineSchema(
    {
      theme: builder.string('theme', { of: ['light', 'dark'], defaultValue: 'light', labels: { dark: 'Night' } }),
      curve: builder.boolean('curve', { defaultValue: true }),
      text: builder.color('text', { defaultValue: '#222222' }),
      grid: builder.color('grid'),
      axis: builder.holder(
        { min: builder.number('min', { defaultValue: 0 }), max: builder.number('max', { defaultValue: 100 }) },
        { label: 'Value axis' },
      ),
    },
    {
      namespace: 'chart',
      sources: ['url'],
      presets: { theme: { dark: { text: '#eeeeee' } } },
      defaults: { grid: (config) => config.text },
      when: { curve: { theme: 'light' } },
      rules: [{ on: ['axis.min', 'axis.max'], check: ({ axis }) => axis.min < axis.max || 'min must be below max' }],
    },
  );

  test('presets and worked-out defaults are shown with their source, and are no changes', () => {
    show(chart, 'chart.theme=dark');
    expect(state('text')).toEqual(['#eeeeee', 'preset']);
    expect(state('grid')).toEqual(['#eeeeee', 'default']);
    expect(row('text').querySelector('.um-reset')).toBeNull();
    fireEvent.click(screen.getByLabelText('Changed only'));
    expect(paths()).toEqual(['theme']);
  });

  test('a value is written under its namespace, even the default that a preset covers', async () => {
    show(chart, 'chart.theme=dark');
    expect(row('text').querySelector('code').textContent).toBe('chart.text');
    type('text', '#222222');
    await lands('?chart.theme=dark&chart.text=222222');
    expect(state('grid')).toEqual(['#222222', 'default']);
    reset('text');
    await lands('?chart.theme=dark');
  });

  test('refused text names the value that is really in use', () => {
    show(chart, 'chart.theme=dark');
    type('text', 'nope');
    type('grid', 'nope');
    expect(messages('text')[0]).toMatch(/^chart\.text is "nope".* Using the value from preset, "#eeeeee"\.$/);
    expect(messages('grid')[0]).toMatch(/ Using the default, "#eeeeee"\.$/);
  });

  test('a broken rule is shown at each row that it passed over, and either can mend it', async () => {
    show(chart, 'chart.max=200');
    type('axis.min', '150');
    await lands('?chart.max=200&chart.min=150');
    expect(messages('axis.min')).toEqual([]);
    type('axis.min', '250');
    await lands('?chart.max=200&chart.min=250');
    expect(messages('axis.min')).toEqual([expect.stringContaining('min must be below max')]);
    expect(messages('axis.max')).toEqual(messages('axis.min'));
    expect(state('axis.max')).toEqual(['100', 'default']);
    reset('axis.max');
    await lands('?chart.min=250');
  });

  test('a setting with no effect gets its warning', () => {
    show(chart, 'chart.theme=dark&chart.curve=false');
    expect(messages('curve')).toEqual(['chart.curve applies only when chart.theme is light.']);
  });

  test('choices and holders go by their labels', async () => {
    const sides = builder.list('sides', { of: ['l', 'r'], labels: { l: 'Left' } });
    show({ ...chart, sides });
    expect([...box('theme').options].map(({ text }) => text)).toEqual(['light', 'Night']);
    expect(screen.getByRole('group', { name: 'Value axis' }).contains(row('axis.min'))).toBe(true);
    for (const name of ['Left', 'r']) fireEvent.click(screen.getByLabelText(name));
    await lands('?sides=l,r');
  });
});

test('settings that share a key are edited and reset one at a time', async () => {
  const part = () => builder.holder({ size: builder.number('size', { defaultValue: 1 }) });
  show({ head: part(), foot: part() }, 'size=3');
  expect(row('head.size').querySelector('code').textContent).toBe('head.size');
  type('head.size', '5');
  await lands('?head.size=5&foot.size=3');
  reset('foot.size');
  await lands('?head.size=5');
});

test('a value that is worked out from a secret is never shown', () => {
  const schema = defineSchema(
    {
      signed: builder.boolean('signed', { defaultValue: false }),
      token: builder.string('token', { secret: true }),
      address: builder.string('address'),
    },
    { defaults: { address: (config) => (config.signed ? `/?t=${config.token}` : '/') } },
  );
  show(schema, '', { lookup: objectLookup({ token: 'hunter2' }) });
  expect(state('address')).toEqual(['/', 'default']);
  fireEvent.click(screen.getByRole('switch'));
  expect(paths()).toEqual(['signed']);
  expect(everything()).not.toContain('hunter2');
  return lands('?signed=true');
});

test('a broken rule does not name a hidden setting', () => {
  const schema = defineSchema(
    { size: builder.number('size', { defaultValue: 1 }), quota: builder.number('quota', { tags: ['internal'] }) },
    { rules: [{ on: ['size', 'quota'], check: ({ size, quota = 9 }) => size < quota }] },
  );
  show(schema, 'size=5&quota=2');
  expect(messages('size')).toEqual([expect.stringContaining('A hidden setting')]);
  expect(everything()).not.toContain('quota');
});

test('lengths, durations, days and defined types are typed as text', async () => {
  class Ratio {
    constructor(parts) {
      this.parts = parts;
    }
  }
  function parts(text) {
    if (!/^\d+:\d+$/.test(text)) throw new Error('no ratio');
    return text.split(':').map(Number);
  }
  const ratio = defineType({
    name: 'ratio',
    expected: 'a ratio',
    parser: (text) => new Ratio(parts(text)),
    serialize: (value) => value.parts.join(':'),
  });
  const oneWay = defineType({ name: 'pair', expected: 'a pair', parser: parts });
  show({ w: cssLength('w'), wait: duration('wait'), on: day('on'), shape: ratio('shape'), pair: oneWay('pair') });
  const typed = { w: '12', wait: '1.5s', on: '21 Dec 2026', shape: '16:09', pair: '1:2' };
  for (const [path, text] of Object.entries(typed)) type(path, text);
  await lands('?w=12px&wait=1500&on=2026-12-21&shape=16:9&pair=1:2');
  fireEvent.blur(box('pair'));
  expect(['w', 'wait', 'on', 'shape'].map((path) => box(path).value)).toEqual(['12px', '1500', '2026-12-21', '16:9']);
  expect(row('wait').querySelector('.um-number').textContent).toBe('ms');
  type('shape', 'wide');
  expect(messages('shape')[0]).toContain('expects a ratio');
});

describe('records', () => {
  const members = defineSchema(
    {
      name: builder.string('name', { defaultValue: '' }),
      look: builder.holder({ color: builder.color('color', { defaultValue: 'blue' }) }),
      pin: builder.number('pin', { secret: true }),
      address: builder.string('address'),
      owner: builder.string('owner', { sources: ['props'] }),
    },
    { defaults: { address: ({ pin }) => `/?pin=${pin}` } },
  );
  const schema = { series: records('series', members, { defaultValue: [{ name: 'A' }] }) };
  const json = () => JSON.parse(box('series').value);

  test('indexed keys are shown as JSON, replaced by an edit and removed by a reset', async () => {
    show(schema, 'utm=1&series.0.color=red&series[1][name]=B');
    expect(json()).toEqual([
      { name: 'A', color: 'red' },
      { name: 'B', color: 'blue' },
    ]);
    type('series', '[{"name":"C","color":"f00"}]');
    await lands('?utm=1&series=&series.0.name=C&series.0.color=f00');
    reset('series');
    await lands('?utm=1');
    expect(json()).toEqual([{ name: 'A', color: 'blue' }]);
  });

  test('under a scope, only its own keys are written and reset', async () => {
    show(schema, 'series.0.name=All&hero.series.0.color=red', { scope: 'hero' });
    expect(json()).toEqual([{ name: 'All', color: 'red' }]);
    reset('series');
    await lands('?series.0.name=All');
  });

  test.each([
    ['series.0.color=nope', 'series.0.color is "nope"'],
    ['series.5.name=Far', 'leaves a gap'],
    ['series.0.colr=red', 'series.0.colr is not a setting'],
  ])('the issue of %s is at the row, which can reset it', async (query, message) => {
    show(schema, query);
    expect(messages('series')).toEqual([expect.stringContaining(message)]);
    expect(document.querySelectorAll('.um-message')).toHaveLength(1);
    reset('series');
    await lands('');
  });

  test.each([
    ['[{"color":"nope"}]', /^series\.0\.color is "nope", but expects a colour such as #ff0000 or red\.$/],
    ['[{"colr":"red"}]', /^series\.0\.colr is not a setting/],
  ])('%s is refused as a whole', (text, message) => {
    show(schema);
    type('series', text);
    expect(messages('series')).toEqual([expect.stringMatching(message)]);
    expect(state('series')).toEqual([text, 'default']);
  });

  test('a member that a link may not set does not stop an edit of the others', async () => {
    show(schema, '', { lookup: propsLookup({ series: [{ name: 'A', owner: 'Ada' }] }) });
    expect(json()).toEqual([{ name: 'A', color: 'blue', owner: 'Ada' }]);
    type('series', box('series').value.replace('"A"', '"B"'));
    await lands('?series=&series.0.name=B');
  });

  test.each(['series.0.name=B&series.0.pin=4711', 'series=[{"name":"B","pin":4711}]', 'series.0.pin=4711x'])(
    'the secret in %s is neither shown nor copied',
    async (query) => {
      show(schema, query);
      await act(async () => fireEvent.click(screen.getByRole('button', { name: 'Copy link' })));
      expect(screen.getByLabelText(/Copy the link from here/).value).toContain(location.origin);
      expect(everything()).not.toMatch(/4711|pin/);
    },
  );

  test('a secret that is typed into the box is not written to the link', async () => {
    show(schema);
    type('series', '[{"name":"B","pin":4711}]');
    await lands('?series=&series.0.name=B');
  });
});
