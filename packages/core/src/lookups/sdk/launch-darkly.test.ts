// @vitest-environment jsdom
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createClient } from '@launchdarkly/js-client-sdk';
import { builder as b, createStore, explain, launchDarklyLookup, objectLookup } from '@unmarshal/core';
import { initialize } from 'launchdarkly-js-client-sdk';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';

const schema = { title: b.string('title', { defaultValue: 'default' }), on: b.boolean('on'), size: b.number('size') };
const user = (key) => ({ kind: 'user', key });
const logger = { debug() {}, info() {}, warn() {}, error() {} };
const quiet = { sendEvents: false, diagnosticOptOut: true, streaming: false, fetchGoals: false, logger };

const server = createServer((request, response) => {
  response.writeHead(request.url.includes('refused') && request.method === 'GET' ? 401 : 200, {
    'access-control-allow-origin': '*',
    'access-control-allow-headers': request.headers['access-control-request-headers'] ?? '*',
    'content-type': 'application/json',
  });
  response.end(JSON.stringify({ title: { value: 'served', version: 2, variation: 0 } }));
});
let url: string;
let client: ReturnType<typeof initialize | typeof createClient>;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterEach(async () => {
  await client.close();
  localStorage.clear();
});
afterAll(() => void server.close());

function version3(id, bootstrap?) {
  return initialize(id, user('a'), { ...quiet, baseUrl: url, streamUrl: url, eventsUrl: url, bootstrap });
}

function version4(id, bootstrap?) {
  const made = createClient(id, user('a'), { ...quiet, baseUri: url, streamUri: url, eventsUri: url });
  made.start({ bootstrap });
  return made;
}

describe.each([
  [3, version3],
  [4, version4],
])('version %i', (_, start) => {
  test('bootstrapped flags are there at once, and only declared keys that are still open are evaluated', async () => {
    client = start('id', { title: 'boot', on: false, other: 1 });
    const variation = vi.spyOn(client, 'variation');
    const lookup = launchDarklyLookup(client);
    expect(launchDarklyLookup(client)).toBe(lookup);
    expect(explain([objectLookup({ size: 2 }), lookup], schema).config).toEqual({ title: 'boot', on: false, size: 2 });
    expect(variation.mock.calls.map(([key]) => key)).toEqual(['title', 'on']);
    await vi.waitFor(() => expect(lookup.status()).toBe('ready'));
  });

  test('listeners hear it go from loading to ready', async () => {
    client = start('id');
    const lookup = launchDarklyLookup(client);
    const statuses = [lookup.status()];
    lookup.subscribe(() => statuses.push(lookup.status()));
    await vi.waitFor(() => expect([...new Set(statuses)]).toEqual(['loading', 'ready']));
    expect(explain(lookup, schema)).toMatchObject({ config: { title: 'served' }, issues: [] });
  });

  test('a change arrives, and stopping leaves other listeners alone', async () => {
    client = start('id', { title: 'boot' });
    const lookup = launchDarklyLookup(client);
    await vi.waitFor(() => expect(lookup.status()).toBe('ready'));
    const [heard, stopped, foreign] = [vi.fn(), vi.fn(), vi.fn()];
    client.on('change', foreign);
    createStore(lookup, schema).subscribe(heard);
    lookup.subscribe(stopped)();
    await client.identify(user('b'));
    await vi.waitFor(() => expect(heard.mock.calls).toEqual([[{ title: 'served' }]]));
    expect(foreign).toHaveBeenCalled();
    expect(stopped).not.toHaveBeenCalled();
  });

  test('a refused start is one issue, and other sources keep their values', async () => {
    client = start('refused');
    const lookup = launchDarklyLookup(client);
    await vi.waitFor(() => expect(lookup.status()).toBe('error'), 10_000);
    expect(explain([lookup, objectLookup({ size: 2 })], schema)).toMatchObject({
      config: { title: 'default', size: 2 },
      issues: [{ code: 'lookup', source: 'sdk' }],
    });
  });
});
