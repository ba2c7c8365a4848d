// @vitest-environment jsdom
import { createClient } from '@launchdarkly/js-client-sdk';
import { builder as b, createStore, explain, launchDarklyLookup, objectLookup } from '@unmarshal/core';
import { initialize } from 'launchdarkly-js-client-sdk';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { loopback } from '../../../../../test/loopback.js';
import { until } from '../../../../../test/until.js';

const schema = { title: b.string('title', { defaultValue: 'default' }), on: b.boolean('on'), size: b.number('size') };
const user = (key) => ({ kind: 'user', key });
const logger = { debug() {}, info() {}, warn() {}, error() {} };
const quiet = { sendEvents: false, diagnosticOptOut: true, streaming: false, fetchGoals: false, logger };

let url: string;
let isDown: boolean;
let client: ReturnType<typeof initialize | typeof createClient>;

beforeEach(async () => {
  isDown = false;
  url = await loopback(() => [isDown ? 401 : 200, { title: { value: 'served', version: 2, variation: 0 } }]);
});
afterEach(async () => {
  await client.close();
  localStorage.clear();
  vi.restoreAllMocks();
});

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
    await until(() => expect(lookup.status()).toBe('ready'));
  });

  test('listeners hear it go from loading to ready', async () => {
    client = start('id');
    const lookup = launchDarklyLookup(client);
    const statuses = [lookup.status()];
    lookup.subscribe(() => statuses.push(lookup.status()));
    await until(() => expect([...new Set(statuses)]).toEqual(['loading', 'ready']));
    expect(explain(lookup, schema)).toMatchObject({ config: { title: 'served' }, issues: [] });
  });

  test('a change arrives, and stopping leaves other listeners alone', async () => {
    client = start('id', { title: 'boot' });
    const lookup = launchDarklyLookup(client);
    await until(() => expect(lookup.status()).toBe('ready'));
    const [heard, stopped, foreign] = [vi.fn(), vi.fn(), vi.fn()];
    client.on('change', foreign);
    createStore(lookup, schema).subscribe(heard);
    lookup.subscribe(stopped)();
    await client.identify(user('b'));
    await until(() => expect(heard.mock.calls).toEqual([[{ title: 'served' }]]));
    expect(foreign).toHaveBeenCalled();
    expect(stopped).not.toHaveBeenCalled();
  });

  test('a refused start is one issue, and other sources keep their values', async () => {
    isDown = true;
    client = start('id');
    const lookup = launchDarklyLookup(client);
    await until(() => expect(lookup.status()).toBe('error'));
    expect(explain([lookup, objectLookup({ size: 2 })], schema)).toMatchObject({
      config: { title: 'default', size: 2 },
      issues: [{ code: 'lookup', source: 'sdk' }],
    });
  });

  async function failToStart() {
    isDown = true;
    client = start('id');
    await new Promise((resolve) => client.on('ready', resolve));
  }

  function recover() {
    isDown = false;
    return client.identify(user('b'));
  }

  test('a lookup that nobody listens to is ready once identify has made up for a failed start', async () => {
    await failToStart();
    const lookup = launchDarklyLookup(client);
    await until(() => expect(lookup.status()).toBe('error'));
    await client.identify(user('c')).catch(() => {});
    expect(lookup.status()).toBe('error');
    await recover();
    expect(explain(lookup, schema)).toMatchObject({ config: { title: 'served' }, status: 'ready', issues: [] });
  });

  test.each([
    ['at once', () => {}],
    ['later', (lookup) => until(() => expect(lookup.status()).not.toBe('loading'))],
  ])('so is one that is made afterwards and read %s', async (_, wait) => {
    await failToStart();
    await recover();
    const lookup = launchDarklyLookup(client);
    const waiting = wait(lookup);
    if (waiting) await waiting;
    expect(explain(lookup, schema).config.title).toBe('served');
    await until(() => expect(explain(lookup, schema)).toMatchObject({ status: 'ready', issues: [] }));
  });
});

test('version 3 is never asked for all flags, which would count as evaluating them', async () => {
  isDown = true;
  client = version3('id');
  const allFlags = vi.spyOn(client, 'allFlags');
  const lookup = launchDarklyLookup(client);
  await until(() => expect(explain(lookup, schema).status).toBe('error'));
  expect(allFlags).not.toHaveBeenCalled();
});

test('version 4 shows flags that it gains within one tick', () => {
  client = createClient('id', user('a'), { ...quiet, baseUri: url, streamUri: url, eventsUri: url });
  const lookup = launchDarklyLookup(client);
  expect(explain(lookup, schema).config.title).toBe('default');
  client.start({ bootstrap: { title: 'boot' } });
  expect(explain(lookup, schema).config.title).toBe('boot');
});

test('version 4 does not warn of fields with no flag, before the start or after it', async () => {
  const warn = vi.spyOn(logger, 'warn');
  client = version4('id');
  const lookup = launchDarklyLookup(client);
  expect(explain(lookup, { ...schema, odd: b.string('constructor') }).config.title).toBe('default');
  await until(() => expect(explain(lookup, schema).config).toEqual({ title: 'served' }));
  expect(warn.mock.calls).toEqual([]);
});
