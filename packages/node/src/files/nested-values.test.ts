// The same nested values must read alike in every form.
import { join } from 'node:path';
import { builder as b, explain, objectLookup, propsLookup, queryLookup, records } from '@unmarshal/core';
import { fileLookup } from '@unmarshal/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { folder, from, save } from '../../test/sources.js';

const look = () => b.holder({ background: b.color('bg'), top: b.number('pad.top') });
const schema = {
  title: b.string('heading'),
  look: look(),
  series: records('series', { title: b.string('name'), look: look(), points: records('pts', { left: b.number('x') }) }),
};

function toMaps(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toMaps);
  if (typeof value !== 'object') return value;
  return new Map(Object.entries(value).map(([name, child]) => [name, toMaps(child)]));
}

function expectEveryForm(dir: string, values: object, expected: object): void {
  save(dir, 'a.json', JSON.stringify(values));
  save(dir, 'a.yaml', stringify(values));
  const lookups = {
    object: objectLookup(values),
    maps: objectLookup(toMaps(values)),
    json: fileLookup(join(dir, 'a.json')),
    yaml: fileLookup(join(dir, 'a.yaml')),
  };
  for (const [form, lookup] of Object.entries(lookups)) {
    const { config, issues } = explain(lookup, schema);
    expect({ form, config, issues }).toEqual({ form, config: expected, issues: [] });
  }
  const link = queryLookup(new URLSearchParams({ all: JSON.stringify([values]) }));
  const { config, issues } = explain(link, { all: records('all', schema) });
  expect({ config, issues }).toEqual({ config: { all: [expected] }, issues: [] });
}

test('a key inside its holder is read in a whole list', () => {
  const series = [{ look: { background: 'red' } }];
  expectEveryForm(folder(), { series: [{ look: { bg: 'red' } }] }, { look: {}, series });
});

test('every spelling of the same values reads alike', () => {
  const dir = folder();
  const looks = fc.record({ background: fc.constantFrom('red', 'blue'), top: fc.nat(9) });
  const title = fc.constantFrom('One', 'Two');
  const listOf = (record) => fc.array(record, { minLength: 1, maxLength: 2 });
  const series = listOf(fc.record({ title, look: looks, points: listOf(fc.record({ left: fc.nat(9) })) }));
  const configs = fc.record({ title, look: looks, series }, { noNullPrototype: true });

  const property = fc.property(configs, fc.gen(), (config, generate) => {
    const choose = <T>(...options: T[]) => generate(fc.constantFrom, ...options) as T;

    /** Lists each value under its key, its path or its key inside its holder. A list is whole or indexed. */
    function toEntries(values: object, fields: object, holders: string[] = []): [string, unknown][] {
      return Object.entries(fields).flatMap(([property, field]) => {
        const value = values[property];
        if (field.type === 'holder') return toEntries(value, field.children, [...holders, property]);
        const name = choose([field.name], [...holders, property], [...holders, field.name]).join('.');
        if (!field.members) return [[name, value]];
        const items = value.map((record) => toEntries(record, field.members));
        if (choose(true, false)) return [[name, items.map(nest)]];
        return items.flatMap((entries, index) => entries.map(([member, one]) => [`${name}.${index}.${member}`, one]));
      });
    }

    /** Turns some of the dots in each name into levels. `'series.0': { … }` is left out, as it replaces the record. */
    function nest(entries: [string, unknown][]): object {
      const root = {};
      for (const [name, value] of entries) {
        const levels = name
          .replace(/\.(?:(\d)\.)?/g, (_, at) => (at ? choose(`.${at}.`, `/${at}.`, `/${at}/`) : choose('.', '/')))
          .split('/');
        const last = levels.pop();
        const level = levels.reduce(
          (outer, inner) => Object.assign(outer, { [inner]: outer[inner] ?? {} })[inner],
          root,
        );
        level[last] = value;
      }
      return root;
    }

    expectEveryForm(dir, nest(toEntries(config, schema)), config);
  });
  fc.assert(property, { seed: 19, numRuns: 100 });
});

test('a Map can be a whole record, except in props', () => {
  const record = new Map([['name', 'One']]);
  for (const values of [{ series: [record] }, { series: record }, { 'series.0': record }]) {
    expect(explain(objectLookup(values), schema)).toMatchObject({ config: { series: [{ title: 'One' }] }, issues: [] });
  }
  expect(explain(propsLookup({ series: [record] }), schema).issues).toMatchObject([{ code: 'invalid' }]);
});

test("a member's path in a whole record also sets its deprecated alternative", () => {
  const size = b.or(b.number('px'), b.string('named', { deprecated: true }));
  const { config } = explain(objectLookup({ rows: [{ size: 'large' }] }), { rows: records('rows', { size }) });
  expect(config.rows).toEqual([{ size: 'large' }]);
});

test.each([
  [{ series: { 0: { look: { top: 1 }, pad: { top: 2 } } } }, 1],
  [{ series: [{ pad: { top: 2 }, look: { top: 1 } }] }, 1],
  [{ series: [{ look: { top: 1 }, 'pad.top': 2 }] }, 2],
])('a member that is set twice in %j is %i, with a warning', (values, top) => {
  for (const lookup of [objectLookup(values), from.yaml(stringify(values))]) {
    const { config, issues } = explain(lookup, schema);
    expect([config.series[0].look.top, issues]).toMatchObject([top, [{ severity: 'warning' }]]);
  }
});

describe('a large file', () => {
  const many = (toName: (index: number) => string) =>
    Object.fromEntries(Array.from({ length: 100_001 }, (_, index) => [toName(index), 1]));
  const read = (values: object) => explain(from.json(JSON.stringify({ ...values, heading: 'One' })), schema);

  test("may have any number of names that end in a setting's key", () => {
    const { config, issues } = read(many((index) => `row${index}.bg`));
    expect([config.title, issues]).toEqual(['One', []]);
  });

  test('is not read below a very long name', () => {
    const { config, issues } = read({ [`series[0].${'k'.repeat(900)}`]: { a: 1 } });
    expect([config.title, issues]).toEqual(['One', []]);
  });

  test('is rejected if it has too many indexed keys, even if they are no members', () => {
    const { issues } = read({ series: { 0: many((index) => `k${index}`) } });
    expect(issues).toMatchObject([{ message: expect.stringContaining('more than 100,000 indexed keys') }]);
  });
});
