// @vitest-environment jsdom
import { cleanup, fireEvent, screen } from '@testing-library/react';
import {
  builder,
  cssLength,
  day,
  defineSchema,
  defineType,
  duration,
  objectLookup,
  propsLookup,
} from '@unmarshal/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { box, everything, lands, messages, paths, reset, row, show, state, type } from '../../test/panel.tsx';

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
    expect(state('grid')).toEqual(['#eeeeee', 'worked out']);
    expect(row('text').querySelector('.um-reset')).toBeNull();
    fireEvent.click(screen.getByLabelText('Changed only'));
    expect(paths()).toEqual(['theme']);
  });

  test('a value is written under its namespace, even the default that a preset covers', async () => {
    show(chart, 'chart.theme=dark');
    expect(row('text').querySelector('code').textContent).toBe('chart.text');
    type('text', '#222222');
    await lands('?chart.theme=dark&chart.text=222222');
    expect(state('grid')).toEqual(['#222222', 'worked out']);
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
    expect(state('axis.max')).toEqual(['200', 'default']);
    reset('axis.max');
    await lands('?chart.min=250');
  });

  test('a broken rule is also shown at the setting that it did not pass over', () => {
    show(chart, 'chart.min=250');
    expect(messages('axis.max')).toEqual([expect.stringContaining('min must be below max')]);
    expect(row('axis.max').querySelector('.um-reset')).toBeNull();
  });

  test('a setting that does not apply has a row only while the link sets it', () => {
    show(chart, 'chart.theme=dark&chart.curve=false');
    expect(messages('curve')).toEqual(['chart.curve applies only when chart.theme is light.']);
    reset('curve');
    expect(paths()).not.toContain('curve');
    reset('theme');
    expect(paths()).toContain('curve');
    return lands('');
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
  expect(state('address')).toEqual(['/', 'worked out']);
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

test('lengths, durations, days and defined types can be typed', async () => {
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

test("a length's unit, a duration's slider and a day's calendar write the value", async () => {
  show({ w: cssLength('w', { defaultValue: '12rem' }), wait: duration('wait', { max: 900 }), on: day('on') });
  const change = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });
  change('W unit', 'px');
  change('Wait slider', '250');
  change('On calendar', '2026-12-21');
  await lands('?w=12px&wait=250&on=2026-12-21');
  change('W unit', 'auto');
  await lands('?w=auto&wait=250&on=2026-12-21');
});

test.each(['America/New_York', 'Asia/Tokyo'])('in %s, the calendars show the day that was meant', (zone) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  const local = new Date(2026, 11, 21);
  expect(local.getTimezoneOffset()).not.toBe(0);
  const schema = { a: day('a'), b: day('b'), c: builder.date('c'), d: builder.date('d') };
  show(schema, 'a=2026-12-21&c=2026-12-21', { lookup: propsLookup({ b: local, d: local }) });
  const days = [...document.querySelectorAll('[type=date]')].map(({ value }) => value);
  expect(days).toEqual(Array(4).fill('2026-12-21'));
});
