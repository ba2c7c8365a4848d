import { builder as b, cssLength, explain, objectLookup, propsLookup } from '@unmarshal/core';
import { createStack, issuesOfSnapshot, readProps, same } from '@unmarshal/core/bindings';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const schema = {
  title: b.string('title', { defaultValue: 'Hi' }),
  size: b.or(b.number('size', { max: 9 }), b.string('named', { of: ['s'] }), b.number('old', { deprecated: true })),
  id: b.number('id', { required: true }),
  gone: b.boolean('gone', { deprecated: true }),
  closed: b.number('closed', { sources: ['object'] }),
  data: b.object('data'),
  tags: b.list('tags', { defaultValue: ['a'] }),
  look: b.holder({
    tint: b.color('tint', { defaultValue: 'red' }),
    edge: b.holder({ width: cssLength('width'), dashes: b.list('dashes') }),
  }),
};

const value = fc
  .constantFrom(undefined, null, '', 's', 'red', 1, 2, 99, true, '{', { a: 1 }, ['a'], ['b'])
  .map((one) => structuredClone(one));
const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
const each = (...names) => Object.fromEntries(names.map((name) => [name, value]));
const look = some({ tint: value, edge: some(each('width', 'dashes')) });
const props = some({
  ...each('title', 'size', 'id', 'gone', 'closed', 'data', 'tags', 'other'),
  look: fc.oneof(look, look, value),
});
const lookups = fc.array(
  some(each('title', 'size', 'old', 'id', 'closed', 'data', 'tags', 'tint', 'dashes')).map(objectLookup),
  { maxLength: 1 },
);

function expectKeptIdentities(next, last) {
  if (same(next, last)) expect(next).toBe(last);
  else if (Object.isFrozen(next) && typeof next === 'object' && next) {
    for (const name in next) expectKeptIdentities(next[name], last[name]);
  }
}

test('props laid over a stack give what the resolver gives, and keep identities', () => {
  const step = fc.tuple(props, fc.boolean(), fc.option(fc.tuple(lookups, lookups), { freq: 2 }));
  fc.assert(
    fc.property(fc.array(step, { minLength: 2, maxLength: 5 }), (steps) => {
      let stack = createStack();
      let [last, given] = [];
      for (const [next, isMerged, around] of steps) {
        if (around) stack = createStack({ overrides: around[0], lookups: around[1], prefixes: [''] }, stack);
        given = isMerged ? { ...next, ...given } : next;
        const snapshot = stack.readProps(schema, given, last);
        const { config, issues } = explain([stack.overrides, propsLookup(given), stack.lookups], schema);
        expect(snapshot.config).toStrictEqual(config);
        expect([snapshot.config, snapshot.config.look, snapshot.config.look.edge].every(Object.isFrozen)).toBe(true);
        expect(issuesOfSnapshot(snapshot, stack)).toEqual(issues);
        expect(readProps(schema, given).config).toStrictEqual(explain(propsLookup(given), schema).config);
        if (last) expectKeptIdentities(snapshot.config, last.config);
        last = snapshot;
      }
    }),
    { seed: 12, numRuns: 500 },
  );
});

test('an SDK below the props is not asked for what they set', () => {
  const read = vi.fn();
  const stack = createStack({ overrides: [], lookups: [{ source: 'sdk', read }], prefixes: [''] });
  stack.readProps({ a: b.number('a'), z: b.number('z') }, { a: 1 });
  expect(read.mock.calls.map(([key]) => key)).toEqual(['z']);
});
