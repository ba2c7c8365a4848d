import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { EVERY_KIND, project, root, unmarshalIn } from '../../test/project.js';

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
