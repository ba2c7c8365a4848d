import { pathToFileURL } from 'node:url';
import { explain, objectLookup } from '@unmarshal/core';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { CHART, EVERY_KIND, project, root, unmarshalIn } from '../../test/project.js';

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
