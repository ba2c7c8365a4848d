// @vitest-environment jsdom
import { act, cleanup } from '@testing-library/react';
import {
  builder as b,
  cssLength,
  defineSchema,
  duration,
  explain,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  unmarshal,
} from '@unmarshal/core';
import fc from 'fast-check';
import { createElement } from 'react';
import { transformWithOxc } from 'vite';
import { afterEach, expect, test, vi } from 'vitest';
import { box, button, click, copied, everything, lands, show, type } from '../../test/panel.tsx';

afterEach(cleanup);

const schema = defineSchema(
  {
    title: b.string('title', { defaultValue: 'Hi' }),
    theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
    bold: b.boolean('bold'),
    since: b.date('since'),
    width: cssLength('width'),
    wait: duration('wait'),
    'odd name': b.list('odd'),
    extra: b.object('extra'),
    ink: b.holder({ text: b.color('text', { defaultValue: 'black' }), grid: b.color('grid') }),
    rows: records('rows', { name: b.string('row_name'), size: b.number('size', { defaultValue: 1 }) }),
    token: b.string('token', { secret: true }),
    debug: b.boolean('debug', { tags: ['internal'] }),
  },
  {
    namespace: 'c',
    presets: { theme: { dark: { ink: { text: 'white' } } } },
    defaults: { 'ink.grid': ({ ink }) => ink.text },
  },
);
const LINK = 'c.title=A+"b"&c.theme=dark&c.bold&c.since=2026-12-21&c.rows.0.row_name=x&c.token=hush&c.debug=1';

async function propsOf(attributes) {
  const { code } = await transformWithOxc(`<a ${attributes} />`, 'a.jsx', { jsx: { runtime: 'classic' } });
  return new Function('React', `return ${code.replace(/\/\*.*?\*\//, '').trim()}`)({
    createElement: (_, props) => props ?? {},
  });
}

test('what is changed is copied as JSX props and as JSON', async () => {
  show(schema, LINK);
  expect(await copied('Copy JSX')).toBe(
    [
      'title={"A \\"b\\""}',
      'theme="dark"',
      'bold',
      'since={new Date("2026-12-21T00:00:00.000Z")}',
      'rows={[{ name: "x" }]}',
    ].join('\n'),
  );
  expect(JSON.parse(await copied('Copy JSON'))).toEqual({
    'c.title': 'A "b"',
    'c.theme': 'dark',
    'c.bold': true,
    'c.since': '2026-12-21',
    'c.rows': [{ row_name: 'x' }],
  });
});

test("either copy gives the same config, whatever people's text is", async () => {
  const text = fc.string({
    unit: fc.constantFrom(...'"\'{}<>\\&,\n `$é', '</script>', '&amp;', '__proto__'),
    maxLength: 4,
  });
  const plain = { noNullPrototype: true };
  const values = fc.record(
    {
      title: text,
      width: fc.constant('50%'),
      wait: fc.nat(),
      'odd name': fc.array(text, { maxLength: 2 }),
      extra: fc.dictionary(text, text, plain),
      rows: fc.array(fc.record({ name: text, size: fc.nat(2) }, plain), { maxLength: 2 }),
    },
    { requiredKeys: [] },
  );
  for (const given of fc.sample(values, { seed: 14, numRuns: 15 })) {
    const query = toQuery(schema, given);
    const config = unmarshal(queryLookup(query), schema);
    show(schema, query);
    const [jsx, json] = [await copied('Copy JSX'), await copied('Copy JSON')];
    expect(jsx + json).not.toContain('<');
    for (const lookup of [propsLookup(await propsOf(jsx)), objectLookup(JSON.parse(json))]) {
      expect(explain(lookup, schema)).toMatchObject({ config, issues: [] });
    }
    cleanup();
  }
});

test('a prop that has no code or no JSON is left out of a copy', async () => {
  const lookup = propsLookup({ extra: { icon: createElement('b'), run() {} }, ink: { text: 'inherit' } });
  show(schema, '', { lookup });
  expect([await copied('Copy JSX'), await copied('Copy JSON')]).toEqual(['ink={{ text: "inherit" }}', '{}']);
});

test('Copy JSX with nothing set says so, and leaves the clipboard alone', async () => {
  show(schema);
  await act(async () => click('Copy JSX'));
  expect(everything()).toContain('Nothing is set, so there is nothing to copy');
  expect(everything()).not.toMatch(/Copied|from here/);
});

test("Save hands over the rows' values, but not those that follow a preset", async () => {
  const onSave = vi.fn();
  show(schema, 'c.theme=dark&c.token=hush&c.debug=1', { onSave, lookup: objectLookup({ 'c.wait': '2s' }) });
  await act(async () => click('Save'));
  expect(onSave.mock.calls).toEqual([[{ 'c.title': 'Hi', 'c.theme': 'dark', 'c.wait': 2000 }, { 'c.theme': 'dark' }]]);
  expect(everything()).toContain('Saved');
  type('title', 'Later');
  expect(everything()).not.toContain('Saved');
  await lands('?c.theme=dark&c.token=hush&c.debug=1&c.title=Later');
});

test('Save shows progress and failure, and loses no edit', async () => {
  const pending = [];
  const onSave = vi.fn(() => new Promise((resolve, reject) => pending.push({ resolve, reject })));
  show(schema, 'c.title=One', { onSave });
  click('Save');
  click('Save');
  expect([onSave.mock.calls.length, button('Save').getAttribute('aria-disabled')]).toEqual([1, 'true']);
  expect(everything()).toContain('Saving…');
  type('wait', 'soon');
  await act(async () => pending[0].reject(new Error('<b>offline</b>')));
  expect(document.body.textContent).toContain('Could not save (<b>offline</b>).');
  expect([box('title').value, box('wait').value]).toEqual(['One', 'soon']);

  click('Save');
  type('title', 'Two');
  await act(async () => pending[1].resolve());
  expect(document.body.textContent).not.toMatch(/Saved|Could not/);
  await lands('?c.title=Two');
});
