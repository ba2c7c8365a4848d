import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { builder as b, createStore, defineSchema, explain, objectLookup, records } from '@unmarshal/core';
import { cachedRemoteLookup, loadConfig } from '@unmarshal/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folder } from '../../test/sources.js';

const DOWN = new Error('down');
const answer = (reply) => (reply === DOWN ? Promise.reject(reply) : reply);
const newFile = () => join(folder(), 'cache.json');
const lookupOf = (file, reply) => cachedRemoteLookup(() => answer(reply), { file });
const contentOf = (file) => JSON.parse(readFileSync(file, 'utf8'));
/** Arguments for `node`, whose code can import the built packages from any folder. */
const program = (code) => [
  '--input-type=module',
  '--eval',
  code.replace(/'@unmarshal\/(\w+)'/g, (_, name) => `'${new URL(`../../../${name}/dist/index.js`, import.meta.url)}'`),
];

/** One start of a service: its config, or its error. */
const start = (schema, file, reply, options = {}) =>
  loadConfig(schema, {
    dir: dirname(file),
    prefix: 'SHOP',
    argv: [],
    onIssue() {},
    lookup: lookupOf(file, reply),
    ...options,
  }).catch((error) => error);

describe('after a good reply, a bad one and an outage', () => {
  const schema = defineSchema(
    {
      port: b.number('port', { max: 65535 }),
      host: b.string('host'),
      token: b.string('token', { required: true, secret: true }),
      size: b.or(b.number('size'), b.string('size', { of: ['auto'] })),
      db: b.holder({ pool: b.number('db_pool', { keys: { sdk: 'pool' } }), name: b.string('db_name') }),
      jobs: records('jobs', { tries: b.number('tries') }),
      min: b.number('min', { defaultValue: 0 }),
      max: b.number('max', { defaultValue: 9 }),
    },
    { rules: [{ on: ['min', 'max'], check: ({ min, max }) => min < max }] },
  );
  const base = { token: 'hush', host: 'old' };

  test.each([
    [{ port: 8080 }, { port: 'eighty' }, { port: 8080 }],
    [{ port: 8080 }, { port: 99999 }, { port: 8080 }],
    [{}, { min: 'low' }, { min: 0 }],
    [{}, { token: undefined }, { token: 'hush' }],
    [{ size: 'auto' }, { size: 'big' }, { size: 'auto' }],
    [{ size: 'auto' }, { size: 3, port: [] }, { size: 3 }],
    [{ db_pool: 4 }, { pool: 'many' }, { db: { pool: 4 } }],
    [{ jobs: [{ tries: 2 }] }, { jobs: [{ tries: 'x' }] }, { jobs: [{ tries: 2 }] }],
    [{ db: { pool: 4, name: 'a' } }, { db: { pool: 'many', name: 'b' } }, { db: { pool: 4, name: 'b' } }],
    [{ db_pool: 4 }, { db: { db_pool: 'many' } }, { db: { pool: 4 } }],
    [{ db: { pool: 4 } }, { 'db.pool': 'many' }, { db: { pool: 4 } }],
    [{ jobs: [{ tries: 2 }] }, { 'jobs.0.tries': 'x' }, { jobs: [{ tries: 2 }] }],
    [
      { min: 1, max: 5 },
      { min: 7, max: 6 },
      { min: 1, max: 5 },
    ],
  ])('%j, then %j', async (good, bad, config) => {
    const file = newFile();
    await start(schema, file, { ...base, ...good });
    expect(await start(schema, file, { ...base, host: 'new', ...bad })).toMatchObject({ name: 'ConfigError' });
    expect(await start(schema, file, DOWN)).toMatchObject({ ...config, host: 'new' });
    expect(contentOf(file)).not.toHaveProperty('earlier');
  });

  test('text in the place of a holder does not empty it', async () => {
    const file = newFile();
    await start(schema, file, { ...base, db: { pool: 4, name: 'a' } });
    await start(schema, file, { ...base, db: '[object Object]', db_name: 'b' });
    expect(await start(schema, file, DOWN)).toMatchObject({ db: { pool: 4, name: 'b' } });
  });

  test('it holds in a namespace, and for a key that two settings share', async () => {
    const shared = defineSchema(
      { port: b.number('port'), db: b.holder({ port: b.number('port') }) },
      { namespace: 'app' },
    );
    const file = newFile();
    await start(shared, file, { app: { port: 1, db: { port: 2 } } });
    await start(shared, file, { app: { port: 3, db: { port: 'x' } } });
    expect(await start(shared, file, DOWN)).toEqual({ port: 3, db: { port: 2 } });
  });

  test('the good value outlasts any number of bad replies, and gives way to the next good one', async () => {
    const file = newFile();
    for (const port of [80, ...'abcdefgh']) await start(schema, file, { ...base, port });
    expect(contentOf(file).values).toEqual({ ...base, port: 80 });
    await start(schema, file, { token: 'fresh', port: 81 });
    expect(contentOf(file)).toEqual({ version: 1, savedAt: expect.any(String), values: { token: 'fresh', port: 81 } });
  });

  test('it holds where no schema read the replies', async () => {
    const file = newFile();
    for (const port of [80, 'a', 'b', 'b', 'b', 'b']) await lookupOf(file, { ...base, port }).ready;
    expect(await start(schema, file, DOWN)).toMatchObject({ port: 80 });
  });

  test("it holds for another module's setting, and for one that a higher source hid", async () => {
    const file = newFile();
    for (const value of [1, 'x']) {
      await start(schema, file, { ...base, port: value, rate: value }, { argv: ['--port=5'] });
    }
    expect(await start({ ...schema, rate: b.number('rate') }, file, DOWN)).toMatchObject({ port: 1, rate: 1 });
  });

  test('a running store has it too, and so has the next start', async () => {
    const file = newFile();
    const replies = [{ ...base, port: 80 }, { port: 'eighty' }, DOWN];
    const lookup = cachedRemoteLookup(() => answer(replies.shift()), { file });
    const store = createStore(lookup, schema);
    onTestFinished(store.subscribe(() => {}));
    await lookup.ready;
    await lookup.refresh();
    expect(explain(lookup, schema).issues).toMatchObject([{ key: 'port' }, { key: 'token' }]);
    await lookup.refresh();
    expect(store.get()).toMatchObject({ port: 80, token: 'hush' });
    expect(await start(schema, file, DOWN)).toMatchObject({ port: 80, token: 'hush' });
  });

  test('a required setting that has moved to another source leaves the cache', async () => {
    const file = newFile();
    await start(schema, file, base);
    await start(schema, file, { host: 'new' }, { overrides: objectLookup({ token: 'own' }) });
    expect(readFileSync(file, 'utf8')).not.toContain('hush');
  });

  test('a setting that was never good is an error about its newest value', async () => {
    const file = newFile();
    for (const port of ['one', 'two']) await start(schema, file, { ...base, port });
    expect((await start(schema, file, DOWN)).message).toContain('port is "two"');
  });

  test('a reply that is no JSON does not keep the next off the disk', async () => {
    const replies = [{ big: 1n }, { port: 80 }];
    const file = newFile();
    const lookup = cachedRemoteLookup(() => replies.shift(), { file });
    await lookup.ready;
    expect(lookup.issues()).toMatchObject([{ code: 'cache' }]);
    await lookup.refresh();
    expect([lookup.issues(), contentOf(file).values]).toEqual([[], { port: 80 }]);
  });
});

test('a file that 0.1.0 wrote opens whole, and is left as it is', async () => {
  const text =
    '{"version":1,"savedAt":"2026-12-21T15:49:06.357Z","values":{"port":8080,"host":"Zoë \\"db\\"\\n","debug":false,"tags":["a","b,c"],"limits":{"max":0},"hero.title":"","since":"1970-01-01T00:00:00.000Z","unread":null}}';
  const file = join(folder({ cache: text }), 'cache');
  const schema = {
    port: b.number('port'),
    host: b.string('host'),
    debug: b.boolean('debug'),
    tags: b.list('tags'),
    limits: b.object('limits'),
    title: b.string('hero.title'),
    since: b.date('since'),
  };
  const lookup = cachedRemoteLookup(() => answer(DOWN), { file, maxAgeMs: Infinity });
  expect(await loadConfig(schema, { dir: dirname(file), prefix: 'SHOP', argv: [], onIssue() {}, lookup })).toEqual({
    port: 8080,
    host: 'Zoë "db"\n',
    debug: false,
    tags: ['a', 'b,c'],
    limits: { max: 0 },
    title: '',
    since: new Date(0),
  });
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test("the manual's recipe takes a 503 with a JSON body for a failed load", async () => {
  let status = 200;
  const server = createServer((_, response) =>
    response.writeHead(status).end(status === 200 ? '{"port":8080}' : '{"error":"busy"}'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const page = readFileSync(new URL('../../../../docs/node.md', import.meta.url), 'utf8');
  const [, recipe] = /```ts\n(import \{ cachedRemoteLookup .*?)```/s.exec(page);
  const code = `${recipe.replace(/https:\/\/[^/]+/, `http://127.0.0.1:${server.address().port}`)}
    import { builder, explain } from '@unmarshal/core';
    await flags.ready;
    console.log(JSON.stringify(explain(flags, { port: builder.number('port', { defaultValue: 1 }) })));`;
  const cwd = folder();
  const run = async () => JSON.parse((await promisify(execFile)(process.execPath, program(code), { cwd })).stdout);

  expect(await run()).toMatchObject({ config: { port: 8080 }, issues: [] });
  const saved = contentOf(join(cwd, '.cache/flags.json'));
  status = 503;
  expect(await run()).toMatchObject({
    config: { port: 8080 },
    status: 'error',
    issues: [{ severity: 'warning', message: expect.stringContaining('HTTP 503') }],
  });
  expect(contentOf(join(cwd, '.cache/flags.json'))).toEqual(saved);
});

describe('drafts', () => {
  const namesBeside = (file) => readdirSync(dirname(file)).sort();

  /** A process that has written its draft, and renames it once its standard input ends. */
  async function pausedWriter(file) {
    const code = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      import { cachedRemoteLookup } from '@unmarshal/node';
      const { renameSync } = fs;
      fs.renameSync = (from, to) => {
        fs.writeSync(1, 'paused');
        fs.readFileSync(0);
        renameSync(from, to);
      };
      syncBuiltinESMExports();
      const lookup = cachedRemoteLookup(() => ({ by: 'child' }), { file: ${JSON.stringify(file)} });
      await lookup.ready;
      process.exitCode = lookup.issues().length;`;
    const child = spawn(process.execPath, program(code));
    onTestFinished(() => void child.kill('SIGKILL'));
    await once(child.stdout, 'data');
    return child;
  }

  test("a killed writer's is removed by the next write, and a live writer's is not", async () => {
    const file = newFile();
    const [killed, live] = await Promise.all([pausedWriter(file), pausedWriter(file)]);
    killed.kill('SIGKILL');
    await once(killed, 'close');
    // However long that took, neither draft is old.
    for (const name of namesBeside(file)) utimesSync(join(dirname(file), name), new Date(), new Date(Date.now() + 1e7));
    expect(namesBeside(file)).toHaveLength(2);

    await lookupOf(file, { by: 'parent' }).ready;
    expect(namesBeside(file)).toEqual(['cache.json', expect.stringContaining(`.${live.pid}.`)]);
    live.stdin.end();
    expect(await once(live, 'close')).toEqual([0, null]);
    expect([namesBeside(file), contentOf(file).values]).toEqual([['cache.json'], { by: 'child' }]);
  });

  test('a writer that was so slow that it lost its draft writes again', async () => {
    const file = newFile();
    const slow = await pausedWriter(file);
    utimesSync(join(dirname(file), namesBeside(file)[0]), 0, 0);
    await lookupOf(file, { by: 'parent' }).ready;
    expect(namesBeside(file)).toEqual(['cache.json']);
    slow.stdin.end();
    expect(await once(slow, 'close')).toEqual([0, null]);
    expect(contentOf(file).values).toEqual({ by: 'child' });
  });

  test("those of 0.1.0 go when they are old, as do those of an earlier process with this one's id", async () => {
    const file = newFile();
    const plant = (name, time) => {
      writeFileSync(join(dirname(file), name), 'hush');
      utimesSync(join(dirname(file), name), new Date(time), new Date(time));
      return name;
    };
    plant(`cache.json.${randomUUID()}`, 0);
    plant(`cache.json.${process.pid}.${randomUUID()}`, Date.now() - process.uptime() * 1000 - 5000);
    const kept = [
      plant(`cache.json.${randomUUID()}`, Date.now() + 1e7),
      plant('cache.json.bak', 0),
      plant(`other.json.${randomUUID()}`, 0),
    ];
    await lookupOf(file, {}).ready;
    expect(namesBeside(file)).toEqual(['cache.json', ...kept].sort());
  });
});
