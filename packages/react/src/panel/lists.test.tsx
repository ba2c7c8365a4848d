// @vitest-environment jsdom
import { cleanup, fireEvent, screen } from '@testing-library/react';
import { builder as b, day, defineSchema, propsLookup, records } from '@unmarshal/core';
import { afterEach, describe, expect, test } from 'vitest';
import {
  box,
  button,
  click,
  copied,
  everything,
  lands,
  messages,
  paths,
  reset,
  row,
  show,
  state,
  titles,
  type,
} from '../../test/panel.tsx';

afterEach(cleanup);

describe('records', () => {
  const members = defineSchema(
    {
      name: b.string('name', { defaultValue: '' }),
      look: b.holder({ color: b.color('color', { defaultValue: 'blue' }) }),
      pin: b.number('pin', { secret: true }),
      address: b.string('address'),
      owner: b.string('owner', { sources: ['props'] }),
    },
    { defaults: { address: ({ pin }) => `/?pin=${pin}` } },
  );
  const schema = { series: records('series', members, { defaultValue: [{ name: 'A' }], maxItems: 3, minItems: 1 }) };
  const fromProps = { lookup: propsLookup({ series: [{ name: 'P', owner: 'Ada' }, {}] }) };

  test('a card is titled by its first text, and an edit writes one key', async () => {
    show(schema, 'utm=1&series[1][color]=red', fromProps);
    expect(titles()).toEqual(['P', 'Series 2']);
    expect([state('series.0.name'), state('series.1.look.color')]).toEqual([
      ['P', 'props'],
      ['red', 'url'],
    ]);
    expect(box('series.0.owner').readOnly).toBe(true);
    type('series.0.name', 'Q');
    type('series.1.look.color', 'f00');
    await lands('?utm=1&series.1.color=f00&series.0.name=Q');
    reset('series.0.name');
    await lands('?utm=1&series.1.color=f00');
    reset('series');
    await lands('?utm=1');
  });

  test('a card is added, with the focus in it, up to maxItems', async () => {
    show(schema, '', fromProps);
    click('Add to Series');
    expect(document.activeElement).toBe(box('series.2.name'));
    type('series.2.name', 'New');
    click('Add to Series');
    await lands('?series.2=&series.2.name=New');
    expect(button('Add to Series').getAttribute('aria-disabled')).toBe('true');
  });

  test('cards move, double and go, and the focus goes with them', async () => {
    show(schema, 'series.1.name=B&series.1.color=red');
    click('Move B up');
    expect([titles(), document.activeElement]).toEqual([['B', 'A'], button('Move B up')]);
    expect(everything()).toContain('B is now 1 of 2');
    await lands('?series.1.name=B&series.1.color=red&series..order=1,0');
    click('Move B up');
    click('Duplicate B');
    expect(titles()).toEqual(['B', 'B', 'A']);
    click('Remove A');
    expect(document.activeElement).toBe(document.querySelectorAll('.um-fold')[1]);
    fireEvent.click(screen.getAllByRole('button', { name: 'Remove B' })[0]);
    click('Remove B');
    await lands('?series..order=new:1,-0&series.new:1.name=B&series.new:1.color=red');
  });

  test('refused text and a fold stay with their card', () => {
    show(schema, 'series.1.name=B');
    type('series.1.look.color', 'bleu');
    click('B');
    expect(paths()).not.toContain('series.1.name');
    expect(row('series').textContent).toContain('1 to check');
    click('Move B up');
    expect(state('series.1.look.color')).toEqual(['blue', 'default']);
    click('B');
    expect(box('series.0.look.color').value).toBe('bleu');
    expect(messages('series.0.look.color')).toEqual([expect.stringMatching(/^series\.1\.color is "bleu"/)]);
  });

  test.each([
    ['series.1.name=B', '?series.1='],
    ['series=[{"name":"A"},{"name":"B"}]', '?series=&series.0.name=A&series.1='],
  ])('resetting a member of %s keeps its record', async (query, after) => {
    show(schema, query);
    reset('series.1.name');
    await lands(after);
    expect(titles()).toEqual(['A', 'Series 2']);
  });

  test('under a scope, only its own keys are written and reset', async () => {
    show(schema, 'series.0.name=All&hero.series.0.color=red', { scope: 'hero' });
    type('series.0.name', 'One');
    await lands('?series.0.name=All&hero.series.0.color=red&hero.series.0.name=One');
    reset('series');
    await lands('?series.0.name=All');
  });

  test.each([
    ['series.0.color=nope', 'series.0.look.color', 'series.0.color is "nope"'],
    ['series.5.name=Far', 'series', 'leaves a gap'],
    ['series.0.colr=red', 'series.0.look.color', 'series.0.colr is not a setting'],
  ])('the issue of %s is at %s, and the list can reset it', async (query, path, message) => {
    show(schema, query);
    expect(messages(path)).toEqual([expect.stringContaining(message)]);
    expect(document.querySelectorAll('.um-message')).toHaveLength(1);
    reset('series');
    await lands('');
  });

  test.each(['series.0.name=B&series.0.pin=4711', 'series=[{"name":"B","pin":4711}]', 'series.0.pin=4711x'])(
    'the secret in %s is neither shown nor copied',
    async (query) => {
      show(schema, query);
      for (const name of ['Copy link', 'Copy JSX', 'Copy JSON']) expect(await copied(name)).not.toMatch(/4711|pin/);
      expect(everything()).not.toMatch(/4711|pin\b/);
    },
  );

  test('a member that is open to links can be edited in a list that is not', async () => {
    const open = { ink: b.color('ink', { sources: ['props', 'url'] }), id: b.string('id') };
    show({ rows: records('rows', open, { sources: ['props'], defaultValue: [{ id: 'x' }] }) });
    expect([box('rows.0.id').readOnly, screen.queryByRole('button', { name: /Add|Remove/ })]).toEqual([true, null]);
    type('rows.0.ink', 'red');
    await lands('?rows.0.ink=red');
  });

  test('records nest, and have rules and lists of their own', async () => {
    const point = defineSchema(
      { low: b.number('low', { defaultValue: 0 }), high: b.number('high', { defaultValue: 9 }) },
      { rules: [{ on: ['low', 'high'], check: ({ low, high }) => low < high || 'too high' }] },
    );
    show(
      { rows: records('rows', { tags: b.list('tags'), points: records('points', point) }), low: b.number('low') },
      'rows.0=',
    );
    click('Add to Points');
    click('Add to Tags');
    fireEvent.change(document.activeElement, { target: { value: 'a' } });
    type('rows.0.points.0.low', '10');
    await lands('?rows.0=&rows.0.points.0=&rows.0.tags=a&rows.0.points.0.low=10');
    expect([messages('rows.0.points.0.high'), messages('low')]).toEqual([[expect.stringContaining('too high')], []]);
  });

  test("typing in a member renders no other member's row", () => {
    const rendered = [];
    const noted = (key) => b.string(key, { defaultValue: key, serialize: (value) => rendered.push(value) && value });
    show({ rows: records('rows', { x: noted('x'), y: noted('y') }, { defaultValue: [{}, { x: 'far' }] }) });
    rendered.length = 0;
    type('rows.0.x', 'near');
    expect(new Set(rendered)).toEqual(new Set(['near']));
  });
});

describe('a plain list', () => {
  const schema = {
    steps: b.list('steps', { item: 'number', defaultValue: [1, 2], minItems: 1 }),
    words: b.list('words'),
    inks: b.list('inks', { item: 'color', defaultValue: ['red'] }),
    days: b.list('days', { item: day, defaultValue: ['2026-01-01'] }),
  };
  const item = (label) => screen.getByLabelText(label);
  const enter = (label, value) => fireEvent.change(item(label), { target: { value } });

  test("is edited item by item, each with its type's input", async () => {
    show(schema);
    enter('Steps 2', '2,5');
    enter('Inks 1 picker', '#00ff00');
    enter('Days 1 calendar', '2026-12-21');
    click('Add to Words');
    expect(document.activeElement).toBe(item('Words 1'));
    enter('Words 1', 'a,b');
    await lands('?steps=1,2.5&inks=00ff00&days=2026-12-21&words=["a,b"]');
    expect(item('Steps 2').value).toBe('2,5');
  });

  test('keeps a refused item as it is typed, wherever that item moves', async () => {
    show(schema);
    enter('Steps 2', 'x');
    expect(messages('steps')).toEqual(['steps is "x", but expects a number.']);
    click('Remove Steps 1');
    click('Remove Steps 1');
    await lands('?steps=2');
    expect(item('Steps 1').value).toBe('x');
    enter('Steps 1', '');
    expect(messages('steps')).toEqual([expect.stringContaining('a value as item 1')]);
  });

  test('writes nothing for a new item until it has a value', () => {
    show(schema);
    click('Add to Steps');
    expect([item('Steps 3').value, state('steps')[1], messages('steps')]).toEqual(['', 'default', []]);
    click('Remove Steps 3');
    expect(screen.queryByLabelText('Steps 3')).toBeNull();
  });

  test('takes a pasted list as text', async () => {
    show({ steps: schema.steps });
    click('Edit as text');
    enter('Steps', '5, 9, 7');
    click('Edit item by item');
    await lands('?steps=5,9,7');
    expect(item('Steps 3').value).toBe('7');
  });
});
