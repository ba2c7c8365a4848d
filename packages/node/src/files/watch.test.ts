// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test hold ${VAR}
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { builder, createStore, explain, type Lookup } from '@unmarshal/core';
import { configLookups, dotenvLookup, fileLookup } from '@unmarshal/node';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { folder, save } from '../../test/sources.js';

const schema = { host: builder.string('host', { defaultValue: 'none' }), port: builder.number('port') };
const stackOf = (dir: string, more = {}) =>
  configLookups({ name: 'shop', dir, mode: 'live', argv: [], watch: true, ...more });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A subscribed store. `after` saves or removes a file, and gives the config that the subscriber has then. */
function follow(dir: string, lookup: Lookup) {
  const store = createStore(lookup, schema);
  let heard = store.get();
  const stop = store.subscribe((config) => {
    heard = config;
  });
  function after(name: string, text?: string) {
    if (text === undefined) rmSync(join(dir, name));
    else save(dir, name, text);
    vi.advanceTimersByTime(200);
    return heard;
  }
  return { after, stop, issues: () => explain(lookup, schema).issues };
}

test('configLookups follows each of its files as it appears, changes and goes', () => {
  const dir = folder({ 'named.yaml': '{}' });
  const { after, stop, issues } = follow(dir, stackOf(dir, { argv: ['--config', join(dir, 'named.yaml')] }));
  expect(after('package.json', '{"shop": {"host": "a"}}').host).toBe('a');
  expect(after('config/default.yml', 'host: b').host).toBe('b');
  expect(after('config/live.json', '{"host": "c"}').host).toBe('c');
  expect(after('named.yaml', 'host: d').host).toBe('d');
  expect(after('.env', 'SHOP_HOST=e').host).toBe('e');
  expect(after('.env.live.local', 'SHOP_HOST=f').host).toBe('f');
  expect(after('.env.live.local', 'SHOP_HOST=g').host).toBe('g');
  expect(after('.env.live.local').host).toBe('e');
  expect(issues()).toEqual([]);
  stop();
  expect(vi.getTimerCount()).toBe(0);
});

test('with no subscriber there is no timer, and a reading is still fresh', () => {
  const dir = folder();
  const [watched, once] = [true, false].map((watch) => createStore(stackOf(dir, { watch }), schema));
  save(dir, '.env', 'SHOP_PORT=1');
  expect([watched.get().port, once.get().port, vi.getTimerCount()]).toEqual([1, undefined, 0]);
});

test('a subscriber does not keep the process alive', () => {
  const script = `import { createStore } from '@unmarshal/core';
    import { configLookups } from '@unmarshal/node';
    createStore(configLookups({ watch: true, argv: [] }), {}).subscribe(() => {});
    process.on('exit', () => console.log('ended'));`;
  const options = { cwd: import.meta.dirname, timeout: 60_000 };
  expect(`${execFileSync(process.execPath, ['--input-type=module', '-e', script], options)}`).toBe('ended\n');
});

describe.each([
  ['dotenvLookup', (dir: string) => dotenvLookup({ dir, watch: true, expand: true })],
  ['fileLookup', (dir: string) => fileLookup(join(dir, '.env'), { watch: true, expand: true })],
])('a .env file under %s', (_, lookupOf) => {
  test.each(['HOST="db.exa', "HOST='db", 'OTHER="a\nb', 'HOST=${PG:-db', 'HOS', '# Settings', ''])(
    'keeps its values when it is cut to %j',
    (cut) => {
      const dir = folder({ '.env': 'HOST="db.example"\nPORT=1' });
      const { after, issues } = follow(dir, lookupOf(dir));
      expect(after('.env', cut)).toEqual({ host: 'db.example', port: 1 });
      expect(issues()).toMatchObject([{ code: 'lookup' }]);
      expect([after('.env', 'PORT=22'), issues()]).toEqual([{ host: 'none', port: 22 }, []]);
    },
  );

  test('is followed though a line has always had an open quote', () => {
    const dir = folder({ '.env': "SONG='tis\nPORT=1" });
    expect(follow(dir, lookupOf(dir)).after('.env', "SONG='tis\nPORT=22").port).toBe(22);
  });
});
