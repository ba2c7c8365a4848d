import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { project, root, withReact } from '../../test/project.ts';

const START = "import { builder as b, defineSchema, records } from '@unmarshal/core';";
const moduleOf = (schema, component = 'export default function PriceTag({ text }) { return <p>{text}</p>; }') =>
  `${START} export const schema = ${schema};\n${component}`;
const PLAIN = "{ text: b.string('text'), token: b.string('token', { secret: true }) }";

test('writes a site with the CSS and its images inside, and no variable of the machine', () => {
  vi.stubEnv('SITE_TEST_KEY', 'hunter2');
  onTestFinished(() => vi.unstubAllEnvs());
  const { run, at } = withReact({
    'tag.jsx': `import './tag.css'; globalThis.key = process.env.SITE_TEST_KEY; ${moduleOf(PLAIN)}`,
    'tag.css': '.tag { background: url(./dot.svg) }',
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'out/CNAME': '',
  });
  for (const _ of ['first', 'again'])
    expect(run('site', 'tag.jsx', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  const read = (name) => readFileSync(at(`out/${name}`), 'utf8');
  expect(readdirSync(at('out')).join(' ')).toBe(
    'CNAME element.js embed.css embed.html embed.js index.html site.css site.js',
  );
  for (const name of ['element.js', 'site.css', 'embed.css']) expect(read(name)).toContain('data:image/svg+xml');
  expect(read('element.js')).toContain('"price-tag"');
  expect(
    readdirSync(at('out')).filter((name) => read(name).includes('hunter2') || read(name).includes(at(''))),
  ).toEqual([]);
});

const secret = (options = '') => `b.string('token', { secret: true, ${options} })`;
const theme = "theme: b.string('theme', { of: ['a', 'b'] })";

test.each([
  ['token', `{ token: ${secret("defaultValue: 'hunter2'")} }`],
  ['token', `{ token: ${secret("of: ['hunter2']")} }`],
  ['token', `{ token: b.or(b.string('new'), ${secret("defaultValue: 'hunter2'")}) }`],
  ['token', `defineSchema({ ${theme}, token: ${secret()} }, { presets: { theme: { b: { token: 'hunter2' } } } })`],
  ['rows.N.token', `{ rows: records('rows', { token: ${secret()} }, { defaultValue: [{}, { token: 'hunter2' }] }) }`],
  [
    'rows.N.token',
    `defineSchema({ ${theme}, rows: records('rows', { token: ${secret()} }) }, { presets: { theme: { b: { rows: [{ token: 'hunter2' }] } } } })`,
  ],
])("refuses a schema that holds a secret's value in %s", (path, schema) => {
  const { run, at } = withReact({ 'tag.jsx': moduleOf(schema) });
  const { status, stderr } = run('site', 'tag.jsx', '--out', 'out');
  expect([status, existsSync(at('out'))]).toEqual([2, false]);
  expect(stderr).toBe(
    `unmarshal: ${path} is a secret with a value in the schema, which the site would publish. Remove the value.\n`,
  );
});

test.each([
  [moduleOf(PLAIN, ''), [], 'tag.jsx exports no component as default. Export one beside the schema.'],
  [moduleOf(PLAIN, 'export const A = () => 1, B = () => 2;'), [], '--component can name: A, B.'],
  [moduleOf(PLAIN), ['--tag', 'Tag'], "--tag Tag is not a custom element's name."],
  [moduleOf(PLAIN, 'export default () => <p>;'), [], 'Could not load tag.jsx: tag.jsx:2:'],
  [`import 'node:fs'; ${moduleOf(PLAIN)}`, [], 'the site of PriceTag: tag.jsx:1: Could not resolve "node:fs"'],
  [moduleOf(PLAIN), ['--out', '.'], 'index.html was not written by this command.'],
])('says in one line what is wrong (%#)', (code, args, message) => {
  const { status, stderr } = withReact({ 'tag.jsx': code, 'index.html': 'Mine' }).run(
    'site',
    'tag.jsx',
    '--out',
    'out',
    ...args,
  );
  expect([status, stderr.split('\n')]).toEqual([2, [expect.stringContaining(message), '']]);
});

test('names the packages that are missing', () => {
  const { stderr } = project({ 'tag.js': moduleOf(PLAIN, 'export default () => null;') }).run('site', 'tag.js');
  expect(stderr).toBe('unmarshal: Could not build the site of Tag: install @unmarshal/react, react, react-dom\n');
});

test('serves on the loopback address, builds again at a change, and keeps the last good site', async () => {
  const { dir, at } = withReact({ 'tag.jsx': moduleOf(PLAIN) });
  const child = spawn(process.execPath, [join(root, 'packages/cli/bin/unmarshal.js'), 'site', 'tag.jsx'], { cwd: dir });
  onTestFinished(() => child.kill() && once(child, 'exit'));
  let printed = '';
  child.stderr.on('data', (chunk) => {
    printed += chunk;
  });
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(`${await once(child.stdout, 'data')}`);
  const text = async (name) => (await fetch(url + name)).text();
  const changes = (await fetch(`${url}changes`)).body.getReader();
  expect(await text('?text=a')).toContain('<title>PriceTag</title>');
  expect(await text('tag.jsx')).toBe('Not found');
  const [refused] = await once(get(url, { headers: { host: 'other.test' } }), 'response');
  expect(refused.resume().statusCode).toBe(403);

  async function change(code, line) {
    writeFileSync(at('tag.jsx'), code);
    await vi.waitFor(() => expect(printed).toContain(line), 100_000);
  }
  await change(moduleOf(PLAIN, 'export default () => <p>Second edition</p>;'), 'Built again');
  expect(new TextDecoder().decode((await changes.read()).value)).toContain('built');
  await change('export default <', 'tag.jsx:1:');
  await change(moduleOf(`{ token: ${secret("defaultValue: 'hunter2'")} }`), 'token is a secret');
  expect(await text('element.js')).toContain('Second edition');
}, 300_000);
