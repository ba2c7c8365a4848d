import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { builder as b, cssLength, duration, explain, objectLookup, records } from '@unmarshal/core';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHART, EVERY_KIND, project, root, unmarshalIn } from '../../test/project.js';
import { jsonSchema } from './json-schema.js';

const compile = (json: string) => new Ajv({ strict: true }).compile(JSON.parse(json));

test('Ajv accepts good values and refuses bad ones', () => {
  const { stdout } = project({ 'a.ts': EVERY_KIND }).run('json-schema', 'a.ts');
  const accepts = compile(stdout);
  expect(accepts({ size: 9, kind: 'bar', tags: ['a'], days: ['2026-12-21'], w: 'auto', bg: 'red' })).toBe(true);
  const bad = [{ size: 10 }, { size: 0.5 }, { kind: 'pie' }, { tags: ['c'] }, { muted: 2 }, { extra: 1 }, { w: [] }];
  expect(bad.filter((values) => accepts(values))).toEqual([]);
  expect(JSON.parse(stdout).properties).toMatchObject({
    title: { default: '' },
    size: { default: 0 },
    muted: { default: false, deprecated: true },
    since: { default: '1970-01-01' },
  });
  expect(stdout).not.toMatch(/hunter|debug_key/);
});

test('a custom type has its default as text', () => {
  const { stdout } = project({ 'a.ts': EVERY_KIND }).run('json-schema', 'a.ts', '--export', 'custom');
  expect(JSON.parse(stdout).properties.pair).toEqual({ default: '1x2' });
  expect(stdout).not.toContain('hunter');
});

test("the chart's defaults pass its own JSON Schema", () => {
  const { stdout } = unmarshalIn(root, 'json-schema', 'apps/demo/src/chart/schema/index.ts');
  const properties = Object.entries<{ default?: unknown }>(JSON.parse(stdout).properties);
  const accepts = compile(stdout);
  accepts(Object.fromEntries(properties.map(([key, property]) => [key, property.default])));
  expect(accepts.errors).toBeNull();
});

test('Ajv and the resolver agree on records, aliases, defined types, namespaces and paths', async () => {
  const { run, at } = project({ 'a.ts': CHART });
  const { stdout } = run('json-schema', 'a.ts');
  const { schema } = await import(pathToFileURL(at('a.ts')).href);
  const accepts = compile(stdout);
  const verdictsOn = ([key, value]) => {
    const values = { [`chart.${key}`]: value };
    return [key, accepts(values), explain(objectLookup(values), schema).issues.length === 0];
  };
  const properties = Object.entries<{ default?: unknown }>(JSON.parse(stdout).properties);
  const defaults = properties.flatMap(([key, one]) =>
    'default' in one ? [[key.replace('chart.', ''), one.default]] : [],
  );
  const good = [
    ...defaults,
    ['kind', 'column'],
    ['curve', 3],
    ['width', 12],
    ['delay', '2s'],
    ['levels', [2, 'max']],
    ['fill', 2],
    ['fill', 'none'],
    ['head.size', 9],
    ['series', [{ line_width: 8, points: [{ x: 1 }] }, {}]],
  ];
  const bad = [
    ['kind', 'pie'],
    ['curve', 4],
    ['delay', -1],
    ['delay', 5001],
    ['days', []],
    ['crops', ['1:1', '1:2', '1:3']],
    ['fill', 'some'],
    ['size', 9],
    ['foot.size', 9],
    ['series', []],
    ['series', [{}, {}, {}]],
    ['series', [{ line_width: 9 }]],
    ['series', [{ points: [{ x: true }] }]],
  ];
  expect(good.map(verdictsOn)).toEqual(good.map(([key]) => [key, true, true]));
  expect(bad.map(verdictsOn)).toEqual(bad.map(([key]) => [key, false, false]));
  expect(Object.fromEntries(defaults)).toMatchObject({ aspect: '16:9', crops: ['4:3'], series: [{ name: 'Sales' }] });
  expect(stdout).toContain('"title": "Bars"');
  expect(stdout).not.toContain('hunter');
});

test('what the resolver reads as it stands is valid, and so is every default', () => {
  const some = (options) => fc.record(options, { requiredKeys: [], noNullPrototype: true });
  const numbers = fc.constantFrom(-1, 0, 1, 2.5, Infinity, -Infinity);
  const words = fc.constantFrom('a', 'none', '2px');
  const limits = { min: numbers, max: numbers, integer: fc.boolean() };
  const counts = { minItems: fc.nat(2), maxItems: fc.constantFrom(0, 2, Infinity) };
  const choices = (member) => ({ of: fc.array(member, { maxLength: 3 }), labels: fc.constant({ a: 'A', 1: 'One' }) });
  const field = fc.oneof(
    some({ ...limits, ...choices(numbers) }).map((options) => b.number('k', options)),
    some({ defaultValue: numbers }).map((options) => b.number('k', options)),
    some(choices(words)).map((options) => b.string('k', options)),
    some({ defaultValue: fc.constantFrom([], {}) }).map((options) => b.object('k', options)),
    some(limits).map((options) => duration('k', options)),
    some({ ...limits, ...counts, item: fc.constantFrom('number', 'string', 'object', 'boolean', cssLength) }).map(
      (options) => b.list('k', options),
    ),
    fc.constantFrom(b.boolean('k'), cssLength('k')),
  );
  const setting = fc.oneof(
    field,
    fc.tuple(field, field).map((both) => b.or(...both)),
    fc.tuple(field, some(counts)).map(([k, options]) => records('k', { k }, options)),
  );
  const plain = [-1, 0, 1, 2.5, 'a', 'none', '2px', true, {}, { a: 1 }, []];
  const values = [...plain, ...plain.flatMap((one) => [[one], [one, one], [{ k: one }]])];
  const ajv = new Ajv({ strict: true });
  let read = 0;
  fc.assert(
    fc.property(setting, (k) => {
      const form = JSON.parse(jsonSchema.run({ k }).output);
      const accepts = ajv.compile(form);
      const asTheyStand = values.filter((value) => {
        const { config, issues } = explain(objectLookup({ k: value }), { k });
        return issues.length === 0 && isDeepStrictEqual(config.k, value);
      });
      read += asTheyStand.length;
      const defaults = 'default' in form.properties.k ? [form.properties.k.default] : [];
      expect([...asTheyStand, ...defaults].filter((value) => !accepts({ k: value }))).toEqual([]);
    }),
    { seed: 13, numRuns: 200 },
  );
  expect(read).toBeGreaterThan(500);
});
