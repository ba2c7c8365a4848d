// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder as b, cssLength, duration } from '@unmarshal/core';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { afterEach, describe, expect, test } from 'vitest';
import { box, click, lands, messages, row, show, type } from '../../test/panel.tsx';

afterEach(cleanup);

const Native = ({ text, onText }) => (
  <input className="um-box" type="number" value={text} onChange={(event) => onText(event.target.value)} />
);

describe('a locale', () => {
  const schema = {
    size: b.number('size'),
    wait: duration('wait'),
    width: cssLength('width'),
    limit: b.or(b.number('limit'), b.string('limit')),
    steps: b.list('steps', { item: 'number' }),
    name: b.string('name'),
  };
  const showIn = (locale, query = '', props = {}) => show(schema, query, { messages: { locale }, ...props });

  test.each([
    ['de', 'size', '1.500', '1500'],
    ['de', 'size', '1,250', '1.25'],
    ['de', 'size', '-1.234.567,5', '-1234567.5'],
    ['de', 'size', '1.5', '1.5'],
    ['de', 'size', '0.125', '0.125'],
    ['de', 'size', '1.500 px', '1500'],
    ['de', 'wait', '1.500ms', '1500'],
    ['de', 'wait', '1,250s', '1250'],
    ['de', 'width', '1,125rem', '1.125rem'],
    ['de', 'width', '1.200px', '1200px'],
    ['de', 'limit', '1.500', '1500'],
    ['de', 'limit', 'v1.500', 'v1.500'],
    ['de', 'name', '1.500', '1.500'],
    ['de-CH', 'size', "1'500.5", '1500.5'],
    ['fr', 'size', '1 500,25', '1500.25'],
    ['en', 'size', '1,250', '1250'],
    ['en', 'size', '1.500', '1.5'],
    ['en', 'size', '1,5', '1.5'],
    ['en-IN', 'size', '12,34,567', '1234567'],
    ['ar-EG', 'size', '١٬٥٠٠٫٥', '1500.5'],
  ])('%s reads the %s %s as %s', async (locale, path, text, written) => {
    showIn(locale);
    type(path, text);
    await lands(`?${path}=${written}`);
  });

  test.each([
    ['fr', '1.500', 'expects 1500 or 1,500, as this number is ambiguous'],
    ['de', '1,500.5', 'expects a number'],
    ['de', '1.50.0', 'expects a number'],
    ['de', '1,250,000', 'ambiguous comma'],
    [undefined, '1,250', 'ambiguous comma'],
    ['not a tag', '1,250', 'ambiguous comma'],
  ])('%s rejects %s', async (locale, text, message) => {
    showIn(locale);
    type('size', text);
    await lands('');
    expect(messages('size')).toEqual([expect.stringContaining(message)]);
  });

  test.each(['de', 'fr', 'en', 'de-CH', 'es', 'ar-EG'])(
    'what a box shows in %s reads back the same',
    async (locale) => {
      const query = 'size=1.125&wait=100.125&width=1.125rem&limit=-2.375';
      showIn(locale, query);
      const shown = ['size', 'wait', 'width', 'limit'].map((path) => [path, box(path).value]);
      click('Reset all');
      for (const [path, text] of shown) type(path, text);
      await lands(`?${query}`);
    },
  );

  test("a list's items are German, one by one and as text", async () => {
    showIn('de', 'steps=1.125');
    expect(screen.getByLabelText('Steps 1').value).toBe('1,125');
    fireEvent.change(screen.getByLabelText('Steps 1'), { target: { value: '2,250' } });
    await lands('?steps=2.25');
    click('Edit as text');
    expect(box('steps').value).toBe('2,25;');
    for (const [text, written] of [
      ['1,125;', '1.125'],
      ['1,5; 1.500', '1.5,1500'],
      ['2,5, 3', '2.5,3'],
      ['5,9,7', '5,9,7'],
    ]) {
      type('steps', text);
      await lands(`?steps=${written}`);
    }
    for (const text of ['1,5', '1,2,3; 4']) {
      type('steps', text);
      expect(messages('steps')).toHaveLength(1);
    }
    await lands('?steps=5,9,7');
  });

  test.each(['fr', 'en'])('in %s, numbers with only spaces between them are not read as one item', async (locale) => {
    showIn(locale);
    click('Edit as text');
    type('steps', '100 200 300');
    await lands('');
    expect(messages('steps')).toEqual([expect.stringContaining('expects a number')]);
  });

  test("a link's rejected text keeps its numbers when it is corrected", async () => {
    showIn('de', 'steps=1.125,3O');
    type('steps', box('steps').value.replace('O', '0'));
    await lands('?steps=1.125,30');
  });

  test("a custom input's text stays in a link's notation", async () => {
    showIn('de', 'size=1.5', { controls: { size: Native } });
    expect(box('size').value).toBe('1.5');
    type('size', '1.125');
    await lands('?size=1.125');
  });

  test('falls back to the nearest lang, also outside a shadow root, and follows it', async () => {
    history.pushState(null, '', '/?size=1.5');
    const host = document.body.appendChild(document.createElement('div'));
    host.lang = 'de';
    const container = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    render(
      <ConfigProvider overrides={urlLookup()}>
        <ConfigPanel schema={schema} />
      </ConfigProvider>,
      { container },
    );
    const input = container.querySelector('[data-path=size] input');
    expect(input.value).toBe('1,5');
    await act(async () => host.setAttribute('lang', 'en'));
    expect(input.value).toBe('1.5');
    host.remove();
  });
});

describe('a slider without a step', () => {
  const slider = () => row('size').querySelector('[type=range]');

  test.each([
    [{ min: 0.1, max: 1 }, '0.01'],
    [{ min: 1, max: 10, defaultValue: 5 }, '0.1'],
    [{ min: 0, max: 1, defaultValue: 0.125 }, '0.001'],
    [{ min: 0, max: 100 }, '1'],
    [{ min: 0.5, max: 100 }, '0.1'],
    [{ min: -0.003, max: 0.007 }, '0.0001'],
    [{ min: 1, max: 5, integer: true }, '1'],
  ])('%o has round steps of %s', (options, step) => {
    show({ size: b.number('size', options) });
    expect(slider().step).toBe(step);
  });

  test('reaches an end and a default that are not round', async () => {
    show({ size: b.number('size', { min: 0, max: Math.PI, defaultValue: 1 / 3 }) });
    for (const [position, value] of [
      [1.23456, 1.23],
      [Math.PI.toPrecision(15), Math.PI],
      [0.33, 1 / 3],
    ]) {
      fireEvent.change(slider(), { target: { value: position } });
      await lands(`?size=${value}`);
    }
  });
});
