// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { builder as b, defineSchema, propsLookup, records } from '@unmarshal/core';
import { ConfigProvider, urlLookup } from '@unmarshal/react';
import { ConfigPanel } from '@unmarshal/react/panel';
import { afterEach, describe, expect, test } from 'vitest';
import { box, click, everything, lands, messages, row, show, type } from '../../test/panel.tsx';
import { rest } from '../../test/write-clock.ts';

afterEach(cleanup);

const schema = {
  title: b.string('title', { defaultValue: 'Hi' }),
  kind: b.string('kind', { of: ['bar', 'line'], defaultValue: 'bar' }),
  size: b.number('size', { defaultValue: 5, max: 50 }),
  ink: b.color('ink'),
  values: b.list('values', { item: 'number', defaultValue: [1, 2] }),
  source: b.url('source'),
  pages: b.list('pages', { item: 'url' }),
  plan: b.string('plan', { sources: ['props'] }),
  rows: records(
    'rows',
    { slug: b.string('slug'), price: b.number('price') },
    { id: 'slug', defaultValue: [{ slug: 'a' }] },
  ),
};
const warnings = () => document.querySelectorAll('.um-message').length;
async function address() {
  await rest();
  return location.search + location.hash;
}

describe('a rejected value in the link', () => {
  test.each([
    ['values', 'values=10,20,3O,40', '10,20,3O,40', '10,20,30,40', '?values=10,20,30,40'],
    ['size', 'size=1O', '1O', '10', '?size=10'],
    ['size', 'SIZE=99', '99', '9', '?size=9'],
    ['ink', 'ink=blu', 'blu', 'blue', '?ink=blue'],
    ['rows.0.price', 'rows.a.price=9x', '9x', '9', '?rows.a.price=9'],
    ['rows', 'rows=[{"slug":"b"}', '[{"slug":"b"}', '[{"slug":"b"}]', '?rows=&rows.0.slug=b'],
  ])('%s shows the text of %s, ready to correct', async (path, query, shown, corrected, after) => {
    show(schema, query);
    const input = box(path);
    expect([input.value, input.getAttribute('aria-invalid')]).toEqual([shown, 'true']);
    type(path, corrected);
    await lands(after);
    expect([input.isConnected, input.value, warnings()]).toEqual([true, corrected, 0]);
  });

  test('is not shown if it is outside the scope, or may contain a secret', () => {
    const keys = records('keys', { pin: b.number('pin', { secret: true }) });
    show({ size: schema.size, keys }, 'size=1O&hero.keys=[{"pin":4711}', { scope: 'hero' });
    expect(box('size').value).toBe('5');
    expect(everything()).not.toContain('4711');
  });
});

describe('values that break a rule', () => {
  const ranged = defineSchema(
    { low: b.number('low'), high: b.number('high'), steps: b.list('steps', { item: 'number', defaultValue: [1] }) },
    {
      rules: [
        { on: ['low', 'high'], check: ({ low = 0, high = 99 }) => low < high || 'too high' },
        { on: ['steps'], check: ({ steps }) => !steps.includes(13) || 'unlucky' },
      ],
    },
  );

  test('stay in their boxes, and an emptied box removes its value', async () => {
    show(ranged);
    type('high', '10');
    type('low', '90');
    fireEvent.blur(box('low'));
    expect([box('low').value, box('high').value]).toEqual(['90', '10']);
    expect(messages('high')).toEqual([expect.stringContaining('too high')]);
    type('high', '');
    await lands('?low=90');
  });

  test("stay in a list's items, which an edit starts from", async () => {
    show(ranged, 'steps=4,13,6');
    expect(screen.getByLabelText('Steps 2').value).toBe('13');
    click('Remove Steps 2');
    await lands('?steps=4,6');
  });
});

describe('a warning about the link', () => {
  const [FIX, REMOVE] = ['Fix the link', 'Remove the ignored part'];

  test.each([
    ['utm=a+b%20c&titel=Hello&x#top', 'Change to title', '?utm=a+b%20c&title=Hello&x#top'],
    ['title=Old&titel=New', 'Change to title', '?title=New'],
    ['utm=1&titel=Hello#top', REMOVE, '?utm=1#top'],
    ['rows.a.prise=3', 'Change to rows.a.price', '?rows.a.price=3'],
    ['rows.gold.price=3&utm=1', REMOVE, '?utm=1'],
    ['rows.5.price=3&utm=1', REMOVE, '?utm=1'],
    ['title=R&D&debug&utm=1', FIX, '?title=R%26D&debug&utm=1'],
    ['title=A&B&C', FIX, '?title=A%26B%26C'],
    ['title=Salt & pepper&size=3', FIX, '?title=Salt%20%26%20pepper&size=3'],
    ['title=R&D&utm=1', REMOVE, '?title=R&utm=1'],
    ['title=Sales #1&kind=line', FIX, '?title=Sales%20%231&kind=line'],
    ['title=Sales #1&kind=line', REMOVE, '?title=Sales%20'],
    ['title=Sales#top&kind=line&token=1', FIX, '?title=Sales&kind=line#top&token=1'],
    ['utm=1#top?size=3', FIX, '?utm=1&size=3#top'],
    ['title=Hi;size=3', FIX, '?title=Hi&size=3'],
    ['utm=1?size=3', FIX, '?utm=1&size=3'],
    ['utm=1?size=3', REMOVE, '?utm=1'],
    ['size=3?kind=line', FIX, '?size=3&kind=line'],
    ['title=Hi\\&size=3', FIX, '?title=Hi&size=3'],
    ['ink=#ff0000', FIX, '?ink=%23ff0000'],
    ['size=1&utm=1&utm=2&size=2', FIX, '?utm=1&utm=2&size=2'],
    ['size=1&SIZE=2', REMOVE, '?size=1'],
    ['source=www.example.com/a,b', FIX, '?source=https://www.example.com/a,b'],
    ['pages=/a,example.com/b', FIX, '?pages=/a,https://example.com/b'],
    ['plan=pro&utm=1', REMOVE, '?utm=1'],
  ])('%s goes with one click on "%s"', async (query, name, after) => {
    show(schema, query);
    click(name);
    expect([await address(), warnings()]).toEqual([after, 0]);
  });

  const strays = ['titel=Hello', 'title=R&D', 'title=Sales #1&kind=line'];

  test.each(strays)('%s goes when the title is typed again', async (query) => {
    show(schema, `utm=1&${query}`);
    type('title', 'New');
    expect([await address(), warnings()]).toEqual(['?utm=1&title=New', 0]);
  });

  test.each([...strays, 'title=Hi;size=3', 'rows.a.prise=3'])('%s goes with Reset all', async (query) => {
    show(schema, `utm=1&${query}`);
    click('Reset all');
    expect([await address(), warnings()]).toEqual(['?utm=1', 0]);
  });

  test('stays when another setting is edited', async () => {
    show(schema, 'titel=Hello');
    type('size', '7');
    await lands('?titel=Hello&size=7');
  });

  test('Reset all leaves the keys that other code may read', async () => {
    show(schema, 'titel=All&plan=pro&hero.titel=One&other.titel=Two#top', { scope: 'hero' });
    click('Reset all');
    expect(await address()).toBe('?titel=All&plan=pro&other.titel=Two#top');
  });

  test("is fixed in a hash router's query", async () => {
    history.pushState(null, '', '/?titel=Page#/chart?titel=Hello');
    render(
      <ConfigProvider overrides={urlLookup({ hash: true })} onIssue={() => {}}>
        <ConfigPanel schema={schema} />
      </ConfigProvider>,
    );
    click('Change to title');
    expect(await address()).toBe('?titel=Page#/chart?title=Hello');
  });
});

describe('an emptied `or`', () => {
  const either = (options) => ({ title: b.or(b.string('title', options), b.string('heading')) });

  test.each([
    ['a default', either({ defaultValue: 'Hi' }), undefined],
    ['a prop', either(), propsLookup({ title: 'Hi' })],
  ])('says why it cannot be empty over %s', async (_, schema, lookup) => {
    show(schema, '', { lookup });
    for (const text of ['H', '']) type('title', text);
    fireEvent.blur(box('title'));
    await lands('');
    expect(box('title').value).toBe('');
    expect(messages('title')).toEqual([expect.stringMatching(/^title is "", but expects a value\. Using .*"Hi"\.$/)]);
  });

  test('is unset if nothing else sets it', async () => {
    show(either(), 'heading=Hi');
    type('title', '');
    fireEvent.blur(box('title'));
    await lands('');
    expect([box('title').value, row('title').querySelector('.um-message')]).toEqual(['', null]);
  });
});

test.each([
  ['rejected', ['1', '100']],
  ['changed back', ['1', '']],
])('typing that is %s leaves no history entry that changes nothing', async (_, texts) => {
  show(schema);
  const { length } = history;
  for (const text of texts) {
    type('size', text);
    await rest();
  }
  fireEvent.blur(box('size'));
  await lands('');
  type('kind', '1');
  await lands('?kind=line');
  expect(history.length).toBe(length + 1);
});

test('typing that is undone before it reaches the link does not cost the next edit its history entry', async () => {
  show(schema);
  const { length } = history;
  for (const text of ['1', '100']) type('size', text);
  fireEvent.blur(box('size'));
  await lands('');
  type('kind', '1');
  await lands('?kind=line');
  expect(history.length).toBe(length + 1);
});
