import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

export function node(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 25_000 });
  return { status, stdout, stderr };
}

export const unmarshalIn = (cwd: string, ...args: string[]) =>
  node(cwd, join(root, 'packages/cli/bin/unmarshal.js'), ...args);

/** A user's project in a temporary folder, with core installed. */
export function project(files: Record<string, string | Buffer>) {
  const dir = mkdtempSync(join(tmpdir(), 'unmarshal cli-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  mkdirSync(join(dir, 'node_modules/@unmarshal'), { recursive: true });
  symlinkSync(join(root, 'packages/core'), join(dir, 'node_modules/@unmarshal/core'), 'junction');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return { dir, at: (name: string) => join(dir, name), run: (...args: string[]) => unmarshalIn(dir, ...args) };
}

/** A project with React installed too. */
export function withReact(files: Record<string, string | Buffer>) {
  const made = project(files);
  for (const name of ['@unmarshal/react', 'react', 'react-dom']) {
    symlinkSync(join(root, 'packages/cli/node_modules', name), made.at(`node_modules/${name}`), 'junction');
  }
  return made;
}

export const SMALL = `export default { size: { name: 'size', type: 'number' } };`;

export const EVERY_KIND = `import { builder as b } from '@unmarshal/core';
const none = b.holder();
export const schema = {
  title: b.string('title', { defaultValue: '', description: 'Matches **/*.ts */ and\\nmore' }),
  size: b.number('size', { min: 0, max: 9, integer: true, defaultValue: 0 }),
  muted: b.boolean('muted', { defaultValue: false, deprecated: 'use volume' }),
  kind: b.string('kind', { of: ['bar', "it's"] }),
  level: b.number('level', { of: [-1, 2], defaultValue: 2 }),
  tags: b.list('tags', { of: ['a', 'b'] }),
  days: b.list('days', { item: 'date', defaultValue: [new Date(0)] }),
  since: b.date('since', { defaultValue: new Date(0) }),
  extra: b.object('extra'),
  'data-link': b.url('link', { required: true }),
  width: b.or(b.number('width', { defaultValue: 1 }), b.string('w')),
  colors: b.holder({ background: b.color('bg'), none }),
  token: b.string('token', { secret: true, defaultValue: 'hunter2', exampleValue: 'hunter3' }),
  debug: b.boolean('debug_key', { tags: ['internal'], description: 'Backstage' }),
};
export const custom = {
  pair: { name: 'pair', type: 'pair', parser: (raw: string) => raw.split('x'), defaultValue: ['1', '2'], serialize: (pair: string[]) => pair.join('x') },
  pin: b.string('pin', { secret: true, of: ['hunter4'] }),
};`;

export const CHART = `import { builder as b, cssLength, day, defineSchema, defineType, duration, records } from '@unmarshal/core';
const ratio = defineType({
  name: 'ratio',
  expected: 'a ratio such as 16:9',
  parser: (raw: string) => raw.split(':').map(Number) as [number, number],
  serialize: (value) => value.join(':'),
  typescript: '[number, number]',
  json: { type: 'string', pattern: '^[0-9]+:[0-9]+$' },
});
const level = defineType({
  name: 'level',
  expected: 'a level',
  parser: (raw: string): number | 'max' => (raw === 'max' ? raw : Number(raw)),
  typescript: "number | 'max'",
  json: { type: ['integer', 'string'], minimum: 1, pattern: '^max$' },
});
export const schema = defineSchema(
  {
    kind: b.string('kind', { of: ['line', 'bar'], defaultValue: 'line', labels: { bar: 'Bars' }, aliases: { column: 'bar' } }),
    theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
    curve: b.boolean('curve', { defaultValue: true, aliases: { 3: false } }),
    width: cssLength('width', { defaultValue: '320px' }),
    delay: duration('delay', { defaultValue: 2000, max: 5000 }),
    aspect: ratio('aspect', { defaultValue: [16, 9] }),
    crops: b.list('crops', { item: ratio, defaultValue: [[4, 3] as [number, number]], maxItems: 2 }),
    levels: b.list('levels', { item: level }),
    days: b.list('days', { item: day, minItems: 1 }),
    fill: b.or(b.number('fill'), b.string('fill', { of: ['none'] })),
    series: records(
      'series',
      {
        name: b.string('name', { defaultValue: '', description: 'In the legend' }),
        lineWidth: b.number('line_width', { max: 8 }),
        token: b.string('token', { secret: true, defaultValue: 'hunter2' }),
        points: records('points', { x: b.number('x', { defaultValue: 0 }) }),
      },
      { defaultValue: [{ name: 'Sales', token: 'hunter3' }], minItems: 1, maxItems: 2 },
    ),
    head: b.holder({ size: b.number('size', { max: 9 }) }, { description: 'Above the plot' }),
    foot: b.holder({ size: b.number('size', { max: 5 }) }),
    colors: b.holder({ text: b.color('text', { defaultValue: '#222222' }), grid: b.color('grid') }),
    password: b.string('password', { secret: true, defaultValue: 'hunter4' }),
    dsn: b.string('dsn'),
  },
  {
    namespace: 'chart',
    presets: { theme: { dark: { colors: { text: '#eeeeee' } } } },
    defaults: { 'colors.grid': (config) => config.colors.text, dsn: (config) => 'db://' + config.password },
    when: { curve: { kind: 'line' } },
  },
);`;

/** The source of a schema whose only field has the value of `expression` as its default. */
export const withDefault = (expression: string): string =>
  `export default { a: { name: 'a', type: 'string', defaultValue: String(${expression}) } };`;
