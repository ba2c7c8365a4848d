import {
  builder as b,
  defineSchema,
  explain,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  unmarshal,
} from '@unmarshal/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const sdk = (values) => ({ ...objectLookup(values), source: 'sdk' });
const closed = { sources: ['props', 'sdk'] };
const withinLimit = { on: ['count', 'limit'], check: ({ count, limit }) => count <= limit };
const fields = {
  count: b.number('count', { defaultValue: 1 }),
  limit: b.number('limit', { defaultValue: 100, ...closed }),
};
const blamed = ({ issues }) =>
  issues.filter(({ code }) => code === 'rule').map(({ source, path }) => `${source} ${path}`);

describe('a source cannot remove a value that it may not set', () => {
  const schema = defineSchema(fields, { rules: [withinLimit] });

  test('by setting another value of the rule', () => {
    const result = explain([propsLookup({ limit: 10 }), queryLookup('count=50')], schema);
    expect([result.config, blamed(result)]).toEqual([{ count: 1, limit: 10 }, ['url count']]);
  });

  test('when each source is closed to the other’s value', () => {
    const own = defineSchema({ ...fields, count: { ...fields.count, sources: ['url'] } }, { rules: [withinLimit] });
    const lookups = [propsLookup({ limit: 10 }), queryLookup('count=50')];
    expect(unmarshal(lookups, own)).toEqual({ count: 1, limit: 10 });
    expect(unmarshal([...lookups].reverse(), own)).toEqual({ count: 1, limit: 10 });
  });

  test.each([
    ['selecting a preset', { defaultValue: 'small' }, { large: { count: 50 } }, 1],
    ['deselecting a preset', { defaultValue: 'small' }, { small: { count: 5 } }, 50],
  ])('by %s', (_, options, presets, defaultValue) => {
    const own = defineSchema(
      { ...fields, count: b.number('count', { defaultValue }), size: b.string('size', options) },
      { presets: { size: presets }, rules: [withinLimit] },
    );
    const result = explain([propsLookup({ limit: 10 }), queryLookup('size=large')], own);
    expect([result.config.limit, blamed(result)]).toEqual([10, ['url size']]);
  });

  test('through a computed default', () => {
    const own = defineSchema(
      { ...fields, rows: b.number('rows', { defaultValue: 1 }) },
      { defaults: { count: ({ rows }) => rows * 2 }, rules: [withinLimit] },
    );
    expect(unmarshal([propsLookup({ limit: 10 }), queryLookup('rows=9')], own)).toEqual({
      count: 2,
      limit: 10,
      rows: 1,
    });
  });

  test('in a list that has a closed member', () => {
    const own = defineSchema(
      {
        active: b.number('active', { defaultValue: 0 }),
        tabs: records('tabs', { id: b.string('id', closed) }, { defaultValue: [{}, {}, {}] }),
      },
      { rules: [{ on: ['active', 'tabs'], check: ({ active, tabs }) => active < tabs.length }] },
    );
    const config = unmarshal([propsLookup({ tabs: [{ id: 'a' }] }), queryLookup('active=2')], own);
    expect(config).toEqual({ active: 0, tabs: [{ id: 'a' }] });
  });

  test('in a record of a closed list', () => {
    const members = {
      count: b.number('count', { defaultValue: 1, sources: ['url', 'sdk'] }),
      limit: b.number('limit', { defaultValue: 100 }),
    };
    const own = {
      rows: records('rows', defineSchema(members, { rules: [withinLimit] }), { defaultValue: [{}], ...closed }),
    };
    const config = unmarshal([sdk({ 'rows.0.limit': 10 }), queryLookup('rows.0.count=50')], own);
    expect(config.rows).toEqual([{ count: 1, limit: 10 }]);
  });

  test('by editing a list under another source’s edit', () => {
    const own = defineSchema(
      { rows: records('rows', fields, { defaultValue: [{}] }) },
      { rules: [{ on: ['rows'], check: ({ rows }) => rows.every(withinLimit.check) }] },
    );
    const config = unmarshal([sdk({ 'rows.0.limit': 10 }), queryLookup('rows.0.count=50')], own);
    expect(config.rows).toEqual([{ count: 1, limit: 10 }]);
  });

  test('and loses nothing if that value breaks the rule by itself', () => {
    const result = explain([propsLookup({ limit: -5 }), queryLookup('count=3')], schema);
    expect([result.config, blamed(result)]).toEqual([{ count: 3, limit: 100 }, ['props limit']]);
  });

  test('for any props and link, while every rule still holds', () => {
    const names = ['a', 'b', 'c', 'd'];
    const values = fc.dictionary(fc.constantFrom(...names), fc.integer({ min: 0, max: 9 }));
    const pairs = fc.array(fc.shuffledSubarray(names, { minLength: 2, maxLength: 2 }), { maxLength: 4 });
    fc.assert(
      fc.property(fc.subarray(names), pairs, values, values, (closedNames, ordered, props, link) => {
        const own = defineSchema(
          Object.fromEntries(
            names.map((name) => [name, b.number(name, { defaultValue: 5, ...(closedNames.includes(name) && closed) })]),
          ),
          {
            rules: ordered.map(([low, high]) => ({ on: [low, high], check: (config) => config[low] <= config[high] })),
          },
        );
        const alone = explain(propsLookup(props), own);
        const config = unmarshal([propsLookup(props), queryLookup(new URLSearchParams(link))], own);
        for (const [low, high] of ordered) expect(config[low]).toBeLessThanOrEqual(config[high]);
        if (alone.issues.length > 0) return;
        for (const name of closedNames) expect(config[name]).toBe(alone.config[name]);
      }),
      { seed: 19, numRuns: 3000 },
    );
  });
});

describe('the work grows about linearly', () => {
  const COUNT = 300;
  const names = Array.from({ length: COUNT }, (_, index) => `n${index}`);
  const byName = (create) => Object.fromEntries(names.map((name, index) => [name, create(name, index)]));
  const numbers = {
    base: b.number('base', { defaultValue: 0 }),
    ...byName((name) => b.number(name, { defaultValue: 0 })),
  };

  test.each([
    ['read one setting', () => 'base'],
    ['form a chain', (index) => names[index - 1] ?? 'base'],
  ])('in toQuery, with computed defaults that %s', (_, inputOf) => {
    let calls = 0;
    const defaults = byName((_, index) => (config) => {
      calls++;
      return config[inputOf(index)] + 1;
    });
    const schema = defineSchema(numbers, { defaults });
    for (const step of [COUNT, 2, 1]) {
      const props = Object.fromEntries(names.filter((_, index) => index % step === 0).map((name) => [name, -7]));
      const config = unmarshal(propsLookup(props), schema);
      calls = 0;
      const query = toQuery(schema, config);
      expect(calls).toBeLessThanOrEqual(3 * COUNT);
      expect(query).toBe(`${new URLSearchParams(props)}`);
    }
  });

  test('with many broken rules', () => {
    let calls = 0;
    const counted = (run) => (config) => {
      calls++;
      return run(config);
    };
    const schema = defineSchema(numbers, {
      defaults: byName(() => counted(({ base }) => base)),
      rules: names.map((name) => ({ on: [name], check: counted((config) => config[name] < 1) })),
    });
    const { config, issues } = explain(objectLookup(byName(() => 1)), schema);
    expect([config, issues.length]).toEqual([{ base: 0, ...byName(() => 0) }, COUNT]);
    expect(calls).toBeLessThanOrEqual(3 * COUNT);
  });
});

test('toQuery keeps one of two settings whose defaults read each other', () => {
  const schema = defineSchema(
    { width: b.number('width'), height: b.number('height') },
    { defaults: { width: ({ height }) => height * 2, height: ({ width }) => width / 2 } },
  );
  expect(toQuery(schema, { width: 8, height: 4 })).toBe('height=4');
});
