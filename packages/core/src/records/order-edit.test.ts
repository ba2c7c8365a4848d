import { builder as b, explain, propsLookup, queryLookup, records, toUrl } from '@unmarshal/core';
import {
  createOrderEdit,
  createResolver,
  editUrl,
  explainResolution,
  getLinkLists,
  isWithin,
  toLinkPaths,
  toLinkSegments,
  valueAt,
  withValueAt,
} from '@unmarshal/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const MAX_ITEMS = 6;
const IDS = [
  'a',
  'A',
  'new',
  'order',
  '0',
  '1',
  '-1',
  '@a',
  'v1.2',
  'a b',
  ' a',
  'a,b',
  'a:2',
  'é&=#%+',
  '',
  '__proto__',
];

function createSchema(id) {
  const own = {
    slug: b.string('slug'),
    price: b.number('price'),
    pin: b.number('pin', { secret: true }),
    owner: b.number('owner', { sources: ['props'] }),
  };
  const parts = records('parts', own, { id, maxItems: MAX_ITEMS, defaultValue: [] });
  return { plans: records('plans', { ...own, parts }, { id, maxItems: MAX_ITEMS }) };
}

const members = { slug: fc.constantFrom(...IDS), pin: fc.nat(), owner: fc.nat() };
const required = { requiredKeys: ['pin', 'owner'] };
const part = fc.record(members, required);
const plan = fc.record({ ...members, parts: fc.array(part, { maxLength: 3 }) }, required);
const operation = fc.record({
  kind: fc.constantFrom('price', 'slug', 'move', 'remove', 'duplicate', 'add'),
  inside: fc.option(fc.nat(), { freq: 2 }),
  from: fc.nat(),
  to: fc.nat(),
  slug: fc.constantFrom(...IDS),
});

/** Returns the new order, as `createOrderEdit` takes it. */
function getOrder({ kind, from, to }, length) {
  const order = [...Array(length).keys()];
  if (kind === 'add') order.push(length);
  else if (kind === 'duplicate') order.splice(from % length, 0, from % length);
  else {
    const taken = order.splice(from % length, 1);
    if (kind === 'move') order.splice(to % length, 0, ...taken);
  }
  return order;
}

const withoutPrototypes = (value) => JSON.parse(JSON.stringify(value));

test('any edits, moves, removals and duplications through a link equal the same operations on an array', () => {
  const inputs = fc.record({
    id: fc.constantFrom('slug', undefined),
    prefix: fc.constantFrom('', 'hero.'),
    start: fc.constantFrom('', 'plans.0.price=1', 'plans=&plans.0.slug=a&plans.1.slug=b', 'plans..order=new:1'),
    plans: fc.array(plan, { maxLength: 4 }),
    operations: fc.array(operation, { maxLength: 20, size: 'max' }),
  });
  fc.assert(
    fc.property(inputs, ({ id, prefix, start, plans, operations }) => {
      const schema = createSchema(id);
      const props = propsLookup({ plans });
      const resolve = (url) => createResolver([...new Set([prefix, ''])])([queryLookup(url), props], schema);
      let url = `/?utm=1&${start}`;
      let expected = withoutPrototypes(resolve(url).config);

      for (const operation of operations) {
        const { kind, inside, from, to, slug } = operation;
        const isInner = inside !== null && expected.plans.length > 0;
        const segments = isInner ? ['plans', `${inside % expected.plans.length}`, 'parts'] : ['plans'];
        const items = valueAt(expected, segments);
        if (items.length === 0 && kind !== 'add') continue;
        const lists = getLinkLists(resolve(url), prefix);
        let edit = {};
        if (kind === 'price' || kind === 'slug') {
          const path = [...segments, `${from % items.length}`, kind];
          const value = kind === 'price' ? to : slug;
          const remove = (target) => toLinkPaths(path, lists).some((one) => isWithin(target.path, one));
          edit = { member: { segments: toLinkSegments(path, lists), value }, remove };
          expected = withValueAt(expected, path, value);
        } else {
          const order = getOrder(operation, items.length);
          if (order.length > MAX_ITEMS) continue;
          edit = createOrderEdit(schema, lists, segments, order);
          const next = order.map((position) => items[position] ?? (isInner ? {} : { parts: [] }));
          expected = withValueAt(expected, segments, next);
        }
        url = editUrl(url, schema, { ...edit, prefix });
        const { config, issues } = explainResolution(resolve(url));
        expect(withoutPrototypes(config), url).toEqual(expected);
        // An index that is also another record's id gets a warning.
        expect(
          issues.filter(({ message }) => !message.includes('is read as the index')),
          url,
        ).toEqual([]);
      }
      if (!prefix) expect(toUrl(url, schema, {})).toBe('/?utm=1');
    }),
    { seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});

test('a removed record that the link added stays removed', () => {
  const schema = createSchema(undefined);
  let url = '?plans.0.price=0&plans.1.price=1&plans.2.price=2';
  const rearrange = (order) => {
    const lists = getLinkLists(createResolver()([queryLookup(url)], schema), '');
    url = editUrl(url, schema, createOrderEdit(schema, lists, ['plans'], order));
    return url;
  };
  expect(rearrange([0, 2])).toBe('?plans.0.price=0&plans.2.price=2&plans..order=-1&plans.1=');
  expect(rearrange([0])).toBe('?plans.0.price=0');
  expect(explain(queryLookup(url), schema).issues).toEqual([]);
});
