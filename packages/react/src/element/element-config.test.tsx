// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { builder as b, defineSchema, queryLookup, records, unmarshal } from '@unmarshal/core';
import { configurable, useProps } from '@unmarshal/react';
import { attributeLookup, defineElement } from '@unmarshal/react/element';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const Print = (props) => JSON.stringify(props);
const Fragile = ({ count = 0 }) => JSON.stringify('x'.repeat(count));
const Hooked = ({ schema, ...props }) => JSON.stringify(useProps(schema, props)[0]);
let count = 0;

/** Returns a function that changes a new element, and gives what its component then prints. */
async function mount(Component, schema, options = {}) {
  const tag = `test-element-${count++}`;
  defineElement(tag, Component, schema, options);
  const element = document.createElement(tag);
  await act(async () => document.body.append(element));
  onTestFinished(() => act(async () => element.remove()));
  async function change(attributes = {}, properties = {}) {
    await act(async () => {
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      Object.assign(element, properties);
    });
    return JSON.parse(element.textContent || 'null');
  }
  return Object.assign(change, { element });
}

const plans = records('plans', { id: b.string('id'), price: b.number('price') }, { id: 'id' });

describe.each([
  ['a plain component', (Component) => Component],
  ['a configurable component', configurable],
])('%s', (_, wrap) => {
  test('reads text properties as attributes, and keeps a DOM method that a setting is named after', async () => {
    const schema = {
      cols: b.number('columns'),
      tags: b.list('tags'),
      muted: b.boolean('muted'),
      label: b.string('label'),
      remove: b.boolean('remove'),
      plans,
    };
    const change = await mount(wrap(Print, schema), schema);
    const properties = { cols: '5', tags: 'sea,sky', muted: '', label: '5', remove: true, plans: '[{"id":"a"}]' };
    expect(await change({ columns: '1' }, properties)).toEqual({
      cols: 5,
      tags: ['sea', 'sky'],
      muted: true,
      label: '5',
      remove: true,
      plans: [{ id: 'a' }],
    });
    expect(change.element.remove).toBe(Element.prototype.remove);
  });

  test('recovers after a value made it throw', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => vi.restoreAllMocks());
    const schema = { count: b.number('count') };
    const change = await mount(wrap(Fragile, schema), schema, { onIssue() {} });
    await change({ count: '-1' });
    expect(await change({ count: '1' })).toBe('x');
    expect(await change({}, { count: -1 })).toBe(null);
    expect(await change({}, { count: 2 })).toBe('xx');
  });

  test('ranks sample props below lookups and the presets that those choose', async () => {
    const schema = defineSchema(
      {
        theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
        ink: b.string('ink'),
        title: b.string('title'),
        look: b.holder({ radius: b.number('radius'), gap: b.number('gap'), edge: b.number('edge') }),
        plans,
      },
      { presets: { theme: { light: { ink: 'black' }, dark: { ink: 'white' } } } },
    );
    const sampleProps = {
      children: 'Buy',
      ink: 'teal',
      title: 'Sample',
      look: { radius: 1, gap: 2, edge: 3 },
      plans: [{ id: 'Free' }, { id: 'proPlus', price: 9 }],
    };
    const change = await mount(wrap(Print, schema), schema, { sampleProps, lookup: queryLookup('title=Link') });
    expect(await change()).toMatchObject({ ...sampleProps, title: 'Link' });
    const attributes = { theme: 'dark', radius: '4', 'plans.pro-plus.price': '5', 'plans..order': 'proPlus,Free' };
    expect(await change(attributes, { look: { gap: 6 } })).toMatchObject({
      children: 'Buy',
      ink: 'white',
      look: { radius: 4, gap: 6, edge: 3 },
      plans: [{ id: 'proPlus', price: 5 }, { id: 'Free' }],
    });
  });
});

test("a component's own hook returns the config that the element resolved", async () => {
  const schema = defineSchema(
    {
      min: b.number('min'),
      max: b.number('max', { defaultValue: 100 }),
      rows: records('rows', { ref: b.string('ref', { sources: ['url'] }) }, { defaultValue: [{}] }),
    },
    { rules: [{ on: ['min', 'max'], check: ({ min = 0, max }) => min <= max }] },
  );
  const change = await mount(Hooked, schema, {
    sampleProps: { schema },
    lookup: queryLookup('min=50&max=10&rows.0.ref=ad'),
    onIssue() {},
  });
  expect(await change()).toEqual({ max: 100, rows: [{ ref: 'ad' }] });
});

const locate = (key) => attributeLookup(document.createElement('div')).locate(key).key;

function readAttributes(html, schema) {
  const { body } = new DOMParser().parseFromString(`<div ${html}></div>`, 'text/html');
  return unmarshal(attributeLookup(body.firstElementChild), schema);
}

test.each([
  'w/h',
  'onfocusin',
  'onClick',
  'a"b',
  "it's",
  'a b',
  'a=b',
  '>',
  'tabindex',
  'is',
  '2x',
  'größe',
  '@x',
  '😀',
])('the key %s has a harmless attribute that is read back', (key) => {
  const name = locate(key);
  expect(name).toMatch(/^(?!on[a-z]+$|is$|tabindex$)\p{L}[\p{L}\d_-]*$/u);
  expect(readAttributes(`${name}="x"`, { value: b.string(key) })).toEqual({ value: 'x' });
});

test.each([
  ['Pro', 'plans.Pro.price'],
  ['pro_plus', 'plans.pro_plus.price'],
  ['Pro Max/2', 'plans.Pro Max/2.price'],
  ['101', 'plans.@101.price'],
])('an attribute edits the record with the id %s', (id, key) => {
  const schema = { plans: { ...plans, defaultValue: [{ id: 'free' }, { id }] } };
  expect(readAttributes(`${locate(key)}="5"`, schema).plans).toEqual([{ id: 'free' }, { id, price: 5 }]);
});

test('an attribute edits a duplicate of a record whose id has capitals', () => {
  const schema = { plans: { ...plans, defaultValue: [{ id: 'Pro' }] } };
  const { plans: list } = readAttributes('plans..order="Pro,Pro:2" plans.Pro:2.price="5"', schema);
  expect(list.map(({ price }) => price)).toEqual([undefined, 5]);
});
