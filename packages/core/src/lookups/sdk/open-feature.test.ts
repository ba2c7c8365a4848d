import { InMemoryProvider, OpenFeature, ProviderFatalError } from '@openfeature/web-sdk';
import { builder as b, createStore, explain, objectLookup, openFeatureLookup } from '@unmarshal/core';
import { afterEach, expect, test, vi } from 'vitest';

const flag = (value, more?) => ({ variants: { on: value }, defaultVariant: 'on', disabled: false, ...more });
const basics = { text: b.string('text'), count: b.number('count'), on: b.boolean('on'), json: b.object('json') };
let domains = 0;

async function connect(provider) {
  const domain = `domain-${domains++}`;
  await OpenFeature.setProviderAndWait(domain, provider).catch(() => {});
  const client = OpenFeature.getClient(domain);
  const evaluated = [];
  client.addHooks({ before: ({ flagKey, flagValueType }) => void evaluated.push(`${flagKey}:${flagValueType}`) });
  return { client, evaluated, lookup: openFeatureLookup(client) };
}

/** A provider that answers every kind of evaluation in the same way. */
function answering(answer) {
  const kinds = ['Boolean', 'String', 'Number', 'Object'];
  const methods = kinds.map((kind) => [`resolve${kind}Evaluation`, (_, placeholder) => answer(placeholder)]);
  return { metadata: { name: 'test' }, ...Object.fromEntries(methods) };
}

afterEach(() => OpenFeature.clearProviders());

test('each declared key is evaluated once, by its type, and empty values count', async () => {
  const { lookup, evaluated } = await connect(
    new InMemoryProvider({ text: flag(''), count: flag(0), on: flag(false), json: flag({}), other: flag(1) }),
  );
  expect(explain(lookup, basics).config).toEqual({ text: '', count: 0, on: false, json: {} });
  expect(evaluated).toEqual(['text:string', 'count:number', 'on:boolean', 'json:object']);
});

test('a flag of another kind than its field is parsed, or refused by name', async () => {
  const flags = {
    a: flag('x,y'),
    b: flag(['x']),
    c: flag('2026-12-21'),
    d: flag('12'),
    e: flag({ x: 4 }),
    f: flag(true),
  };
  const { lookup } = await connect(new InMemoryProvider(flags));
  const { config, issues } = explain(lookup, {
    a: b.list('a'),
    b: b.list('b'),
    c: b.date('c'),
    d: b.number('d'),
    e: { name: 'e', type: 'point', parser: (raw) => raw.x },
    f: b.number('f'),
  });
  expect(config).toEqual({ a: ['x', 'y'], b: ['x'], c: new Date('2026-12-21'), d: 12, e: 4 });
  expect(issues).toMatchObject([{ key: 'f', message: expect.stringContaining('is true, but expects a number') }]);
});

test.each([
  ['missing', () => new InMemoryProvider({})],
  ['disabled', () => new InMemoryProvider({ text: flag('x', { disabled: true }), on: flag(true, { disabled: true }) })],
  ['handed back', () => answering((value) => ({ value }))],
  ['handed back as a variant', () => answering((value) => ({ value, variant: 'default', reason: 'DEFAULT' }))],
])('a flag that is %s is absent', async (_, provider) => {
  const { config, issues } = explain((await connect(provider())).lookup, basics);
  expect([config, issues]).toEqual([{}, []]);
});

test('with no provider, no placeholder becomes a value', () => {
  expect(explain(openFeatureLookup(OpenFeature.getClient()), basics).config).toEqual({});
});

test('false from a provider that names no variant is a value', async () => {
  const { lookup } = await connect(answering(() => ({ value: false })));
  expect(explain(lookup, { on: basics.on }).config).toEqual({ on: false });
});

test('a flag that fails is an issue for that field alone', async () => {
  const { lookup } = await connect(
    new InMemoryProvider({ text: flag('x', { defaultVariant: 'gone' }), count: flag(2) }),
  );
  const { config, issues } = explain(lookup, basics);
  expect(config).toEqual({ count: 2 });
  expect(issues).toMatchObject([{ severity: 'error', key: 'text', message: expect.stringContaining('no value') }]);
});

test('a fatal provider is one issue, and other sources keep their values', async () => {
  const initialize = () => Promise.reject(new ProviderFatalError('bad key'));
  const { lookup } = await connect(Object.assign(new InMemoryProvider({}), { initialize }));
  expect(explain([lookup, objectLookup({ count: 3 })], basics)).toMatchObject({
    config: { count: 3 },
    status: 'error',
    issues: [{ code: 'lookup' }],
  });
});

test('changes of flags and of context arrive, and stopping removes every handler', async () => {
  const provider = new InMemoryProvider({ text: flag('a') });
  const { client, lookup } = await connect(provider);
  const heard = vi.fn();
  const stop = createStore(lookup, basics).subscribe(heard);
  const contextEvaluator = ({ plan }) => plan ?? 'on';
  await provider.putConfiguration({ text: flag('b', { variants: { on: 'b', paid: 'c' }, contextEvaluator }) });
  await OpenFeature.setContext(client.metadata.domain, { plan: 'paid' });
  expect(heard.mock.calls).toEqual([[{ text: 'b' }], [{ text: 'c' }]]);
  stop();
  const events = ['PROVIDER_READY', 'PROVIDER_CONFIGURATION_CHANGED', 'PROVIDER_CONTEXT_CHANGED', 'PROVIDER_ERROR'];
  expect(events.flatMap((event) => client.getHandlers(event))).toEqual([]);
});

test('with flags, no other key is evaluated, and the same keys give the same lookup', async () => {
  const { client, lookup, evaluated } = await connect(new InMemoryProvider({ text: flag('a'), count: flag(1) }));
  const flags = ['text', 'undeclared'];
  const limited = openFeatureLookup(client, { flags });
  flags.push('count');
  expect(explain(limited, basics).config).toEqual({ text: 'a' });
  expect(explain(openFeatureLookup(client, { flags: [] }), basics).config).toEqual({});
  expect(evaluated).toEqual(['text:string']);
  expect(openFeatureLookup(client, { flags: ['undeclared', 'text'] })).toBe(limited);
  expect(openFeatureLookup(client, { flags: undefined })).toBe(lookup);
});

test.each([
  [{ flags: 'text' }, 'flags must be an array of keys'],
  [{ flags: [1] }, 'flags must be an array of keys'],
  [['text'], 'give the keys as { flags'],
])('the options %j are refused', (options, message) => {
  expect(() => openFeatureLookup(OpenFeature.getClient(), options)).toThrow(message);
});

test('a provider that needs no start is read once it has replaced another', async () => {
  const { client, lookup } = await connect(new InMemoryProvider({ text: flag('old') }));
  const heard = vi.fn();
  const stop = createStore(lookup, basics).subscribe(heard);
  await OpenFeature.setProviderAndWait(client.metadata.domain, new InMemoryProvider({ text: flag('new') }));
  expect(heard.mock.calls).toEqual([[{ text: 'new' }]]);
  stop();
});
