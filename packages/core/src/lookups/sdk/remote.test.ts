import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { builder as b, explain, remoteLookup, unmarshal } from '@unmarshal/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const schema = { title: b.string('title', { defaultValue: 'default' }) };
const titleOf = (lookup) => unmarshal(lookup, schema).title;

describe('against a server', () => {
  let server: ReturnType<typeof createServer>;
  let url: string;
  const patient = { timeoutMs: Infinity };
  const nextResponse = async () => (await once(server, 'request'))[1];
  async function load({ signal }) {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  function shutDown() {
    server.close();
    server.closeAllConnections();
  }
  async function loaded() {
    const remote = remoteLookup(load, patient);
    (await nextResponse()).setHeader('connection', 'close').end('{"title":"good"}');
    await remote.ready;
    return remote;
  }

  beforeEach(async () => {
    server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}`;
  });
  afterEach(shutDown);

  test('initial values stand until the reply, and on a server for good', async () => {
    const remote = remoteLookup(load, { ...patient, initial: { title: 'initial' } });
    expect(explain(remote, schema)).toMatchObject({ config: { title: 'initial' }, status: 'loading' });
    (await nextResponse()).end('{"title":"good"}');
    await remote.ready;
    expect(explain(remote, schema)).toMatchObject({
      origins: { title: { source: 'sdk', raw: 'good' } },
      status: 'ready',
    });
    expect(explain(remote.server, schema)).toMatchObject({ config: { title: 'initial' }, status: 'loading' });
  });

  test.each([
    ['bad JSON', 200, 'hunter2', 'the reply is not valid JSON'],
    ['a list', 200, '["hunter2"]', 'the reply is not a record of values by key'],
    ['an error page', 503, 'hunter2', 'loading failed (HTTP 503)'],
  ])('%s keeps the last good values and is not quoted', async (_, statusCode, body, cause) => {
    const remote = await loaded();
    const failing = remote.refresh();
    Object.assign(await nextResponse(), { statusCode }).end(body);
    await failing;
    expect(explain(remote, schema)).toMatchObject({
      config: { title: 'good' },
      status: 'error',
      issues: [{ code: 'lookup', message: `Could not read sdk: ${cause}.` }],
    });
    const recovering = remote.refresh();
    (await nextResponse()).end('{"title":"back"}');
    await recovering;
    expect(explain(remote, schema)).toMatchObject({ config: { title: 'back' }, status: 'ready', issues: [] });
  });

  test('a server that is down keeps the last good values', async () => {
    const remote = await loaded();
    shutDown();
    await remote.refresh();
    expect(titleOf(remote)).toBe('good');
    expect(remote.issues()[0].message).toContain('ECONNREFUSED');
  });

  test('a server that never answers times out', async () => {
    const remote = remoteLookup(load, { timeoutMs: 20 });
    await remote.ready;
    expect(remote.issues()[0].message).toContain('no reply came in 20 ms');
  });

  test('a slow reply that a newer one overtook is ignored, even if load ignores its signal', async () => {
    const replies = [];
    const remote = remoteLookup(() => replies[replies.push(load({})) - 1], patient);
    const slow = await nextResponse();
    const newer = remote.refresh();
    (await nextResponse()).end('{"title":"new"}');
    await Promise.all([newer, remote.ready]);
    slow.end('{"title":"old"}');
    await replies[0];
    await new Promise(setImmediate);
    expect(titleOf(remote)).toBe('new');
  });

  test('the last listener to leave aborts the request, and the next one starts another', async () => {
    const remote = remoteLookup(load, patient);
    const stop = remote.subscribe(() => {});
    const closed = once(await nextResponse(), 'close');
    stop();
    await Promise.all([closed, remote.ready]);
    expect([remote.status(), remote.issues()]).toEqual(['loading', []]);
    const heard = new Promise(remote.subscribe);
    (await nextResponse()).end('{"title":"again"}');
    await heard;
    expect(titleOf(remote)).toBe('again');
  });
});

describe('on a fake clock', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test('it refreshes only while someone listens, and tells only of changes', async () => {
    const load = vi.fn(async () => ({ title: 'same' }));
    const remote = remoteLookup(load, { refreshMs: 100 });
    const heard = vi.fn();
    const stop = remote.subscribe(heard);
    await vi.advanceTimersByTimeAsync(350);
    expect([load.mock.calls.length, heard.mock.calls.length]).toEqual([4, 1]);
    stop();
    await vi.advanceTimersByTimeAsync(1000);
    expect([load.mock.calls.length, vi.getTimerCount()]).toEqual([4, 0]);
  });

  test('pauses grow with each failure, and a success resets them', async () => {
    const times = [];
    const load = () => {
      if (times.push(Date.now()) <= 4) throw new Error('down');
      return {};
    };
    remoteLookup(load, { refreshMs: 100 }).subscribe(() => {});
    await vi.advanceTimersByTimeAsync(4000);
    const pauses = times.slice(1).map((time, at) => time - times[at]);
    for (const at of [0, 1, 2, 3]) expect(pauses[at]).toBeGreaterThan(pauses[at - 1] ?? 100);
    expect(pauses[4]).toBe(100);
  });
});

test('Node exits despite a listener and a stuck load, but not before an awaited ready', () => {
  const script = `
    import { remoteLookup } from '@unmarshal/core';
    const stuck = () => new Promise(() => {});
    remoteLookup(() => ({}), { refreshMs: 5 }).subscribe(() => {});
    remoteLookup(stuck, { timeoutMs: Infinity });
    const awaited = remoteLookup(stuck, { timeoutMs: 20 });
    await awaited.ready;
    process.stdout.write(awaited.status());`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 20_000 };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('error');
});

test.each([0, -1, Number.NaN, '5'])('refreshMs %j is refused', (refreshMs) => {
  expect(() => remoteLookup(() => ({}), { refreshMs })).toThrow('refreshMs must be a number above 0');
});
