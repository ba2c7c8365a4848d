// @vitest-environment jsdom
import 'fake-indexeddb/auto';
import { _addOrOverwriteComponent, deleteApp, getApps, initializeApp } from '@firebase/app';
import * as remoteConfig from '@firebase/remote-config';
import * as core from '@unmarshal/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, loopback } from '../../../../../test/loopback.js';
import { recipeOf, runRecipe } from '../../../../../test/recipe.js';
import { until } from '../../../../../test/until.js';

const { builder: b, createStore, explain } = core;
const schema = {
  title: b.string('title', { defaultValue: 'default' }),
  on: b.boolean('on', { defaultValue: true }),
  look: b.holder({ radius: b.number('corner') }),
};

afterEach(() => vi.restoreAllMocks());

describe('Firebase', () => {
  const stops = [];
  let sites = 0;

  /** A project's server. Its stream stays open and silent unless `service.stream` is a status. */
  async function serve() {
    const service = { appId: `app-${sites++}`, version: 1, fetch: () => 200, stream: undefined, streams: [] };
    window.FIREBASE_REMOTE_CONFIG_URL_BASE = await loopback(async ({ url }, response) => {
      if (url.includes(':fetch')) {
        const status = await service.fetch();
        const { version } = service;
        response.setHeader('etag', `etag-${version}`);
        return [status, { state: 'UPDATE', templateVersion: version, entries: { title: `v${version}`, corner: '4' } }];
      }
      if (service.stream) return [service.stream];
      response.flushHeaders();
      service.streams.push(response);
      return undefined;
    });
    return service;
  }

  const leave = () => Promise.all(getApps().map(deleteApp));

  async function visit({ appId }) {
    await leave();
    const app = initializeApp(
      { projectId: 'project', apiKey: 'key', appId },
      { automaticDataCollectionEnabled: false },
    );
    // Installations has no setting for its host, so it alone is a stand-in.
    const instanceFactory = () => ({ getId: async () => 'id', getToken: async () => 'token' });
    _addOrOverwriteComponent(app, { name: 'installations-internal', instanceFactory, instantiationMode: 'LAZY' });
    remoteConfig.getRemoteConfig().settings.minimumFetchIntervalMillis = 0;

    // The SDK would go on reconnecting its stream after the test.
    const onConfigUpdate = (...args) => stops.push(remoteConfig.onConfigUpdate(...args));
    const modules = { '@unmarshal/core': core, 'firebase/remote-config': { ...remoteConfig, onConfigUpdate } };
    const { firebase } = runRecipe(recipeOf('remote-settings.md', 'Firebase Remote Config'), modules);
    const titles = [];
    createStore(firebase, schema).subscribe(({ title }) => titles.push(title));
    return { firebase, titles };
  }

  afterEach(async () => {
    for (const stop of stops.splice(0)) stop();
    await leave();
  });

  test('a first visit loads, keeps the defaults of missing keys, and follows the stream', async () => {
    const service = await serve();
    const { firebase, titles } = await visit(service);
    expect(firebase.status()).toBe('loading');
    await until(() => expect([titles, service.streams.length]).toEqual([['v1'], 1]));
    expect(explain(firebase, schema)).toMatchObject({ config: { on: true, look: { radius: 4 } }, status: 'ready' });

    // The SDK waits a random number of seconds before it fetches an update.
    vi.spyOn(Math, 'random').mockReturnValue(0);
    service.version = 2;
    service.streams[0].write('{ "latestTemplateVersionNumber": 2 }');
    await until(() => expect(titles).toEqual(['v1', 'v2']));
  });

  test.each([
    [200, 'v2', 'ready'],
    [403, 'v1', 'error'],
  ])('a returning visitor has the last values before the fetch ends in %i', async (code, title, status) => {
    const service = await serve();
    const first = await visit(service);
    await until(() => expect(first.titles).toEqual(['v1']));

    const { opened, open } = gate();
    Object.assign(service, { version: 2, fetch: () => opened.then(() => code) });
    const { firebase, titles } = await visit(service);
    await until(() => expect([titles, firebase.status()]).toEqual([['v1'], 'ready']));
    open();
    await until(() => expect(explain(firebase, schema)).toMatchObject({ config: { title }, status }));
  });

  test('a refused stream costs no value and no status', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const service = await serve();
    const { firebase, titles } = await visit(service);
    await until(() => expect([titles, service.streams.length]).toEqual([['v1'], 1]));
    service.stream = 403;
    service.streams[0].end();
    await until(() => expect(`${warn.mock.calls}`).toContain('403'));
    expect(explain(firebase, schema)).toMatchObject({ config: { title: 'v1' }, status: 'ready', issues: [] });
  });
});

test('your own server: a nested reply, and then an outage with a JSON body', async () => {
  const replies = [
    [200, { title: 'served', look: { radius: 4 } }],
    [503, { title: 'Service Unavailable' }],
  ];
  const origin = await loopback(({ url }) => (url === '/settings.json' ? replies.shift() : [404]));
  const fromPage = (path, options) => fetch(new URL(path, origin), options);
  const recipe = recipeOf('remote-settings.md', 'Your own server');
  const { remote } = runRecipe(recipe, { '@unmarshal/core': core }, { fetch: fromPage });
  const config = { title: 'served', on: true, look: { radius: 4 } };
  await remote.ready;
  expect(explain(remote, schema)).toMatchObject({ config, status: 'ready', issues: [] });
  await remote.refresh();
  expect(explain(remote, schema)).toMatchObject({ config, issues: [{ message: expect.stringContaining('HTTP 503') }] });
});
