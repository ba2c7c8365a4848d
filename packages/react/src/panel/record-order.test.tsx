// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder as b, objectLookup, propsLookup, records } from '@unmarshal/core';
import { ConfigProvider, configurable, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { box, click, copied, lands, messages, reset, row, show, titles, type } from '../../test/panel.tsx';

afterEach(cleanup);

const members = { slug: b.string('slug'), price: b.number('price'), pin: b.string('pin', { secret: true }) };
const schema = { plans: records('plans', members, { id: 'slug' }) };
const plans = [
  { slug: 'free', price: 0, pin: '4711' },
  { slug: 'pro', price: 29, pin: '4712' },
];
const fromProps = { lookup: propsLookup({ plans }) };

test('a member is written by its id, which replaces its index and outlasts a new id', async () => {
  show(schema, 'plans.1.price=5', fromProps);
  expect(row('plans.1.price').querySelector('code').textContent).toBe('plans.pro.price');
  type('plans.1.slug', 'plus');
  type('plans.1.price', '39');
  await lands('?plans.pro.slug=plus&plans.pro.price=39');
  reset('plans.1.slug');
  await lands('?plans.pro.price=39');
  fireEvent.change(screen.getByRole('searchbox'), { target: { value: 'plans.pro.price' } });
  expect(titles()).toEqual(['free', 'pro']);
});

test.each([
  [['7', '8'], '?plans.@8.price=1'],
  [['a', 'v1.2'], '?plans.1.price=1'],
  [['a', 'a'], '?plans.1.price=1'],
  [['a', undefined], '?plans.1.price=1'],
])('with the ids %j, the second price is %s', async (slugs, query) => {
  show(schema, '', { lookup: propsLookup({ plans: slugs.map((slug) => ({ slug })) }) });
  type('plans.1.price', '1');
  await lands(query);
});

test('a move writes one key, and moving back removes it', async () => {
  show(schema, 'hero.plans.pro.price=39', { ...fromProps, scope: 'hero' });
  click('Move pro up');
  await lands('?hero.plans.pro.price=39&hero.plans..order=pro,free');
  expect(box('plans.0.price').value).toBe('39');
  click('Move pro down');
  await lands('?hero.plans.pro.price=39');
  click('Remove pro');
  await lands('?hero.plans..order=-pro');
  reset('plans');
  await lands('');
});

test('a duplicate is edited apart from its original, and a new record can be moved', async () => {
  show(schema, 'plans.pro.price=39&plans.pro.pin=4713', fromProps);
  click('Duplicate pro');
  type('plans.1.price', '40');
  type('plans.2.slug', 'max');
  click('Add to Plans');
  type('plans.3.slug', 'team');
  click('Move team up');
  expect([titles(), box('plans.3.price').value]).toEqual([['free', 'pro', 'team', 'max'], '39']);
  expect(new URL(await copied('Copy link')).search).toBe(
    '?plans.pro.price=40&plans..order=free,pro,new:1,pro:2&plans.pro:2.price=39&plans.pro:2.slug=max&plans.new:1.slug=team',
  );
});

test.each(['plans.gone.price=1', 'plans..order=gone'])('%s is shown at the list, which can reset it', async (query) => {
  show(schema, query, fromProps);
  expect(messages('plans')).toEqual([expect.stringContaining('no record has the slug "gone"')]);
  reset('plans');
  await lands('');
});

const byIndex = { plans: records('plans', members, { defaultValue: plans }) };

function SavingPage({ onSave }) {
  const [saved, setSaved] = useState(() => objectLookup({}));
  function save(values) {
    onSave(values);
    setSaved(objectLookup(values));
  }
  return (
    <ConfigProvider overrides={urlLookup()} lookup={saved}>
      <ConfigPanel schema={byIndex} onSave={save} />
    </ConfigProvider>
  );
}

test('Save gets the records in their new order, and the order leaves the link once they are read back', async () => {
  const onSave = vi.fn();
  history.pushState(null, '', '/?utm=1&plans..order=1,0&plans.1.price=39');
  render(<SavingPage onSave={onSave} />);
  await act(async () => click('Save'));
  expect(onSave.mock.calls).toEqual([
    [
      {
        plans: [
          { slug: 'pro', price: 39 },
          { slug: 'free', price: 0 },
        ],
      },
    ],
  ]);
  await lands('?utm=1');
  expect([titles(), box('plans.0.price').value]).toEqual([['pro', 'free'], '39']);
});

test('the order stays in the link if nothing reads the saved values', async () => {
  show(schema, 'plans..order=pro,free', { ...fromProps, onSave() {} });
  await act(async () => click('Save'));
  await lands('?plans..order=pro,free');
});

test('undeclared members travel with their record', () => {
  const Table = vi.fn(() => null);
  const Configurable = configurable(Table, schema);
  const given = plans.map((plan) => ({ ...plan, checkout: Symbol(plan.slug) }));
  history.pushState(null, '', '/?plans..order=pro,pro:2,new:1&plans.pro:2.price=1');
  render(
    <ConfigProvider overrides={urlLookup()}>
      <Configurable plans={given} />
    </ConfigProvider>,
  );
  expect(Table.mock.lastCall[0].plans).toEqual([given[1], { ...given[1], price: 1 }, {}, given[0]]);
});
