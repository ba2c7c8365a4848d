import { builder as b, defineSchema, defineType, explain, records } from '@unmarshal/core';
import { formatConfig, loadConfig } from '@unmarshal/node';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder, from } from '../test/sources.js';

const mode = defineType({ name: 'mode', expected: 'a mode', parser: (raw) => raw, bare: 'auto' });
const server = defineSchema(
  {
    host: b.string('host_name', { required: true }),
    token: b.string('token', { secret: true, defaultValue: 'hunter2' }),
    address: b.string('address'),
    tls: b.boolean('tls'),
    trace: b.string('trace', { tags: ['internal'] }),
  },
  { defaults: { address: ({ token }) => `db://${token}` } },
);
const schema = defineSchema(
  {
    theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
    text: b.color('text', { defaultValue: '#222222' }),
    glow: mode('glow'),
    head: b.holder({ size: b.number('size') }),
    foot: b.holder({ size: b.number('size') }),
    servers: records('servers', server, { defaultValue: [{ host: 'a' }] }),
  },
  { namespace: 'site', presets: { theme: { dark: { text: '#eeeeee' } } }, when: { glow: { theme: 'light' } } },
);
const load = (one, ...argv) => loadConfig(one, { name: 'shop', dir: folder(), argv });
const failure = (one, ...argv) => load(one, ...argv).catch((error) => error);

test('formatConfig shows members, presets and what does not apply, and no secret', () => {
  const lookup = from.argv('--site-theme dark --site-servers [{"host":"b","token":"hunter3"}] --site-servers.0.tls');
  const explanation = explain(lookup, schema);
  const text = formatConfig(schema, explanation);
  expect(text).toMatch(/^text +site\.text +preset \(site\.theme is dark\) +"#eeeeee"$/m);
  expect(text).toMatch(/^glow .* \(unset\) \(does not apply\)$/m);
  expect(text).toMatch(/^servers +--site-servers +argv +1 record$/m);
  expect(text).toMatch(/^servers\.0\.tls +--site-servers\.0\.tls +argv +true$/m);
  expect(text).toMatch(/^servers\.0\.address .* \(secret\)$/m);
  const json = formatConfig(schema, explanation, { json: true });
  expect(JSON.parse(json)).toMatchObject({
    values: { servers: [{ host: 'b', token: '(secret)', address: '(secret)', tls: true }], 'servers.0.host': 'b' },
    origins: { 'servers.0.tls': { source: 'argv' }, glow: { applies: false } },
  });
  expect(text + json).not.toMatch(/hunter|trace/);
});

test.each(['--unrelated', '--urls.0.tls'])('a list that is worked out from a secret stays hidden, given %s', (args) => {
  const urls = records('urls', { port: b.number('port'), tls: b.boolean('tls') });
  const derived = defineSchema(
    { pin: b.number('pin', { secret: true, defaultValue: 4321 }), urls },
    { defaults: { urls: ({ pin }) => [{ port: pin }] } },
  );
  const explanation = explain(from.argv(args), derived);
  expect(explanation.config.urls[0].port).toBe(4321);
  expect(formatConfig(derived, explanation) + formatConfig(derived, explanation, { json: true })).not.toContain('4321');
});

test('--help has the names that are read, with members, presets and conditions', async () => {
  let help = '';
  vi.spyOn(process.stdout, 'write').mockImplementation((text, written) => {
    help += text;
    written();
    return true;
  });
  vi.spyOn(process, 'exit').mockImplementation(() => {
    throw new Error('exit');
  });
  onTestFinished(() => void vi.restoreAllMocks());
  await expect(load(schema, '--help')).rejects.toThrow('exit');
  expect(help).toMatch(/--site-text <color> +SHOP_SITE_TEXT +Presets: #eeeeee when site\.theme is dark\./);
  expect(help).toMatch(/--site-glow +SHOP_SITE_GLOW +Applies when site\.theme is light\./);
  expect(help).toMatch(/--site\.head\.size <number> +SHOP_SITE__HEAD__SIZE/);
  expect(help).toMatch(/--site-servers\.N\.host-name <string> +SHOP_SITE_SERVERS__N__HOST_NAME +Required\./);
  expect(help).toMatch(/--site-servers\.N\.tls +SHOP_SITE_SERVERS__N__TLS/);
  expect(help).not.toMatch(/hunter|trace/);
});

test('a missing member comes with the ways to set it', async () => {
  expect((await failure(schema, '--site-servers.1.tls')).message).toContain(
    'site.servers.1.host_name is required. Set --site-servers.1.host-name on the command line, ' +
      'or SHOP_SITE_SERVERS__1__HOST_NAME in the environment, or site.servers.1.host_name in a file.',
  );
});

test("loadConfig's error is safe in a terminal, and its issues keep their data", async () => {
  const error = await failure(
    { port: b.number('port') },
    '--port',
    '\u009b\u202e',
    '--config',
    'a\u001b.json',
    '--config',
  );
  expect(error.message.split('\n')).toEqual([
    'The configuration is not valid:',
    '  - argv: --config needs a path, text or -.',
    '  - a\\u001b.json does not exist.',
    '  - argv: --port is "\\u009b\\u202e", but expects a number.',
  ]);
  expect(error.issues).toMatchObject([
    { reason: { kind: 'remark' } },
    { reason: { kind: 'file', text: 'does not exist' } },
    { reason: { kind: 'type' }, fallback: null },
  ]);
});
