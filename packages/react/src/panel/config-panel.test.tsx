// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder, objectLookup, records } from '@unmarshal/core';
import { ConfigProvider, propsLookup, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { rest } from '../../test/write-clock.ts';

const schema = {
  title: builder.string('title', { defaultValue: 'Hi', description: 'The heading' }),
  size: builder.number('size', { defaultValue: 5, min: 0, max: 50 }),
  tags: builder.list('tags', { of: ['a', 'b'] }),
  side: builder.string('side', { of: ['left', 'right'], control: 'radio' }),
  point: builder.string('point', { parser: (text) => ({ x: Number(text.split('x')[0]) }) }),
  plan: builder.string('plan', { defaultValue: 'free', sources: ['props'] }),
  token: builder.number('token', { secret: true }),
  debug: builder.boolean('debug', { tags: ['internal'] }),
};

const page = (props = {}, panel = <ConfigPanel schema={schema} />) => (
  <ConfigProvider overrides={urlLookup()} {...props}>
    {panel}
  </ConfigProvider>
);
function show(query, element = page()) {
  history.pushState(null, '', `/?${query}`);
  return render(element);
}
const box = (name) => screen.getByLabelText(name);
const type = (name, value) => fireEvent.change(box(name), { target: { value } });
const click = (name) => fireEvent.click(screen.getByRole('button', { name }));
async function lands(query) {
  await rest();
  expect(location.search).toBe(query);
}
const text = () => document.body.textContent;

afterEach(cleanup);

test('refused text stays through a blur, a search and a change of value, and says what is in use', async () => {
  show('size=7');
  type('Size', '7o');
  fireEvent.blur(box('Size'));
  expect(text()).toMatch(/size is "7o", but expects a number.*Using the value from url, 7\./);
  type('Search settings', 'heading');
  expect(screen.queryByLabelText('Size')).toBeNull();
  type('Search settings', '');
  await act(async () => history.pushState(null, '', '?size=9'));
  expect(box('Size').value).toBe('7o');
  click('Reset Size');
  expect(box('Size').value).toBe('5');
  await lands('');
});

test('valid text is written at once, and tidied only when the box is left', async () => {
  show('');
  type('Size', '1,5');
  expect(box('Size').value).toBe('1,5');
  await lands('?size=1.5');
  fireEvent.blur(box('Size'));
  expect(box('Size').value).toBe('1.5');
  type('Size', '');
  expect(box('Size').value).toBe('');
  await lands('');
});

test('check boxes, radio buttons and a parser with no way back write what the fields read', async () => {
  show('utm=1');
  for (const name of ['b', 'a', 'right']) fireEvent.click(box(name));
  type('Point', '3x');
  await lands('?utm=1&tags=b,a&side=right&point=3x');
  click('Reset all');
  await lands('?utm=1');
});

test('hidden fields are never named, and their errors are not silent', () => {
  show('token=hunter2&debug=1');
  expect(document.body.innerHTML).not.toMatch(/token|hunter2|debug/i);
  expect(text()).toContain('A hidden setting is missing or not valid');
});

test('an issue that belongs to no field is shown', () => {
  const broken = () => {
    throw new Error('offline');
  };
  show('', page({ lookup: broken }, <ConfigPanel schema={{ title: schema.title }} />));
  expect(text()).toContain('Could not read lookup: offline');
});

test('a field is read-only where a link could not change it', () => {
  show('', <ConfigPanel schema={schema} lookup={[propsLookup({ title: 'Mine' }), urlLookup()]} />);
  expect(['Title', 'Plan', 'Size'].map((name) => box(name).readOnly)).toEqual([true, true, false]);
  expect(text()).toContain('Set by props, which wins over the link.');
});

test('with no url lookup the panel says so and changes nothing', () => {
  show('', <ConfigPanel schema={schema} lookup={objectLookup({ size: 9 })} />);
  expect(text()).toContain('This page does not read settings from its link');
  expect(box('Size')).toMatchObject({ value: '9', readOnly: true });
  expect(screen.queryAllByRole('button')).toEqual([]);
});

test('under a scope, a shared key is explained and left alone', async () => {
  show('title=All', page({ scope: 'hero' }));
  expect(text()).toContain("Set by the link's title, which other parts of the page share");
  expect(screen.queryByRole('button', { name: 'Reset Title' })).toBeNull();
  type('Title', 'One');
  await lands('?title=All&hero.title=One');
  click('Reset Title');
  await lands('?title=All');
});

test('"changed only" keeps a row that is reset while it is on', async () => {
  show('size=7');
  fireEvent.click(box('Changed only'));
  expect(text()).toContain('1 of 6 shown');
  click('Reset Size');
  await lands('');
  expect(document.activeElement).toBe(box('Size slider'));
});

test('without a clipboard the link is shown, without secrets; a long one gets a warning', async () => {
  show('size=7&token=123');
  await act(async () => click('Copy link'));
  expect(box(/Copy the link from here/).value).toBe(`${location.origin}/?size=7`);
  expect(text()).not.toContain('2,000');
  type('Title', 'x'.repeat(2000));
  expect(text()).toContain('over 2,000 characters');
});

test('a slider renders only its own row of 70', async () => {
  const rendered = new Set();
  const field = (key) =>
    builder.number(key, { defaultValue: 1, min: 0, max: 50, serialize: (value) => rendered.add(key) && `${value}` });
  const large = Object.fromEntries(Array.from({ length: 70 }, (_, index) => [`n${index}`, field(`n${index}`)]));
  show('', page({}, <ConfigPanel schema={large} />));
  expect(rendered.size).toBe(70);
  rendered.clear();
  for (const value of [2, 3, 4]) type('N7 slider', value);
  await lands('?n7=4');
  expect([...rendered]).toEqual(['n7']);
});

test('two panels from a server hydrate cleanly, with distinct ids and no inline style', async () => {
  const withColor = { ...schema, ink: builder.color('ink', { defaultValue: 'red' }) };
  const panels = ['a', 'b'].map((key) => <ConfigPanel key={key} schema={withColor} />);
  const element = page({ overrides: urlLookup({ initial: 'size=7' }) }, panels);
  history.pushState(null, '', '/?size=7');
  const host = document.createElement('div');
  host.innerHTML = renderToString(element);
  expect(host.querySelector('style, [style]')).toBeNull();
  expect(host.querySelector('[type=range]').value).toBe('7');
  const errors = vi.spyOn(console, 'error');
  const root = await act(async () => hydrateRoot(host, element, { onRecoverableError: console.error }));
  expect(errors).not.toHaveBeenCalled();
  const ids = [...host.querySelectorAll('[id]')].map(({ id }) => id);
  expect(ids.length).toBeGreaterThan(20);
  expect(new Set(ids).size).toBe(ids.length);
  act(() => root.unmount());
});

test('text that ends up refused leaves none of its beginnings in the link', async () => {
  show('size=30');
  for (const typed of ['1', '10', '100']) type('Size', typed);
  await lands('?size=10');
  fireEvent.blur(box('Size'));
  await lands('?size=30');
  expect(box('Size').value).toBe('100');
});

function ring(size) {
  const nodes = Array.from({ length: size }, () => ({}));
  for (const node of nodes) node.all = nodes;
  return nodes[0];
}
class Owner {
  self = this;
}
const shared = { a: 1 };

const rich = {
  title: schema.title,
  one: builder.object('one'),
  many: builder.list('many', { item: 'object' }),
  parsed: builder.string('parsed', { parser: JSON.parse }),
  rows: records('rows', { cell: builder.object('cell') }),
};

/** The props are made anew in each render, and an element made there has an owner. */
function Editor({ make }) {
  const value = { part: make() };
  const props = { one: value, many: [value], parsed: value, rows: [{ cell: value }] };
  return <ConfigPanel schema={rich} lookup={propsLookup(props)} />;
}

test.each([
  ['an element', () => <b>Hi</b>, '"[element]"'],
  ['a cycle', () => ring(1), '{"all":["[repeated]"]}'],
  ['many cycles', () => ring(40), '{"all":["[repeated]",{"all":"[repeated]"}'],
  ['an instance with a cycle', () => new Owner(), '"[object]"'],
  ['a bigint, beside a shared object', () => [shared, shared, 7n], '[{"a":1},{"a":1},"7"]'],
  ['a function', () => () => 1, '"[function]"'],
  ['a DOM node', () => document.body, '"[DOM node]"'],
])('a prop that holds %s is shown, and other settings can be changed', async (_, make, shown) => {
  show('', page({}, <Editor make={make} />)).rerender(page({}, <Editor make={make} />));
  for (const name of ['One', 'Many 1', 'Parsed', 'Cell']) expect(box(name).value).toContain(`{"part":${shown}`);
  type('Title', 'Mine');
  await lands('?title=Mine');
});
