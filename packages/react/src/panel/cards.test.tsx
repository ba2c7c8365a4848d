// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder as b, image, propsLookup, records } from '@unmarshal/core';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { useState } from 'react';
import { afterEach, describe, expect, test } from 'vitest';
import { box, click, lands, paths, row, show, titles, type } from '../../test/panel.tsx';
import { rest } from '../../test/write-clock.ts';

afterEach(cleanup);

/** Shows the value that it was mounted with, so a test can tell whose state it has. */
function Stateful({ value }) {
  return <output>{useState(value)[0]}</output>;
}
const states = () =>
  screen
    .queryAllByRole('status')
    .filter((one) => one.localName === 'output')
    .map((one) => one.textContent);

/** Does what Back does. jsdom's own `history.back()` waits for a real timer. */
async function goBackTo(query) {
  await rest();
  await act(async () => {
    history.replaceState(null, '', `/?${query}`);
    dispatchEvent(new PopStateEvent('popstate'));
  });
}

const members = { slug: b.string('slug'), name: b.string('name'), ink: b.color('ink'), note: b.string('note') };
const plans = [
  { slug: 'starter', name: 'Small', note: 'a' },
  { slug: 'pro', name: 'Large', note: 'b' },
];

describe.each([
  ['ids', { id: 'slug' }],
  ['no ids', {}],
])('cards with %s', (_, options) => {
  const schema = { plans: records('plans', members, { ...options, defaultValue: plans }), size: b.number('size') };

  test("keep their inputs' state through a move, Back and a removal", async () => {
    show(schema, '', { controls: { 'plans.N.note': Stateful } });
    click('Move Large up');
    expect(states()).toEqual(['b', 'a']);
    await goBackTo('');
    expect(states()).toEqual(['a', 'b']);
    click('Remove Small');
    expect(states()).toEqual(['b']);
  });

  test('keep their fold through Back, and give their rejected text to no other card', async () => {
    show(schema);
    click('Move Large up');
    click('Small');
    type('plans.0.ink', 'blu');
    await goBackTo('');
    expect([titles(), row('plans.0.ink'), box('plans.1.ink').value]).toEqual([['Small', 'Large'], null, '']);
  });

  test('keep the input that is being typed in, even that of the id', async () => {
    show(schema);
    const input = box('plans.0.slug');
    for (const text of ['', 'pro', 'prof']) {
      type('plans.0.slug', text);
      expect(box('plans.0.slug')).toBe(input);
    }
  });

  test('keep their state when the list below the link is reordered, as after a save', () => {
    const page = (list) => (
      <ConfigProvider overrides={urlLookup()}>
        <ConfigPanel schema={schema} lookup={propsLookup({ plans: list })} controls={{ 'plans.N.note': Stateful }} />
      </ConfigProvider>
    );
    history.pushState(null, '', '/');
    const { rerender } = render(page(plans));
    type('plans.0.ink', 'blu');
    rerender(page([plans[1], plans[0]]));
    expect([states(), box('plans.0.ink').value]).toEqual([['b', 'a'], '']);
  });

  test('are found by their title, and stay while it is edited', () => {
    show(schema);
    fireEvent.change(screen.getByLabelText('Search settings'), { target: { value: 'large' } });
    type('plans.1.name', 'Big');
    expect([titles(), paths().includes('size')]).toEqual([['Small', 'Big'], false]);
  });
});

test.each([
  [{ code: 'a', note: 'b', label: 'c' }, 'c'],
  [{ code: 'a', note: 'b' }, 'b'],
  [{ code: 'a', name: '' }, 'a'],
])('the card of %o, whose id is its code, is titled %s', (record, title) => {
  const texts = Object.fromEntries(Object.keys(record).map((key) => [key, b.string(key)]));
  show({ rows: records('rows', texts, { id: 'code', defaultValue: [record] }) });
  expect(titles()).toEqual([title]);
});

test('a moved card from props keeps its closed id, its inline image and its element', async () => {
  const shape = {
    id: b.string('id', { sources: ['props'] }),
    name: b.string('name'),
    logo: image('logo'),
    extra: b.object('extra'),
  };
  const logo = 'data:image/png;base64,AAAA';
  const rows = [
    { id: 'x', name: 'A', logo, extra: { badge: <b>New</b> } },
    { id: 'y', name: 'B' },
  ];
  show({ rows: records('rows', shape) }, '', { lookup: propsLookup({ rows }) });
  click('Move A down');
  await lands('?rows..order=1,0');
  expect([box('rows.1.id').value, row('rows.1.logo').querySelector('img').src]).toEqual(['x', logo]);
  expect(row('rows.1.extra').querySelector('.um-source').textContent).toBe('props');
});

test('a list that is closed to links says whether a member is open', () => {
  const closed = (key, sources) => records(key, { price: b.number('price', { sources }) }, { sources: ['props'] });
  show({ some: closed('some', ['props', 'url']), none: closed('none', ['props']) });
  expect(row('some').textContent).toContain('A link can change some settings of these items');
  expect(row('none').textContent).toContain('A link cannot change this setting.');
});

describe("a plain list's items", () => {
  const schema = { words: b.list('words', { defaultValue: ['a', 'b', 'c'], maxItems: 4 }) };
  const pressEnter = (input, options) => fireEvent.keyDown(input, { key: 'Enter', ...options });

  test("keep their inputs' state through a removal and Back", async () => {
    show(schema, '', { controls: { string: Stateful } });
    click('Remove Words 1');
    expect(states()).toEqual(['b', 'c']);
    await goBackTo('');
    expect(states()).toEqual(['a', 'b', 'c']);
  });

  test('get one more with Enter, up to maxItems', async () => {
    show(schema);
    pressEnter(screen.getByLabelText('Words 3'), { isComposing: true });
    expect(screen.queryByLabelText('Words 4')).toBeNull();
    pressEnter(screen.getByLabelText('Words 3'));
    const added = screen.getByLabelText('Words 4');
    fireEvent.change(document.activeElement, { target: { value: 'd' } });
    await lands('?words=a,b,c,d');
    pressEnter(added);
    expect([document.activeElement, screen.queryByLabelText('Words 5')]).toEqual([added, null]);
  });
});
