// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test hold ${VAR}
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builder, createStore, explain } from '@unmarshal/core';
import { dotenvLookup, fileLookup } from '@unmarshal/node';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const schema = {
  title: builder.string('card_title'),
  lang: builder.string('lang'),
  rev: builder.string('rev'),
  tint: builder.color('tint'),
  port: builder.number('port', { keys: { env: 'HTTP_PORT' } }),
  tags: builder.list('tags'),
  extra: builder.object('extra'),
  db: builder.holder({ host: builder.string('db_host'), name: builder.string('db') }),
};

const home = process.cwd();
let dir: string;
beforeEach(() => {
  dir = realpathSync(mkdtempSync(join(tmpdir(), 'unmarshal-')));
  process.chdir(dir);
});
afterEach(() => {
  process.chdir(home);
  rmSync(dir, { recursive: true });
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

function save(name, content) {
  mkdirSync(dirname(name), { recursive: true });
  writeFileSync(name, content);
  return name;
}
const read = (name, content, options?) => explain(fileLookup(save(name, content), options), schema);
const messages = ({ issues }) => issues.map(({ message }) => message);

describe.each([
  [
    'a.json',
    '// note\n{ "card_title": "Café €", lang: "no", /* x */ "rev": 2.10,\n"tint": "#001122", "port": 80, tags: [1.0, true,], }',
  ],
  ['a.yaml', 'title: Café €\nlang: no\nrev: 2.10\ntint: 001122\nport: 80 # note\ntags: [1.0, true]\n'],
  ['.env.test', 'export CARD_TITLE = "Café €"\nLANG=no\n  REV=2.10\nTINT=#001122 # note\nHTTP_PORT=80\nTAGS=1.0,true'],
])('%s', (name, text) => {
  const config = { title: 'Café €', lang: 'no', rev: '2.10', tint: '#001122', port: 80, tags: ['1.0', 'true'], db: {} };
  test.each([
    ['UTF-8', text],
    ['a BOM and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no BOM', Buffer.from(text, 'utf16le')],
  ])('in %s', (_, bytes) => expect(read(name, bytes)).toMatchObject({ config, issues: [] }));
  test('in Windows-1252', () => {
    const result = read(name, Buffer.from(text.replace('€', '\x80'), 'latin1'));
    expect(result).toMatchObject({ config, issues: [{ severity: 'warning' }] });
  });
  test('under a name that gives no format', () => expect(read('.apprc', text).config).toEqual(config));
  test('empty', () => expect(read(name, '').issues).toEqual([]));
});

test.each(
  [
    ['a.json', '{\n"lang": hunter2\n}', 'a.json:2', 'not valid JSON'],
    ['a.json', '{\n"lang": "hunter2\n}', 'a.json:2', 'quote is not closed'],
    ['a.json', '["hunter2"]', 'a.json:1', 'keys and values'],
    ['a.json', '['.repeat(1e6), 'a.json:1', '64 deep'],
    ['a.json', ' '.repeat(11 * 2 ** 20), 'a.json', '10 MiB'],
    ['a.yaml', '['.repeat(1e6), 'a.yaml:1', '64 deep'],
    ['a.yaml', 'rev: 1\nlang: hunter2: x', 'a.yaml:2', 'not valid YAML'],
    ['a.yaml', 'lang: *hunter2', 'a.yaml:1', 'alias'],
    ['a.yaml', 'a: &a [*a]', 'a.yaml:1', 'alias'],
    ['a.yaml', 'a: 1\n---\nb: hunter2', 'a.yaml:2', 'second YAML document'],
    [
      'a.yaml',
      `{${[...'bcdefghijk'].reduce((text, name, at) => `${text}, ${name}: &${name} [${`*${'abcdefghij'[at]},`.repeat(9)}]`, 'a: &a x')}}`,
      'a.yaml:1',
      'multiply',
    ],
    ['.env', 'LANG=no\nhunter2', '.env:2', 'NAME=value'],
    ['a.yaml', 'lang:\u00a0hunter2\nrev: 1', 'a.yaml:1', 'no-break space'],
    ['a.json', '```json\n{}\n```', 'a.json:1', 'code fence'],
    ['a.toml', 'lang = "hunter2"', 'a.toml', 'not supported'],
    ['a.cjs', '\nthrow new Error("hunter2")', 'a.cjs:2', 'threw Error'],
  ].map(([name, text, location, cause]) => ({ name, text, location, cause })),
)('$location: $cause', ({ name, text, location, cause }) => {
  const { issues } = read(name, text);
  expect(issues).toMatchObject([
    { severity: 'error', code: 'lookup', location, message: expect.stringContaining(cause) },
  ]);
  expect(JSON.stringify(issues)).not.toContain('hunter2');
});

test.each([
  ['a.yaml', 'tint: #001122', 'in quotes'],
  ['a.yaml', 'tags:\n  - #001122', 'in quotes'],
  ['a.yaml', 'lang: !secret x', 'tag'],
  ['a.json', '{"lang": "C:\\Users"}', 'backslash'],
  ['.env', 'LANG="no', 'not closed'],
])('%s refuses the value of %j', (name, text, cause) => {
  expect(read(name, text).issues).toMatchObject([
    { code: 'invalid', location: `${name}:1`, message: expect.stringContaining(cause) },
  ]);
});

describe('fileLookup', () => {
  test('follows anchors, and keeps data as data in an object', () => {
    const text =
      'base: &b {host: a, name: b}\ndb:\n  <<: *b\n  name: c\nextra: {n: 2.10, lagn: true, __proto__: {x: 1}}';
    const { config, origins, issues } = read('a.yml', text);
    expect(config.db).toEqual({ host: 'a', name: 'c' });
    expect(JSON.stringify(config.extra)).toBe('{"n":2.1,"lagn":true,"__proto__":{"x":1}}');
    expect(origins['db.name']).toEqual({ source: 'file', key: 'db.name', raw: 'c', location: 'a.yml:4' });
    expect(issues).toEqual([]);
  });
  test('tells a key from the holder of the same name', () => {
    expect(read('a.yml', 'db: x\ndb.host: y')).toMatchObject({ config: { db: { name: 'x', host: 'y' } }, issues: [] });
  });
  test('warns of near misses and repeats', () => {
    expect(messages(read('a.yml', 'db:\n  hots: x\nrev: 1\nrev: 2\nother: 1'))).toEqual([
      'a.yml:4 repeats the key of line 3; the later value is used.',
      'db.hots is not a setting, so it is ignored. Did you mean db.host?',
    ]);
  });
  test('names a missing file or a directory', () => {
    mkdirSync('d.json');
    const lookups = [fileLookup('no.json'), fileLookup('no.json', { optional: true }), fileLookup('d.json')];
    expect(messages(explain(lookups, schema))).toEqual([
      'no.json does not exist.',
      'd.json is a directory, not a file.',
    ]);
  });
  test('keeps UTF-8 around a stray byte', () => {
    const result = read('a.yml', Buffer.concat([Buffer.from('lang: é€\nrev: '), Buffer.from([0xeb])]));
    expect(result).toMatchObject({ config: { lang: 'é€', rev: 'ë' }, issues: [{ location: 'a.yml:2' }] });
  });
  test('reads standard input once for two lookups', () => {
    const script = `import { builder, unmarshal } from '@unmarshal/core';
      import { fileLookup } from '@unmarshal/node';
      for (const key of ['a', 'b']) console.log(unmarshal(fileLookup('-'), { value: builder.string(key) }).value);`;
    const options = { cwd: import.meta.dirname, input: 'a: 1.0\nb: no' };
    expect(`${execFileSync(process.execPath, ['--input-type=module', '-e', script], options)}`).toBe('1.0\nno\n');
  });
  test('loads modules', () => {
    save('a.mjs', 'export default { port: 1 }');
    save('b.cjs', 'module.exports = { db: { host: "h" } }');
    const { config } = explain([fileLookup(pathToFileURL('a.mjs')), fileLookup('b.cjs')], schema);
    expect(config).toEqual({ port: 1, db: { host: 'h' } });
  });
  test('goes up to the nearest file with the section', () => {
    save('package.json', '{"app": {"port": 1}}');
    process.chdir(dirname(save('inner/package.json', '{"port": 2}')));
    const find = (stopAt) => explain(fileLookup('package.json', { findUp: true, section: 'app', stopAt }), schema);
    expect(find(dir).config.port).toBe(1);
    expect([find('.').config, find('.').issues]).toEqual([{ db: {} }, []]);
  });
  test('expands on request', () => {
    vi.stubEnv('SET', '$&');
    const text = 'lang: ${SET} $SET \\${SET}\nport: ${UNSET:${UNSET:-80}}\nrev: ${UNSET}';
    expect(read('a.yml', text).config.rev).toBe('${UNSET}');
    const result = read('a.yml', text, { expand: true });
    expect(result.config).toEqual({ lang: '$& $SET ${SET}', port: 80, db: {} });
    expect(messages(result)).toEqual([expect.stringContaining('UNSET is not set')]);
  });
  test('watch follows edits, keeps the last good values and stops', () => {
    vi.useFakeTimers();
    const lookup = fileLookup(save('a.json', '{"port": 1}'), { watch: true });
    const store = createStore(lookup, schema);
    const stop = store.subscribe(() => {});
    const after = (text) => {
      renameSync(save('next', text), 'a.json');
      vi.advanceTimersByTime(200);
      return [store.get().port, lookup.issues().length];
    };
    expect(['{"port": 22}', '', '{"port": 3', '{"port": 444}'].map(after)).toEqual([
      [22, 0],
      [22, 1],
      [22, 1],
      [444, 0],
    ]);
    stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('dotenvLookup', () => {
  test('lets the later file win, however it spells the key', () => {
    save('.env', 'lang=a\nREV=a\nCARD_TITLE=a\nDB__HOST=a');
    save('.env.local', 'LANG=b\nREV=b\nCARD_TITLE=b\nDB__HOST=');
    save('.env.live', 'REV=c\nCARD_TITLE=c');
    save('.env.live.local', '\nCARD_TITLE="d\nREV=e"');
    const { config, origins, issues } = explain(dotenvLookup({ mode: 'live' }), schema);
    expect([config, issues]).toEqual([{ lang: 'b', rev: 'c', title: 'd\nREV=e', db: { host: 'a' } }, []]);
    expect(origins.title).toMatchObject({ source: 'env', key: 'CARD_TITLE', location: '.env.live.local:2' });
    expect(process.env.CARD_TITLE).toBeUndefined();
  });
  test('keeps a # inside a value, and suggests the variable for a near miss', () => {
    save('.env', 'APP_REV=abc#def\nAPP_CARD_TITEL=x');
    const result = explain(dotenvLookup({ prefix: 'APP' }), schema);
    expect(result.config.rev).toBe('abc#def');
    expect(messages(result)).toEqual([
      expect.stringContaining('# that is kept'),
      expect.stringContaining('mean APP_CARD_TITLE?'),
    ]);
  });
  test('expands on request, runs nothing and reports a cycle', () => {
    save('.env', "REV=$A1\nA1=${REV}\nCARD_TITLE=${B1}-$(id)\nB1='$x'\nDB_HOST=a");
    save('.env.local', 'DB_HOST=${DB_HOST}b');
    expect(explain(dotenvLookup(), schema).config.rev).toBe('$A1');
    const result = explain(dotenvLookup({ expand: true }), schema);
    expect(result.config).toEqual({ title: '$x-$(id)', db: { host: 'ab' } });
    expect(messages(result)).toEqual([expect.stringContaining('cycle')]);
  });
});
