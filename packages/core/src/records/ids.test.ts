import {
  builder as b,
  defineSchema,
  explain,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  toUrl,
} from '@unmarshal/core';
import { createResolver, editUrl } from '@unmarshal/core/bindings';
import { describe, expect, test } from 'vitest';

const members = {
  slug: b.string('slug'),
  price: b.number('price', { defaultValue: 0 }),
  pin: b.string('pin', { secret: true }),
};
const listOf = (options = {}, own = members) => ({ plans: records('plans', own, { id: 'slug', ...options }) });
const propsOf = (slugs) => propsLookup({ plans: slugs.map((slug) => ({ slug, pin: `pin-${slug}` })) });
const SLUGS = ['free', 'pro', 'team'];
const show = ({ plans }) => plans.map(({ slug = '?', price }) => slug + (price ? `=${price}` : '')).join(' ');

function read(query, slugs = SLUGS, schema = listOf()) {
  const lookup = typeof query === 'string' ? queryLookup(query) : objectLookup(query);
  const { config, issues } = explain([lookup, propsOf(slugs)], schema);
  return [show(config), ...issues.map(({ message }) => message)];
}

describe('an id', () => {
  test.each([
    'plans.pro.price=39',
    'Plans[pro][Price]=39',
    'plans.@pro.price=39',
    'plans.pro={"slug":"pro","price":39}',
  ])('%s names its record wherever that is', (query) => {
    expect(read(query)).toEqual(['free pro=39 team']);
    expect(read(query, ['starter', ...SLUGS])).toEqual(['starter free pro=39 team']);
  });

  test.each([
    ['plans.Pro+Plus.price=1', ['Pro Plus', 'pro plus'], ['Pro Plus=1 pro plus']],
    ['plans.@1.price=1', ['1', '0'], ['1=1 0']],
    ['plans.@@a.price=1', ['a', '@a'], ['a @a=1']],
    ['plans.__proto__.price=1', ['a', '__proto__'], ['a __proto__=1']],
    ['plans.order.price=1&plans.new.price=2', ['new', 'order'], ['new=2 order=1']],
    ['plans.a.slug=b&plans.b.slug=a&plans.a.price=1', ['a', 'b'], ['b=1 a']],
    ['plans.0.price=1&plans.a.slug=c', ['a'], ['c=1']],
    [
      'plans.1.price=1',
      ['1', '0'],
      ['1 0=1', 'plans.1.price is read as the index 1: for the record with that id, write @1.'],
    ],
    ['plans.PRO.price=1', ['pro'], ['pro', 'plans.PRO.price is ignored, as no record has the slug "PRO".']],
    ['plans.v1.2.price=1', ['v1.2'], ['v1.2', 'plans.v1.2.price is ignored, as no record has the slug "v1".']],
    ['plans.a.price=1', ['a', 'a'], ['a a', 'plans.a.price is ignored, as several records have the slug "a".']],
    ['plans.x.pin=4711&plans.a.price=1', ['a'], ['a=1', 'plans.x.pin is ignored, as no record has the slug "x".']],
    [
      'plans.a.price=2&plans.0.price=1',
      ['a'],
      ['a=2', 'plans.a.price is repeated with different values: the last is used.'],
    ],
  ])('%s over %j', (query, slugs, expected) => {
    expect(read(query, slugs)).toEqual(expected);
  });

  test.each([
    [{ 'plans.pro.price': 39 }, 'free pro=39 team'],
    [{ plans: { pro: { price: 39 }, 0: { price: 1 } } }, 'free=1 pro=39 team'],
    [{ plans: { 'pro.price': 39, '.order': 'team' } }, 'team free pro=39'],
    [{ 'plans..order': ['pro', 'pro:2', '-free'], plans: { 'pro:2': { price: 1 } } }, 'pro pro=1 team'],
    [{ plans: { slug: 'one', price: 1 } }, 'one=1'],
  ])('%j is read from an object, even if the schema has its own price and order', (values, expected) => {
    const schema = { ...listOf(), price: b.number('cost'), order: b.string('sort') };
    expect(read(values, SLUGS, schema)).toEqual([expected]);
  });

  test('may be a number, and closed to links', () => {
    const schema = listOf({}, { ...members, slug: b.number('slug', { sources: ['props'] }) });
    expect(read('plans.@102.price=5', [101, 102], schema)).toEqual(['101 102=5']);
  });

  test('must be a member that is not secret', () => {
    expect(() => explain([], listOf({ id: 'pin' }))).toThrow('plans: the id pin cannot be secret');
    expect(() => explain([], listOf({ secret: true }))).toThrow('cannot be secret');
    expect(() => explain([], listOf({ id: 'slg' }))).toThrow(/plans: id .*name of a member/);
  });

  test("does not take another field's key", () => {
    const schema = { ...listOf(), total: b.number('plans.sum.price') };
    expect(read('plans.sum.price=1', ['sum'], schema)).toEqual(['sum']);
    expect(read('plans.@sum.price=1', ['sum'], schema)).toEqual(['sum=1']);
  });

  test('works under a namespace and a scope, and in a nested list', () => {
    const plans = [{ slug: 'a' }, { slug: 'b' }];
    const shops = records(
      'shops',
      { city: b.string('city'), ...listOf() },
      { id: 'city', defaultValue: [{ city: 'Oslo', plans }] },
    );
    const link = queryLookup('ns.shops.Oslo.plans..order=b,a&hero.ns.shops.Oslo.plans.a.price=3');
    const { config } = createResolver(['hero.', ''])([link], defineSchema({ shops }, { namespace: 'ns' }));
    expect(show(config.shops[0])).toBe('b a=3');
  });
});

describe('the order key', () => {
  test.each([
    ['plans..order=team,free,pro', 'team free pro'],
    ['plans..order=2,0,1&plans.0.price=1', 'team free=1 pro'],
    ['plans..order=team', 'team free pro'],
    ['plans..order=-pro', 'free team'],
    ['plans..order=', 'free pro team'],
    ['plans..order=pro,pro:2&plans.pro.price=1', 'pro=1 pro free team'],
    ['plans..order=pro,pro:2&plans.pro:2.price=2', 'pro pro=2 free team'],
    ['plans..order=new:1&plans.new:1.slug=x', 'x free pro team'],
    ['plans..order=3&plans.3.slug=x', 'x free pro team'],
  ])('%s gives %s', (query, expected) => {
    expect(read(query)).toEqual([expected]);
  });

  test('keeps the secret of each record, and shows a record that was inserted later', () => {
    const link = queryLookup('plans..order=team,team:2,free,-pro');
    const { config, origins } = explain([link, propsOf(['starter', ...SLUGS])], listOf());
    expect(config.plans.map(({ pin }) => pin)).toEqual(['pin-team', 'pin-team', 'pin-free', 'pin-starter']);
    expect(origins.plans.source).toBe('url');
  });

  test.each([
    ['gone,team', {}, 'team free pro=1', 'has "gone", which is skipped, as no record has the slug "gone".'],
    ['7,2', {}, 'team free pro=1', 'has "7", which is skipped, as no record has the index 7.'],
    ['team,2', {}, 'team free pro=1', 'has "2", which is skipped, as that record is already named.'],
    ['team', { id: undefined }, 'free pro=1 team', 'has "team", which is skipped, as it is not an index.'],
    ['-free', { minItems: 3 }, 'free pro=1 team', 'is ignored, as it expects at least 3 items.'],
    ['new:1', { maxItems: 3 }, 'free pro=1 team', 'is ignored, as it expects at most 3 items.'],
  ])('%s with %j is an issue that loses nothing else', (order, options, list, message) => {
    expect(read(`plans..order=${order}&plans.1.price=1`, SLUGS, listOf(options))).toEqual([
      list,
      `plans..order ${message}`,
    ]);
  });

  test.each([[{}], [{ id: undefined }]])('is suggested for a key with one dot, with %j', (options) => {
    expect(read('plans.order=1,0', SLUGS, listOf(options))).toEqual([
      'free pro team',
      expect.stringContaining('plans..order'),
    ]);
  });

  test('is needed for the keys of a duplicate', () => {
    expect(read('plans.pro:2.price=1')).toEqual([
      'free pro team',
      'plans.pro:2.price is ignored, as plans..order does not add that record.',
    ]);
  });

  test("obeys the list's sources, even if a member is open", () => {
    const schema = listOf({ sources: ['props'] }, { ...members, price: b.number('price', { sources: ['url'] }) });
    expect(read('plans..order=-free&plans.pro.price=1', SLUGS, schema)).toEqual([
      'free pro=1 team',
      'plans..order cannot be set from url, so it is ignored.',
    ]);
  });

  test('is applied once if two lookups read the same link', () => {
    const query = 'plans..order=1,0&plans.0.price=1';
    const { config } = explain([queryLookup(query), queryLookup(query), propsOf(SLUGS)], listOf());
    expect(show(config)).toBe('pro free=1 team');
  });
});

test('toUrl removes these keys, and a link without secrets keeps them', () => {
  const link = '/?a=1&plans..order=pro,pro:2&plans.pro:2.price=1';
  expect(toUrl(`${link}&plans.pro.price=2`, listOf(), {})).toBe('/?a=1');
  const secrets = '&plans.pro.pin=1&plans.pro:2.pin=2&plans.gone.pin=3';
  expect(editUrl(link + secrets, listOf(), { remove: ({ secret }) => secret })).toBe(link);
});
