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
