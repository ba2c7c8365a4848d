// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test hold ${VAR}
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builder as b, defineType, duration, explain, records } from '@unmarshal/core';
import { configLookups, fileLookup, loadConfig } from '@unmarshal/node';
import { describe, expect, test, vi } from 'vitest';
import { folder } from '../../test/sources.js';

const schema = {
  note: b.string('note'),
  tint: b.color('tint'),
  tints: b.list('tints', { item: 'color' }),
  tags: b.list('tags'),
  mode: b.number('mode'),
  modes: b.list('modes', { item: 'number' }),
  wait: duration('wait'),
  extra: b.object('extra'),
  lines: records('lines', { name: b.string('name'), tint: b.color('tint'), size: b.number('size') }),
};

function read(name: string, text: string, options = {}) {
  const { config, issues } = explain(fileLookup(join(folder({ [name]: text }), name), options), schema);
  return { config, messages: issues.map(({ message }) => message) };
}
const saying = (...parts: string[]) => parts.map((part) => expect.stringContaining(part));

describe('a #', () => {
  test('starts a value of any type that is a colour, whichever input its field has', () => {
    const paint = defineType({ name: 'paint', expected: 'a paint', parser: String, control: 'color' });
    const lookup = fileLookup(join(folder({ '.env': 'INK= #add' }), '.env'));
    expect(explain(lookup, { ink: paint('ink', { of: ['#add', '#bad'] }) }).config).toEqual({ ink: '#add' });
  });

  test.each([
    ['.env', 'NOTE= #add one here\nMODE = #123 ticket\nTAGS=\t#bad\nTINT= # none', {}],
    [
      '.env',
      'TINT= #add\nTINTS = #fff, #000 # two\nNOTE=#fed',
      { tint: '#add', tints: ['#fff', '#000'], note: '#fed' },
    ],
    ['.env', 'LINES__0__NAME= #bad\nLINES__0__TINT= #bad', { lines: [{ tint: '#bad' }] }],
    ['.env', 'TAGS=#fff, #000\nTINTS=red, #000', { tags: ['#fff', '#000'], tints: ['red', '#000'] }],
    ['a.yaml', 'note: #optional\nmode: #123\ntags: #bad\ntint: #later\nextra: #none\nlines: #1', {}],
    ['a.yaml', 'note: one, #more\nextra:\n  a: #optional', { note: 'one,', extra: { a: null } }],
    ['a.yaml', 'lines:\n  - name: #bad\n    size: 1\nlines.1.name: #bad', { lines: [{ size: 1 }] }],
  ])('in %s: %j', (name, text, config) => expect(read(name, text)).toEqual({ config, messages: [] }));

  test.each([
    'tints: #fff',
    'tints: red, #fff',
    'tags:\n  - #general',
    'extra:\n  a: #fff',
    'lines:\n  - tint: #fff',
    'lines.0.tint: #fff',
  ])('that takes the value of %j is an error', (text) =>
    expect(read('a.yaml', text).messages).toEqual(saying('in quotes')),
  );

  test('that is a comment leaves a required value missing', () => {
    const lookup = fileLookup(join(folder({ '.env': 'KEY= #add yours' }), '.env'));
    expect(explain(lookup, { key: b.string('key', { required: true }) }).issues).toMatchObject([{ code: 'required' }]);
  });

  test('is a colour through a variable too', () => {
    const result = read('.env', 'BRAND= #fed\nTINT=$BRAND\nNOTE=${BRAND:none}', { expand: true });
    expect(result).toEqual({ config: { tint: '#fed', note: 'none' }, messages: [] });
  });
});

test.each([
  ['TAGS=a, #add more', { tags: ['a', '#add more'] }, ['after a comma']],
  ['NOTE="say "hi""', { note: '"say "hi""' }, ['quotes that are kept']],
  ['EXTRA="{"a":1}"', { extra: { a: 1 } }, []],
  ['NOTE="C:\\dir\\"\nMODE=1', { note: 'C:\\dir\\', mode: 1 }, []],
])('.env %j', (text, config, parts) => expect(read('.env', text)).toEqual({ config, messages: saying(...parts) }));

test('a YAML entry with no space after its colon gets a warning', () => {
  expect(read('a.yaml', '{mode:1}').messages).toEqual(saying('no space after'));
});

test.each([
  ['a.yaml', 'mode: 0o644\nmodes: 0xff\nwait: 0x10\nnote: 0x10', { mode: 420, modes: [255], wait: 16, note: '0x10' }],
  ['a.yaml', 'lines: [{ size: 0o17 }]\nlines.1.size: 0xF', { lines: [{ size: 15 }, { size: 15 }] }],
  ['a.json5', '{ mode: 0xFF, modes: [-0x10, +0XA], tags: [0xA] }', { mode: 255, modes: [-16, 10], tags: ['0xA'] }],
])('%s has numbers in other bases: %j', (name, text, config) => {
  expect(read(name, text)).toEqual({ config, messages: [] });
});

describe('a format that is not supported', () => {
  test.each([
    ['app.conf', '[db]\nmode = 1', 'INI'],
    ['app.conf', '; note\nmode = 1', 'INI'],
    ['app.cfg', '# note\n[remote "a"]\nmode=1', 'INI'],
    ['.apprc', 'mode=1\n[db]\nhost=a', 'INI'],
    ['a.json', '[[servers]]\nmode = 1', 'TOML'],
    ['app.config', '<?xml version="1.0"?>\n<a/>', 'XML'],
    ['a.mts', 'export default {}', 'TypeScript'],
  ])('is named in %s: %j', (name, text, format) => expect(read(name, text).messages).toEqual(saying(format)));

  test.each([
    ['default.toml', 'TOML'],
    ['default.ini', 'INI'],
    ['live.ts', 'TypeScript'],
    ['live.properties', 'properties'],
  ])('gives a warning as config/%s', async (name, format) => {
    const dir = folder({
      [`config/${name}`]: 'mode = 1',
      'config/default.json': '{"mode": 2}',
      'config/other.ini': '',
    });
    const onIssue = vi.fn();
    expect(await loadConfig(schema, { name: 'shop', dir, mode: 'live', argv: [], onIssue })).toEqual({ mode: 2 });
    expect(onIssue.mock.calls).toMatchObject([[{ severity: 'warning', message: expect.stringContaining(format) }]]);
  });

  test('gives none where TypeScript has been compiled', () => {
    const dir = folder({ 'config/default.cts': '', 'config/default.cjs': 'exports.mode = 1' });
    expect(explain(configLookups({ name: 'shop', dir, argv: [] }), schema)).toMatchObject({
      config: { mode: 1 },
      issues: [],
    });
  });
});

describe('--config', () => {
  const given = (value: string) =>
    explain(configLookups({ name: 'shop', dir: folder(), prefix: 'SHOP', argv: ['--config', value] }), schema);

  test.each([
    'db_password:hunter2',
    'db_password:hunter2.json',
    `'{"db_password":"hunter2"}'`,
    '"note=hunter2"',
    'db_password hunter2',
    'export A=hunter2',
    'postgres://me:hunter2@db/shop',
    'file://me:hunter2@db/a.json',
    '["hunter2"]',
  ])('does not echo %s', (value) => {
    const { issues } = given(value);
    expect(issues).toMatchObject([{ severity: 'error', message: expect.stringContaining('neither a file') }]);
    expect(JSON.stringify(issues)).not.toContain('hunter2');
  });

  test.each(['gone', 'my files/gone.yaml', 'C:\\shop\\gone.json'])('names the missing file %s', (path) => {
    expect(given(path).issues[0]?.message).toContain(`${path} does not exist`);
  });

  test('reads a file with an odd name, by its path or its URL', () => {
    const path = join(folder({ "it's {a}": 'mode: 1' }), "it's {a}");
    expect([path, `${pathToFileURL(path)}`].map((value) => given(value).config.mode)).toEqual([1, 1]);
  });
});

describe('large files', () => {
  const MIB = 2 ** 20;
  const lines = (count: number, line: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => line(at)).join('\n');

  test.each(
    [
      ['.env', `NOTE="${'a'.repeat(8 * MIB)}"`],
      ['.env', `NOTE='${'a\n'.repeat(4 * MIB - 1)}ab'`],
      ['a.json', `{"note":"${'\\n'.repeat(MIB)}${'a'.repeat(7 * MIB)}"}`],
    ].map(([name, text]) => ({ name, text })),
  )('$name may have a value of 8 MiB', ({ name, text }) => {
    const { config, messages } = read(name, text);
    expect([config.note?.length, messages]).toEqual([8 * MIB, []]);
  });

  describe('allowLargeFiles', () => {
    const YAML = `mode: 1\nnote: ${'a'.repeat(3 * MIB)}`;
    const uses = lines(40, (at) => `\${B${at}:+b}`).replaceAll('\n', '');

    test.each(
      [
        ['2 MiB', 'a.yaml', YAML],
        ['1,000,000 tokens', 'a.yaml', `mode: 1${'\n'.repeat(1e6)}`],
        ['multiply', 'a.yaml', `mode: 1\na: &a ${'a'.repeat(MIB)}\nother: [${'*a,'.repeat(11)}]`],
        ['2,000,000', 'a.json', `{"mode":1,"other":[${'1,'.repeat(2e6)}1]}`],
        ['500,000', 'a.json', `{"mode":1,"other":[${'[],'.repeat(5e5)}1]}`],
        ['4 MiB', 'a.json5', `{mode:1}${' '.repeat(4 * MIB)}`],
        ['100,000 variables', '.env', `MODE=1\n${lines(100_001, (at) => `A${at}=`)}`],
        ['1,000 characters', '.env', `MODE=1\n${'A'.repeat(1001)}=1`],
        ['32 MiB', '.env', `MODE=1\nA=${'a'.repeat(MIB - 1)}\n${lines(40, (at) => `B${at}=$A`)}\nNOTE=${uses}`],
      ].map(([limit, name, text]) => ({ limit, name, text })),
    )('is named when $name is rejected at $limit, and lifts that limit', ({ name, text, limit }) => {
      const rejected = read(name, text, { expand: true }).messages;
      expect(rejected).toEqual(saying(limit));
      expect(rejected).toEqual(saying('pass the option allowLargeFiles'));
      const { config, messages } = read(name, text, { expand: true, allowLargeFiles: true });
      expect([config.mode, messages]).toEqual([1, []]);
    });

    test.each([
      ['a.yaml', ' '.repeat(11 * MIB), '10 MiB'],
      ['a.json', `{"lines":[${'{},'.repeat(1e5)}{}]}`, '100,000 values'],
      ['a.yaml', `a: &a [${'1,'.repeat(1000)}]\nb: [${'*a,'.repeat(101)}]`, 'multiply'],
    ])('is not named by a limit that it does not lift (%#)', (name, text, limit) => {
      const { messages } = read(name, text);
      expect(messages).toEqual(saying(limit));
      expect(messages[0]).not.toContain('allowLargeFiles');
      expect(read(name, text, { allowLargeFiles: true }).messages).toEqual(saying(limit));
    });

    test('applies to every file of loadConfig, but is not named to the user of --config', async () => {
      const dir = folder({ 'config/default.yaml': YAML, '.env': `${'A'.repeat(1001)}=1` });
      await expect(loadConfig(schema, { dir, prefix: 'SHOP', argv: [] })).rejects.toThrow(
        /\.env.*allowLargeFiles.*yaml.*allowLargeFiles/s,
      );
      expect((await loadConfig(schema, { dir, prefix: 'SHOP', argv: [], allowLargeFiles: true })).mode).toBe(1);
      for (const value of [join(dir, 'config/default.yaml'), YAML]) {
        const options = { dir: folder(), prefix: 'SHOP', argv: ['--config', value] };
        await expect(loadConfig(schema, options)).rejects.toThrow(/the limit for YAML; use JSON\.$/);
        expect((await loadConfig(schema, { ...options, allowLargeFiles: true })).mode).toBe(1);
      }
    });
  });

  test('the warnings for 10,000 near misses are capped', () => {
    const text = lines(10_000, (at) => `NOTE${String.fromCodePoint(0x4e00 + at)}=1`);
    const { config, messages } = read('.env', `${text}\nMODE=1`);
    expect(config).toEqual({ mode: 1 });
    expect(messages[0]).toContain('Did you mean NOTE?');
    expect(messages.length).toBeLessThan(200);
  });
});
