// OpenFeature's own providers, each against a server of the test's.
import { FlagsmithClientProvider } from '@openfeature/flagsmith-client-provider';
import { UnleashWebProvider } from '@openfeature/unleash-web-provider';
import * as sdk from '@openfeature/web-sdk';
import * as core from '@unmarshal/core';
import { afterEach, describe, expect, test } from 'vitest';
import { loopback } from '../../../../../test/loopback.js';
import { recipeOf, runRecipe } from '../../../../../test/recipe.js';

const { FirstMatchStrategy, FirstSuccessfulStrategy, InMemoryProvider, MultiProvider, OpenFeature } = sdk;
const { builder: b, duration, explain, openFeatureLookup } = core;

async function unleash(flags) {
  const toggles = Object.entries(flags).map(([name, value]) => {
    const type = typeof value === 'object' ? 'json' : typeof value;
    const payload = { type, value: type === 'json' ? JSON.stringify(value) : `${value}` };
    return { name, enabled: value !== false, variant: type === 'boolean' ? undefined : { name: 'v', payload } };
  });
  const url = await loopback(() => [200, { toggles }]);
  return new UnleashWebProvider({ url, clientKey: 'k', appName: 'a', disableMetrics: true, disableRefresh: true });
}

async function flagsmith(flags) {
  const states = Object.entries(flags).map(([name, value], id) => ({
    feature: { id, name },
    enabled: value !== false,
    feature_state_value: typeof value === 'boolean' ? null : typeof value === 'object' ? JSON.stringify(value) : value,
  }));
  const api = `${await loopback(() => [200, states])}/`;
  const quiet = { enableAnalytics: false, realtime: false, eventSourceUrl: api };
  return new FlagsmithClientProvider({ environmentID: 'e', api, fetch, ...quiet });
}

function inMemory(flags, more?) {
  const flagOf = (value) => ({ variants: { on: value }, defaultVariant: 'on', disabled: false, ...more });
  return new InMemoryProvider(Object.fromEntries(Object.entries(flags).map(([key, value]) => [key, flagOf(value)])));
}

async function clientOf(provider) {
  await OpenFeature.setProviderAndWait(provider);
  return OpenFeature.getClient();
}

afterEach(() => OpenFeature.clearProviders());

describe.each([
  ['Unleash', unleash],
  ['Flagsmith', flagsmith],
])('%s', (_, providerOf) => {
  test("the docs' recipe keeps the default of a boolean that has no flag", async () => {
    const client = await clientOf(await providerOf({ title: 'Sale', show_badge: false }));
    const on = { defaultValue: true };
    const schema = { title: b.string('title'), badge: b.boolean('show_badge', on), shadow: b.boolean('shadow', on) };
    const recipe = recipeOf('remote-settings.md', 'Unleash and Flagsmith');
    const { flags } = runRecipe(recipe, { '@unmarshal/core': core, '@openfeature/web-sdk': sdk });
    expect(explain(flags, schema)).toMatchObject({
      config: { title: 'Sale', badge: false, shadow: true },
      origins: { badge: { source: 'sdk' }, shadow: { source: 'default' } },
      issues: [],
    });
    // Should the provider come to respect the fallback, the docs no longer need to name it.
    expect(explain(openFeatureLookup(client), schema).config.shadow).toBe(false);
  });

  test('each kind of value arrives, and a flag of any other kind that is missing is absent', async () => {
    const flags = { on: true, zero: 0, size: 1.5, words: 'a,b', tags: ['c'], json: { x: 1 }, wait: '1m30s', nap: 20 };
    const client = await clientOf(await providerOf(flags));
    const { config, issues } = explain(openFeatureLookup(client), {
      on: b.boolean('on'),
      zero: b.number('zero'),
      size: b.number('size'),
      words: b.list('words'),
      tags: b.list('tags'),
      json: b.object('json'),
      wait: duration('wait'),
      nap: duration('nap'),
      missing: b.holder({ a: b.string('a'), b: b.number('b'), c: b.list('c'), d: b.object('d') }),
    });
    expect([config, issues]).toEqual([{ ...flags, words: ['a', 'b'], wait: 90_000, missing: {} }, []]);
  });

  test('as the last of a MultiProvider', async () => {
    const providers = [inMemory({ title: 'local' }), await providerOf({ tags: 'a,b' })];
    const client = await clientOf(new MultiProvider(providers.map((provider) => ({ provider }))));
    const schema = { title: b.string('title'), tags: b.list('tags'), on: b.boolean('on', { defaultValue: true }) };
    expect(explain(openFeatureLookup(client, { flags: ['title', 'tags'] }), schema)).toMatchObject({
      config: { title: 'local', tags: ['a', 'b'], on: true },
      issues: [],
    });
  });
});

describe.each([FirstMatchStrategy, FirstSuccessfulStrategy])('MultiProvider with %o', (Strategy) => {
  async function read(first, second, schema) {
    const providers = Object.entries({ first, second }).map(([name, provider]) => ({ name, provider }));
    const silent = { error() {}, warn() {}, info() {}, debug() {} };
    return explain(openFeatureLookup(await clientOf(new MultiProvider(providers, new Strategy(), silent))), schema);
  }

  test('a missing flag is absent, and one of another kind is read, whichever provider has it', async () => {
    const schema = { a: b.list('a'), b: b.list('b'), c: b.number('c'), d: b.string('d'), e: b.boolean('e') };
    const { config, issues } = await read(inMemory({ a: 'x,y' }), inMemory({ b: 'z', c: '3' }), schema);
    expect([config, issues]).toEqual([{ a: ['x', 'y'], b: ['z'], c: 3 }, []]);
  });

  test('a real failure is an issue that names its provider', async () => {
    const broken = inMemory({ a: 'x' }, { defaultVariant: 'gone' });
    expect((await read(inMemory({}), broken, { a: b.string('a') })).issues).toMatchObject([
      { severity: 'error', key: 'a', message: expect.stringContaining('second: no value associated') },
    ]);
  });
});
