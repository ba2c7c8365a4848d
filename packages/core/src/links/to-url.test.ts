import { builder as b, explain, propsLookup, queryLookup, toQuery, toUrl, unmarshal } from '@unmarshal/core';
import { editUrl } from '@unmarshal/core/bindings';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';

const schema = {
  title: b.string('title', { defaultValue: 'Hi' }),
  size: b.number('size'),
  look: b.holder({
    tint: b.color('tint', { defaultValue: '#FFF' }),
    open: b.boolean('is_open', { keys: { url: 'o' } }),
  }),
  tags: b.list('tags', { defaultValue: ['a'] }),
  since: b.date('since'),
  href: b.url('href'),
  token: b.string('token', { secret: true }),
  api: b.string('api', { sources: ['props'] }),
};

test.each([
  [{ title: 'Hi', tags: ['a'], token: 'x', api: 'x' }, ''],
  [{ title: 'A & B', size: 0 }, 'title=A+%26+B&size=0'],
  [{ look: { tint: '#ff0000', open: false } }, 'tint=ff0000&o=false'],
  [{ tags: ['x', 'y z'] }, 'tags=x,y+z'],
  [{ tags: [] }, 'tags='],
  [{ tags: ['x,y'] }, 'tags=%5B%22x,y%22%5D'],
  [{ since: new Date('2025-03-14'), href: 'https://a.test/b' }, 'since=2025-03-14&href=https://a.test/b'],
  [{ title: 'half \ud83d' }, 'title=half+%EF%BF%BD'],
])('toQuery writes %j as %s', (values, query) => {
  expect(toQuery(schema, values)).toBe(query);
});

test.each([
  ['https://a.test/p', { size: 1 }, 'https://a.test/p?size=1'],
  [new URL('https://a.test/#top'), { size: 1 }, 'https://a.test/?size=1#top'],
  ['embed.html#top', { size: 1 }, 'embed.html?size=1#top'],
  ['/p?a=%7E+1&Size=9&size=8&b&title=x&token=t#f?x=1', { size: 1 }, '/p?a=%7E+1&size=1&b#f?x=1'],
  ['/p?bg=#fff&amp;tint=#000&b=2', {}, '/p?bg=%23fff&b=2'],
  ['/p?isOpen&tags[]=x', {}, '/p'],
  ['/p#face', { title: '' }, '/p?title=&#face'],
])('toUrl(%s, %j) is %s', (url, values, link) => {
  expect(toUrl(url, schema, values)).toBe(link);
});

test.each([...'.,:;!?_~*\'")]-@ '])('a link never ends in %j, which autolinkers drop', (mark) => {
  const title = `Back soon${mark}`;
  for (const link of [`?${toQuery(schema, { title })}`, toUrl('/p?a=1', schema, { title })]) {
    expect(link).toMatch(/title=Back\+soon%[\dA-F]{2}$/);
    expect(explain(queryLookup(link), schema)).toMatchObject({ config: { title }, issues: [] });
  }
});

test.each([
  ['/p', { values: { title: 'Hi.', size: 1 } }, '/p?title=Hi.&size=1'],
  ['/p#top', { values: { title: 'Hi.' } }, '/p?title=Hi.#top'],
  ['/p?title=Hi.&size=1', { remove: ({ path }) => path === 'size' }, '/p?title=Hi%2E'],
  ['/p?size=1&title=Hi!', { values: { size: 2 } }, '/p?size=2&title=Hi%21'],
  ['/p?other=a.&size=1', { remove: () => true }, '/p?other=a%2E'],
  ['/p?size=1&other=a.', { values: { size: 2 } }, '/p?size=2&other=a.'],
])('editing %s encodes only the end of the link: %#', (url, edit, link) => {
  expect(editUrl(url, schema, edit)).toBe(link);
});

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...' ,[]"#&=+%;?a1\n') }));
const hex = fc.stringMatching(/^#[0-9a-f]{6}$/);
const items = {
  string: text,
  number: fc.double({ noNaN: true, noDefaultInfinity: true }),
  boolean: fc.boolean(),
  color: fc.oneof(hex, fc.constantFrom('red', 'rgb(1, 2, 3)', 'var(--A)', 'color-mix(in srgb, red, rgb(1,2,3))')),
  url: fc.oneof(fc.webUrl({ withQueryParameters: true, withFragments: true }), text),
  date: fc.date({ noInvalidDate: true }),
  object: fc.dictionary(text, fc.jsonValue()).map((value) => JSON.parse(JSON.stringify(value))),
};
const kinds = [
  ...Object.entries(items).flatMap(([type, value]) => [
    [(key) => b[type](key), value],
    [(key) => b.list(key, { item: type }), fc.array(value, { maxLength: 3 })],
  ]),
  [(key) => b.color(key, { defaultValue: '#ABC' }), hex],
  [(key) => b.string(key, { of: ['a-b', 'a_b', '', ' c'] }), fc.constantFrom('a-b', 'a_b', '', ' c')],
  [(key) => b.or(b.number(key), b.string(`${key}2`), b.list(`${key}3`)), fc.oneof(items.number, text, fc.array(text))],
  [(key) => b.string(key, { parser: BigInt, serialize: String }), fc.bigInt()],
  [(key) => b.string(key, { validate: z.string().transform(Number) }), fc.integer()],
];
const keyFor = (at) => fc.constantFrom(`k${at}`, `é &=#?:/${at}`, `k${at}[]`, at === 0 ? '__proto__' : `${at}`);

test('a config comes back whole from its props and from its link', () => {
  const settings = kinds.map(([, value], at) => fc.tuple(keyFor(at), fc.option(value, { nil: undefined })));
  fc.assert(
    fc.property(fc.tuple(...settings), (drawn) => {
      const any = { box: b.holder(Object.fromEntries(drawn.map(([key], at) => [at, kinds[at][0](key)]))) };
      const config = unmarshal(propsLookup({ box: { ...drawn.map(([, value]) => value) } }), any);
      for (const lookup of [
        propsLookup(config),
        queryLookup(toQuery(any, config)),
        queryLookup(new URL(toUrl('https://a.test/?z#fade', any, config))),
      ]) {
        const result = explain(lookup, any);
        expect(result.config).toEqual(config);
        expect(result.issues).toEqual([]);
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test('a secret leaves the link however its key is spelt', () => {
  expect(toUrl('/?API_KEY=hush', { key: b.string('api_key', { secret: true, sources: ['env'] }) }, {})).toBe('/');
});

test.each([JSON.parse, (raw) => raw.split(',')])('a list is written as its own parser reads it: %#', (parser) => {
  const own = { tags: b.list('tags', { parser }) };
  expect(unmarshal(queryLookup(toQuery(own, { tags: ['a', 'b'] })), own).tags).toEqual(['a', 'b']);
});
