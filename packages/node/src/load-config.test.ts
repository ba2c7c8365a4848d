import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { builder as b, ConfigError, explain, objectLookup, unmarshalOrThrow } from '@unmarshal/core';
import { cachedRemoteLookup, configLookups, loadConfig } from '@unmarshal/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

function folder(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'unmarshal-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  return dir;
}

test('each layer of the stack wins over those below it', async () => {
  const layers = ['overrides', 'argv', 'env', 'dotenv', 'flag', 'mode', 'default', 'package', 'lookup', 'none'];
  // A layer sets the key with its own name, and those of all the layers above it.
  const held = (layer) => layers.slice(0, layers.indexOf(layer) + 1).map((key) => [key, layer]);
  const json = (layer) => JSON.stringify(Object.fromEntries(held(layer)));
  const dir = folder({
    '.env.test': held('dotenv')
      .map(([key, value]) => `MY_APP_${key.toUpperCase()}=${value}`)
      .join('\n'),
    'config/test.yaml': json('mode'),
    'config/default.json': json('default'),
    'package.json': `{ "my-app": ${json('package')} }`,
  });
  for (const [key, value] of held('env')) vi.stubEnv(`MY_APP_${key.toUpperCase()}`, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const options = {
    name: 'my-app',
    dir,
    mode: 'test',
    argv: ['--overrides=argv', '--argv=argv', '--config', json('flag')],
    overrides: objectLookup({ overrides: 'overrides' }),
    lookup: objectLookup(JSON.parse(json('lookup'))),
  };
  const schema = Object.fromEntries(layers.map((key) => [key, b.string(key, { defaultValue: 'none' })]));
  expect(await loadConfig(schema, options)).toEqual(Object.fromEntries(layers.map((key) => [key, key])));
  expect(unmarshalOrThrow(configLookups(options), { mode: schema.mode })).toEqual({ mode: 'mode' });
});

test('one error lists every problem, with its file and line', async () => {
  const dir = folder({ 'config/default.yaml': 'name: x\nport: eighty\n' });
  const schema = { port: b.number('port'), url: b.url('db_url', { required: true, sources: ['env'] }) };
  const error = await loadConfig(schema, {
    name: 'app',
    dir,
    argv: ['--config', join(dir, 'gone.json'), '--config'],
  }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  for (const part of [
    'default.yaml:2: port is "eighty"',
    'gone.json',
    '--config needs',
    'db_url is required. Set APP_DB_URL in the environment.',
  ]) {
    expect(error.message).toContain(part);
  }
});

test('warnings go to onIssue, and a schema may use -h for itself', async () => {
  const onIssue = vi.fn();
  const schema = { host: b.string('host', { keys: { argv: 'h' } }) };
  expect(await loadConfig(schema, { name: 'app', dir: folder(), argv: ['-h', 'a', '--hots'], onIssue })).toEqual({
    host: 'a',
  });
  expect(onIssue).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ key: '--hots' }));
});

describe('cachedRemoteLookup', () => {
  const schema = { limit: b.number('limit', { defaultValue: 1 }) };
  const down = () => Promise.reject(new Error('down'));
  const cacheOf = (savedAt, version = 1) => JSON.stringify({ version, savedAt, values: { limit: 7 } });

  test('a service starts from the cache while its source is down', async () => {
    const server = createServer((_, response) => response.end('{"limit":5}'));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const url = `http://127.0.0.1:${server.address().port}/`;
    const dir = folder();
    const onIssue = vi.fn();
    const load = ({ signal }) => fetch(url, { signal }).then((response) => response.json());
    const start = (file) =>
      loadConfig(schema, {
        name: 'app',
        dir,
        argv: [],
        onIssue,
        lookup: cachedRemoteLookup(load, { file: join(dir, file) }),
      });

    expect(await start('cache/flags.json')).toEqual({ limit: 5 });
    expect(readdirSync(join(dir, 'cache'))).toEqual(['flags.json']);
    if (process.platform !== 'win32') expect(statSync(join(dir, 'cache/flags.json')).mode & 0o777).toBe(0o600);
    server.closeAllConnections();
    await new Promise((closed) => server.close(closed));
    expect(await start('cache/flags.json')).toEqual({ limit: 5 });
    expect(onIssue).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({
        severity: 'warning',
        message: expect.stringMatching(/^Could not read sdk: loading failed .*\)\. Using the last good values\.$/),
        reason: expect.objectContaining({ kind: 'lookup' }),
      }),
    );
    await expect(start('none.json')).rejects.toThrow('Could not read sdk');
  });

  test('a version 1 file opens', () => {
    const file = join(folder({ c: '{"version":1,"savedAt":"2026-01-01T00:00:00.000Z","values":{"limit":7}}' }), 'c');
    expect(explain(cachedRemoteLookup(down, { file, maxAgeMs: Infinity }), schema).config).toEqual({ limit: 7 });
  });

  test.each([
    ['{"values": {"token": hush', 'is damaged'],
    ['null', 'is damaged'],
    [cacheOf('never'), 'is damaged'],
    [cacheOf(new Date(0)), 'is too old'],
    [cacheOf(new Date(), 2), 'unknown version 2'],
  ])('%s is an issue, and the next good load replaces it', async (text, cause) => {
    const file = join(folder({ c: text }), 'c');
    const lookup = cachedRemoteLookup(async () => ({ limit: 9 }), { file });
    const { config, issues } = explain(lookup, schema);
    expect(config).toEqual({ limit: 1 });
    expect(issues).toMatchObject([{ severity: 'warning', location: file, message: expect.stringContaining(cause) }]);
    expect(issues[0].message).not.toContain('hush');
    await lookup.ready;
    expect(JSON.parse(readFileSync(file, 'utf8')).values).toEqual({ limit: 9 });
  });

  test('a cache that cannot be written costs no values', async () => {
    const lookup = cachedRemoteLookup(() => ({ limit: 9 }), { file: join(folder({ file: '' }), 'file/c') });
    await lookup.ready;
    expect(explain(lookup, schema)).toMatchObject({
      config: { limit: 9 },
      issues: [{ severity: 'warning', code: 'cache' }],
    });
  });
});
