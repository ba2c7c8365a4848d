import { builder as b, explain, queryLookup, records, unmarshal } from '@unmarshal/core';
import { defineLookup } from '@unmarshal/core/internal';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const schema = {
  title: b.string('title', { defaultValue: 'Hi' }),
  fontSize: b.number('font_size', { max: 9 }),
  size: b.or(b.number('size'), b.string('named', { of: ['s'] })),
  muted: b.boolean('muted'),
  tags: b.list('tags'),
  token: b.string('token', { secret: true }),
  old: b.number('old', { deprecated: true }),
  own: b.string('own', { parser: (text) => `<${text}>` }),
  top: b.holder({ tint: b.color('tint') }),
  bottom: b.holder({ tint: b.color('tint') }),
  series: records('series', { name: b.string('name') }),
};

const key = fc.constantFrom(
  ...['title', 'font_size', 'muted', 'tags', 'old', 'own', 'series', 'series.0.name', 'token', 'utm_source', 'titel'],
  ...['fontSize', 'Title', 'size', 'named', 'tint', 'top.tint', 'tags[]', 'tags[0]', 'amp;title', 't%69tle', ''],
);
const text = fc.constantFrom('=1', '=12', '=s', '=red', '=a,b', '=a+b', '=%5B%7B%7D%5D', '=', '=+', '', '=#fff', '=1?');
const query = fc
  .array(fc.tuple(key, text), { maxLength: 5 })
  .map((pairs) => `?${pairs.map((one) => one.join('')).join('&')}`);

/** A copy with its own `read` is read through its public methods. */
function withOwnRead(link) {
  const lookup = queryLookup(link);
  return { ...lookup, read: (...all) => lookup.read(...all) };
}

test('a link gives the same result through `open` and through the public methods', () => {
  fc.assert(
    fc.property(query, (link) => {
      expect(explain(queryLookup(link), schema)).toEqual(explain(withOwnRead(link), schema));
    }),
    { seed: 15, numRuns: 1000 },
  );
});

test('a copy of a link’s lookup is read through its own `read` and `keys`', () => {
  const lookup = queryLookup('?title=a&font_size=2');
  expect(unmarshal({ ...lookup, read: () => '3' }, schema)).toMatchObject({ title: '3', fontSize: 3 });
  expect(unmarshal({ ...lookup, keys: () => ['font_size'] }, schema)).toMatchObject({ title: 'Hi', fontSize: 2 });
});

test('a link for hundreds of flat settings gives a frozen config, and leaves the defaults alone', () => {
  const names = Array.from({ length: 300 }, (_, at) => `size_${at}`);
  const large = Object.fromEntries(names.map((name) => [name, b.number(name, { defaultValue: 1 })]));
  const defaults = Object.fromEntries(names.map((name) => [name, 1]));
  const config = unmarshal(queryLookup('?size_299=5'), large);
  expect(config).toEqual({ ...defaults, size_299: 5 });
  expect(Object.isFrozen(config)).toBe(true);
  expect(unmarshal(queryLookup(''), large)).toEqual(defaults);
});

test('`open` is called once for each resolution, with the open and the closed keys', () => {
  const open = vi.fn(() => ({ keys: () => ['title'], read: () => 'Hello' }));
  const own = { title: b.string('title'), token: b.string('token', { secret: true, sources: ['env'] }) };
  expect(explain(defineLookup({ source: 'cookie', open }), own).config).toEqual({ title: 'Hello' });
  expect(open).toHaveBeenCalledOnce();
  expect(open.mock.calls[0][0]).toMatchObject({
    schema: own,
    source: 'cookie',
    leaves: [{ key: 'title', containsSecret: false }],
    closedLeaves: [{ key: 'token', containsSecret: true }],
  });
});

test('a lookup’s warnings are looked for only when the issues are asked for', () => {
  const findWarnings = vi.fn(() => []);
  const lookup = defineLookup({ source: 'url', open: () => ({ read: () => undefined, findWarnings }) });
  unmarshal(lookup, schema);
  expect(findWarnings).not.toHaveBeenCalled();
  explain(lookup, schema);
  expect(findWarnings).toHaveBeenCalledExactlyOnceWith(['']);
});
