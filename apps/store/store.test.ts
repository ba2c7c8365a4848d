import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { builder as b, defineSchema, records } from '@unmarshal/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createHandler } from './handler.js';

const chart = {
  title: b.string('title'),
  size: b.number('size', { min: 1, max: 9 }),
  notes: b.object('notes'),
  token: b.string('token', { secret: true }),
  html: b.string('html', { sources: ['props'] }),
  fixed: records(
    'fixed',
    { name: b.string('name'), color: b.color('color', { sources: ['sdk'] }) },
    { sources: ['props'] },
  ),
};
const pricing = defineSchema(
  {
    plans: records(
      'plans',
      {
        slug: b.string('slug'),
        price: b.number('price', { min: 0 }),
        coupon: b.string('coupon', { secret: true }),
        checkout: b.string('checkout', { sources: ['props'] }),
        perks: records('perks', { text: b.string('text'), count: b.number('count') }),
      },
      { id: 'slug', minItems: 2 },
    ),
  },
  { namespace: 'pricing' },
);

async function startStore() {
  const folder = mkdtempSync(join(tmpdir(), 'store-'));
  const file = join(folder, 'settings.json');
  const server = createServer(createHandler({ file, getSchemas: () => [chart, pricing] }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const { port } = server.address() as AddressInfo;

  // `fetch` cannot set the Host header.
  async function send(method: string, name: string, body?: string | Buffer, extraHeaders = {}) {
    const headers = { 'content-type': 'application/json', ...extraHeaders };
    const options = { host: '127.0.0.1', port, method, path: `/api/settings/${name}`, headers, agent: false };
    const [response] = await once(request(options).end(body), 'response');
    return { status: response.statusCode, headers: response.headers, body: await json(response) };
  }
  return {
    folder,
    file,
    port,
    send,
    get: async (name = 'acme') => (await send('GET', name)).body,
    patch: (changes: object, name = 'acme') => send('PATCH', name, JSON.stringify(changes)),
  };
}

test('merges changes into what a name has, and deletes a key for null', async () => {
  const { get, patch, file, folder } = await startStore();
  expect(await get()).toEqual({});
  await patch({ title: 'Sales', size: 3 });
  await patch({ title: 'Other' }, 'other');
  const reply = await patch({ size: null, notes: { a: null }, no_longer_a_setting: null });
  expect([reply.status, reply.body]).toEqual([200, { title: 'Sales', notes: { a: null } }]);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({ acme: reply.body, other: { title: 'Other' } });
  expect(readdirSync(folder)).toEqual(['settings.json']);
});

test('keeps every change of concurrent requests, and no reader sees half a file', async () => {
  const { get, patch, send } = await startStore();
  const entries = Array.from({ length: 30 }, (_, index) => [`chart${index}.title`, `${index}`.repeat(500)]);
  const replies = await Promise.all(
    entries.flatMap((entry) => [patch(Object.fromEntries([entry])), send('GET', 'acme')]),
  );
  expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
  expect(await get()).toEqual(Object.fromEntries(entries));
});

test.each([
  ['title', ''],
  ['sales.title', 'Scoped'],
  ['page.sales.size', '4'],
  ['fixed.0.color', '#ff0000'],
  ['pricing.plans.home.price', 15],
  ['pricing.plans.home:2.price', 15],
  ['pricing.plans.7.price', 15],
  ['pricing.plans.home', { slug: 'home', price: 1 }],
  ['pricing.plans.home.perks.3.count', 2],
  ['pricing.plans.home.perks..order', '1,0'],
  ['eu.pricing.plans..order', 'home,starter,new:1,-team'],
  ['pricing.plans', [{ slug: 'a', undeclared: 1 }, { slug: 'b' }]],
])('saves %s', async (key, value) => {
  const { patch } = await startStore();
  expect((await patch({ [key]: value })).body).toEqual({ [key]: value });
});

test.each([
  ['titel', 'x', /is not a setting/],
  ['plans.home.price', 1, /is not a setting/],
  ['pricing.plans.home.title', 'x', /is not a setting/],
  ['pricing.plans..title', 'x', /is not a setting/],
  ['.title', 'x', /is not a setting/],
  ['__proto__', { title: 'x' }, /is not a setting/],
  ['constructor', 'x', /is not a setting/],
  ['size', 10, /is not valid: .*at most 9/],
  ['sales.size', 'big', /is not valid: .*number/],
  ['size', { a: 1 }, /is not valid/],
  ['title', { text: 'x' }, /is not valid: .*expects text\.$/],
  ['pricing.plans.home.price', -1, /is not valid: .*at least 0/],
  ['pricing.plans.home.perks.0.count', 'x', /is not valid: .*number/],
  ['pricing.plans.home', { price: -1 }, /is not valid: .*at least 0/],
  ['pricing.plans', [{ price: -1 }, {}], /is not valid: .*at least 0/],
  ['pricing.plans..order', { home: 1 }, /must be a list of indices or ids/],
  ['token', 'hunter2', /is a secret/],
  ['sales.token', 'hunter2', /is a secret/],
  ['pricing.plans.home.coupon', 'hunter2', /is a secret/],
  ['pricing.plans.home', { coupon: 'hunter2' }, /contains a secret/],
  ['pricing.plans', [{}, { coupon: 'hunter2' }], /contains a secret/],
  ['pricing.plans', '[{},{"coupon":"hunter2"}]', /contains a secret/],
  ['html', '<b>', /is closed to the source "sdk"/],
  ['fixed..order', '1,0', /is closed/],
  ['fixed.0.name', 'x', /is closed/],
  ['pricing.plans.home.checkout', 'x', /is closed/],
  ['pricing.plans', [{ checkout: 'x' }, {}], /is not valid: .*checkout/],
])('refuses %s = %j, and saves nothing of that request', async (key, value, message) => {
  const { get, patch } = await startStore();
  const { status, body } = await patch({ 'other.title': 'Valid', [key]: value });
  expect([status, body]).toEqual([422, { error: expect.stringMatching(message) }]);
  expect(body.error).toContain(`"${key}"`);
  expect(body.error).not.toMatch(/hunter2|using/i);
  expect(await get()).toEqual({});
});

test('refuses a malformed request, and one from another site', async () => {
  const { get, send, port } = await startStore();
  const valid = '{"title":"x"}';
  const cases: [number, RegExp, ...Parameters<typeof send>][] = [
    [400, /not valid JSON/, 'PATCH', 'acme', '{"title":'],
    [400, /not valid JSON/, 'PATCH', 'acme', Buffer.from('{"title":"\xe9"}', 'latin1')],
    [400, /an object/, 'PATCH', 'acme', '[]'],
    [400, /an object/, 'PATCH', 'acme', 'null'],
    [413, /100 kB/, 'PATCH', 'acme', JSON.stringify({ title: 'x'.repeat(1_000_000) })],
    [422, /too long/, 'PATCH', 'acme', JSON.stringify({ [`${'a.'.repeat(200)}title`]: 'x' })],
    [400, /A name/, 'PATCH', '../acme', valid],
    [400, /A name/, 'GET', 'a%20b'],
    [400, /A name/, 'GET', ''],
    [405, /PATCH/, 'POST', 'acme', valid],
    [405, /PATCH/, 'OPTIONS', 'acme'],
    [415, /content type/, 'PATCH', 'acme', valid, { 'content-type': 'text/plain; application/json' }],
    [403, /host/, 'PATCH', 'acme', valid, { host: `localhost.example:${port}` }],
    [403, /another site/, 'PATCH', 'acme', valid, { origin: 'http://127.0.0.1:1' }],
    [403, /another site/, 'PATCH', 'acme', valid, { origin: 'null' }],
  ];
  for (const [status, message, ...args] of cases) {
    expect(await send(...args)).toMatchObject({ status, body: { error: expect.stringMatching(message) } });
  }
  expect(await get()).toEqual({});
  expect((await send('PATCH', 'acme', valid, { origin: `http://127.0.0.1:${port}` })).status).toBe(200);
});

test('lets other origins read, and nothing more', async () => {
  const { send } = await startStore();
  const allowed = async (method: string) => (await send(method, 'acme')).headers['access-control-allow-origin'];
  expect([await allowed('GET'), await allowed('OPTIONS')]).toEqual(['*', undefined]);
});

test.each(['__proto__', 'constructor', 'toString'])('treats %s as plain text', async (word) => {
  const { get, patch } = await startStore();
  expect(await get(word)).toEqual({});
  await patch({ title: word, [`${word}.size`]: 2 }, word);
  expect(await get(word)).toEqual({ title: word, [`${word}.size`]: 2 });
  expect([await get('title'), 'title' in {}]).toEqual([{}, false]);
});

test.each(['{"acme": {"title": "Sal', '', '[]', '{"acme": 1}'])('never overwrites the file %j', async (text) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { file, patch, send } = await startStore();
  writeFileSync(file, text);
  expect([(await patch({ size: 2 })).status, (await send('GET', 'acme')).status]).toEqual([500, 500]);
  expect(readFileSync(file, 'utf8')).toBe(text);
  expect(log).toHaveBeenCalledWith(expect.stringContaining(`Could not read ${file}`));

  writeFileSync(file, '{"acme": {"title": "Sales"}}');
  expect((await patch({ size: 2 })).body).toEqual({ title: 'Sales', size: 2 });
});
