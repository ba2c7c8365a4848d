// @vitest-environment jsdom
import { act, cleanup, fireEvent } from '@testing-library/react';
import { builder as b, defineSchema, explain, image, records, sdkLookup } from '@unmarshal/core';
import { createElement } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { box, button, click, lands, messages, reset, row, show, type } from '../../../test/panel.tsx';
import { clickTool, footer, goBackTo, merge, readBack, showPage, status } from '../../../test/saving.tsx';

afterEach(() => {
  cleanup();
  sessionStorage.clear();
});

const PNG = 'data:image/png;base64,iVBORw0KGgo=';
const members = {
  slug: b.string('slug'),
  price: b.number('price'),
  logo: image('logo'),
  note: b.string('note', { tags: ['internal'] }),
  sku: b.string('sku', { sources: ['props', 'sdk'] }),
  local: b.string('local', { sources: ['props'] }),
  token: b.string('token', { secret: true }),
};
const schema = {
  title: b.string('title', { defaultValue: 'Hi' }),
  caption: b.string('caption'),
  kind: b.string('kind', { of: ['bar', 'line'], defaultValue: 'bar' }),
  radius: b.number('radius'),
  bold: b.boolean('bold'),
  tags: b.list('tags'),
  apiKey: b.string('key', { secret: true }),
  plans: records('plans', members, { id: 'slug' }),
  rows: records('rows', members),
};
const [free, pro] = [
  { slug: 'free', price: 0 },
  { slug: 'pro', price: 29 },
];
const clearSaved = (path) => fireEvent.click(row(path).querySelector('.um-clear'));

describe('changes', () => {
  test('has what the link sets, and no flag, prop, default, rejected value or secret', async () => {
    const flags = sdkLookup({ get: (key) => ({ kind: 'line' })[key] });
    const page = await showPage(schema, { flags, props: { bold: true }, query: 'title=A&radius=x&key=hush&utm=1' });
    await page.save();
    expect(page.calls).toEqual([{ values: { title: 'A', kind: 'line', bold: true }, changes: { title: 'A' } }]);
    await lands('?radius=x&key=hush&utm=1');
    expect([status(), footer()]).toEqual(['', expect.stringContaining('Save leaves them out')]);
    expect(row('kind').querySelector('.um-clear')).toBeNull();
  });

  test('has the scope and the namespace, and leaves other scopes alone', async () => {
    const query = 'a.c.title=A&c.radius=1&b.c.title=B';
    const page = await showPage(defineSchema(schema, { namespace: 'c' }), { scope: 'a', query });
    const { length } = history;
    await page.save();
    expect(page.changes()).toEqual({ 'a.c.title': 'A' });
    await lands('?c.radius=1&b.c.title=B');
    expect([status(), history.length]).toEqual(['Saved', length]);
  });

  test('is empty with nothing to save, and the status says so', async () => {
    const page = await showPage(schema);
    await page.save();
    expect([page.changes(), status()]).toEqual([{}, 'No changes to save']);
  });

  test.each([
    ['the store is refreshed', { mode: 'prompt' }],
    ['the store is never refreshed', { mode: 'late' }],
    ['props win over the store', { isBelowProps: true, props: { title: 'Prop' } }],
  ])("keeps another tab's later title if %s", async (_, options) => {
    const page = await showPage(schema, { query: 'title=A', ...options });
    await page.save();
    expect(page.config.title).toBe('A');
    page.stored = merge(page.stored, { title: 'B' });
    if (page.mode === 'prompt') await page.refresh();
    type('radius', '3');
    await page.save();
    expect([page.changes(), page.stored]).toEqual([{ radius: 3 }, { title: 'B', radius: 3 }]);
  });

  test('shows an entry from before the save as a change once someone has saved another value', async () => {
    const page = await showPage(schema, { query: 'title=A' });
    await page.save();
    await lands('');
    page.stored = { title: 'B' };
    await page.refresh();
    expect(status()).toBe('');
    goBackTo('?title=A');
    expect(status()).toBe('1 change to save');
  });
});

describe('clearing', () => {
  test.each([
    ['radius', 4],
    ['caption', 'Text'],
  ])('emptying %s gives null', async (path, value) => {
    const page = await showPage(schema, { stored: { [path]: value } });
    type(path, '');
    fireEvent.blur(box(path));
    expect([box(path).value, row(path).textContent]).toEqual(['', expect.stringContaining('will be cleared')]);
    await page.save();
    await lands('');
    expect([page.changes(), page.config[path], box(path).value]).toEqual([{ [path]: null }, undefined, '']);
    expect(status()).toBe('Saved');
  });

  test('a switch, a select and lists have a button, whose effect survives a reload and can be reset', async () => {
    const stored = { bold: true, kind: 'line', tags: ['a'], plans: [free, pro], 'plans..order': 'pro', title: 'T' };
    await showPage(schema, { stored });
    for (const path of Object.keys(schema).filter((name) => name in stored)) clearSaved(path);
    reset('title');
    await lands('?kind..clear=1&bold..clear=1&tags..clear=1&plans..clear=1');
    cleanup();
    const page = await showPage(schema, { stored, query: location.search.slice(1) });
    expect(document.querySelector('.um-message')).toBeNull();
    await page.save();
    await lands('');
    expect([page.stored, status()]).toEqual([{ title: 'T' }, 'Saved']);
  });

  test.each([
    [{ stored: { plans: [pro] } }, { plans: [{ slug: 'pro' }] }],
    [{ stored: { 'plans.pro.price': 1 }, props: { plans: [pro] } }, {}],
  ])('emptying a saved member removes it from %j', async (options, stored) => {
    const page = await showPage(schema, options);
    type('plans.0.price', '');
    expect(messages('plans')).toEqual([]);
    await page.save();
    await lands('');
    expect(page.stored).toEqual(stored);
  });

  test('there is no button without onSave', () => {
    show(schema, '', { lookup: sdkLookup({ get: (key) => ({ bold: true })[key] }) });
    expect(document.querySelector('.um-clear')).toBeNull();
  });
});

describe('a list of records', () => {
  const rich = { ...pro, logo: PNG, note: 'n', sku: 's' };

  test("is saved whole if it is the store's, with all that the panel does not show", async () => {
    const own = { ...rich, extra: [1] };
    const page = await showPage(schema, {
      stored: { plans: [free, own] },
      query: 'plans..order=pro&plans.pro.price=39',
    });
    await page.save();
    const plans = [{ ...own, price: 39 }, free];
    expect([page.changes(), page.calls[0].values.plans]).toEqual([{ plans }, plans]);
    expect(page.config.plans[0]).toEqual({ ...rich, price: 39 });
    await lands('');
  });

  test('keeps internal members and imported images in values, which read back, but no secret', async () => {
    const page = await showPage(schema, { props: { plans: [{ ...rich, token: 'hush' }] }, query: 'title=A' });
    await page.save();
    const [{ values, changes }] = page.calls;
    expect([values.plans, changes]).toEqual([[rich], { title: 'A' }]);
    expect(explain(await readBack(values), schema)).toMatchObject({ config: { plans: [rich] }, issues: [] });
  });

  test('from props is saved whole if nothing is lost', async () => {
    const page = await showPage(schema, {
      props: { plans: [free, { ...pro, note: 'n' }] },
      query: 'plans..order=-free',
    });
    await page.save();
    expect(page.changes()).toEqual({ plans: [{ ...pro, note: 'n' }] });
  });

  test.each([
    { token: 'hush' },
    { local: 'x' },
    { logo: PNG },
    { logo: '/assets/pro-1a2b.png' },
    { checkout: 'price_1' },
    { icon: createElement('b') },
    { onPick() {} },
  ])('from props is saved as edits if it has %o', async (extra) => {
    const props = { plans: [free, { ...pro, ...extra }] };
    const page = await showPage(schema, { props, query: 'plans..order=pro&plans.pro.price=39&plans.free.price=1' });
    await page.save();
    expect(page.changes()).toEqual({ 'plans..order': 'pro,free', 'plans.pro.price': 39, 'plans.free.price': 1 });
    await lands('');
    clickTool('plans', 1, 'remove');
    await page.save();
    expect(page.changes()).toEqual({ 'plans..order': '-free', 'plans.free.price': null });
    expect(page.wrapped.plans).toEqual([{ ...pro, ...extra, price: 39 }]);
  });

  test("is saved as edits if it is a flag's, or if the store's has a secret", async () => {
    const flags = sdkLookup({ get: (key) => ({ rows: [free] })[key] });
    const stored = { plans: [{ ...pro, token: 'hush' }] };
    const page = await showPage(schema, { flags, stored, query: 'rows.0.price=1&plans.pro.price=2' });
    await page.save();
    expect(page.changes()).toEqual({ 'rows.0.price': 1, 'plans.pro.price': 2 });
    expect(JSON.stringify(page.calls)).not.toContain('hush');
  });

  test('inside a record is saved with its own order and edits', async () => {
    const nested = { menus: records('menus', { name: b.string('name'), rows: schema.rows }) };
    const menus = [{ name: 'A' }, { name: 'B', rows: [free, pro], onOpen() {} }];
    const page = await showPage(nested, { props: { menus }, query: 'menus..order=1&menus.1.rows..order=1' });
    await page.save();
    await lands('');
    type('menus.0.rows.0.price', '5');
    await page.save();
    await lands('');
    expect(page.stored).toEqual({ 'menus..order': '1,0', 'menus.1.rows..order': '1,0', 'menus.1.rows.1.price': 5 });
  });

  test('is not reordered twice by a reload before the store is refreshed', async () => {
    const before = await showPage(schema, { stored: { rows: [free, pro] }, query: 'rows..order=1,0', mode: 'late' });
    await before.save();
    cleanup();
    const page = await showPage(schema, { stored: before.stored, query: 'rows..order=1,0' });
    await lands('');
    expect(page.config.rows).toEqual([pro, free]);
  });

  test("keeps another tab's edit of another record, and stops if the indices have changed", async () => {
    const page = await showPage(schema, { stored: { rows: [free, pro] }, query: 'rows.0.price=1' });
    page.stored = { rows: [free, { ...pro, price: 2 }] };
    await page.save();
    expect(page.stored.rows.map(({ price }) => price)).toEqual([1, 2]);
    type('rows.0.price', '3');
    page.stored = { rows: page.stored.rows.toReversed() };
    await page.save();
    expect([page.calls.length, footer()]).toEqual([1, expect.stringContaining('has rearranged the list')]);
  });

  test('keeps its hidden members when the only key of an added record is reset', async () => {
    const page = await showPage(schema, { props: { rows: [rich] }, query: 'rows.1.price=5' });
    reset('rows.1.price');
    await lands('?rows.1=');
    expect(page.config.rows).toEqual([rich, {}]);
  });
});

describe('the status', () => {
  test('"Saved" goes beside rejected text, and a failure goes after Reset all', async () => {
    const page = await showPage(schema, { query: 'title=A' });
    await page.save();
    type('radius', 'x');
    expect(status()).toBe('');
    type('radius', '1');
    page.mode = 'failing';
    await page.save();
    expect(footer()).toContain('Your changes are still here');
    click('Reset all');
    expect(footer()).not.toContain('still here');
  });

  test('an edit made during a save stays unsaved', async () => {
    const page = await showPage(schema, { query: 'title=A&radius=1', mode: 'held' });
    await page.save();
    type('title', 'B');
    page.mode = 'prompt';
    await act(async () => page.held[0]());
    await lands('?title=B');
    expect(status()).toBe('1 change to save');
  });

  test('a save that hangs frees the button, and its late answer does not claim that a later value is saved', async () => {
    const page = await showPage(schema, { query: 'title=A', mode: 'held' });
    await page.save();
    expect(button('Save').getAttribute('aria-disabled')).toBe('true');
    await act(() => vi.advanceTimersByTimeAsync(15_000));
    expect(footer()).toContain('Could not save (no answer came)');
    type('title', 'B');
    page.mode = 'late';
    await page.save();
    expect(status()).toBe('Saved');
    await act(async () => page.held[0]());
    expect([page.stored, status()]).toEqual([{ title: 'A' }, '1 change to save']);
    await page.save();
    expect([page.stored, status()]).toEqual([{ title: 'B' }, 'Saved']);
  });
});

test('Back to an entry from before the save does not apply its order again', async () => {
  const page = await showPage(schema, { stored: { rows: [free, pro] }, query: 'rows..order=1,0' });
  type('rows.0.price', '39');
  await lands('?rows..order=1,0&rows.1.price=39');
  await page.save();
  await lands('');
  goBackTo('?rows..order=1,0');
  await lands('');
  expect(page.config.rows).toEqual([{ ...pro, price: 39 }, free]);
});
