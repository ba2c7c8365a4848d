import { builder as b, defineType, explain, records } from '@unmarshal/core';
import { argvLookup, loadConfig } from '@unmarshal/node';
import { describe, expect, test, vi } from 'vitest';
import { folder, from } from '../test/sources.js';

const schema = {
  offset: b.number('start_offset', { keys: { argv: 'o' } }),
  name: b.string('name'),
  verbose: b.boolean('verbose', { keys: { argv: '-v' } }),
  noCache: b.boolean('no_cache'),
  tags: b.list('tag', { keys: { argv: 't' } }),
  db: b.holder({ hostName: b.string('server') }),
};
const read = (argv) => explain(argvLookup(argv), schema);

test.each([
  [['--start-offset', '-8', '--name', ''], { offset: -8, name: '' }],
  [['--start_offset=0', '--name=a=b'], { offset: 0, name: 'a=b' }],
  [['-vo', '-.5', '--name=-x'], { verbose: true, offset: -0.5, name: '-x' }],
  [['-o80', '--name', '-'], { offset: 80, name: '-' }],
  [['--no-verbose', '--no-cache'], { verbose: false, noCache: true }],
  [['--verbose', 'false', '--name', '007'], { verbose: false, name: '007' }],
  [['--tag', 'a', '-t', 'b,c'], { tags: ['a', 'b', 'c'] }],
  [['--db.host-name', 'h', '--unrelated', '--', '--name', 'x'], { db: { hostName: 'h' } }],
])('%j', (argv, values) => {
  const { config, issues } = read(argv);
  expect(config).toEqual({ db: {}, ...values });
  expect(issues).toEqual([]);
});

test.each([
  [['--name', '--verbose'], 'error', '--name could not be read: it needs a value'],
  [['-o', 'x', '--verbose'], 'error', '-o is "x"'],
  [['--nmae', 'x', '--verbose'], 'warning', '--nmae is not a setting, so it is ignored. Did you mean --name?'],
  [['--no-verbose', '-v'], 'warning', '-v is repeated'],
])('%j gives one %s and loses nothing else', (argv, severity, text) => {
  expect(read(argv)).toMatchObject({
    config: { verbose: true },
    issues: [{ severity, message: expect.stringContaining(text) }],
  });
});

test('positionals and what follows -- are kept for the caller', () => {
  const lookup = argvLookup(['build', '--verbose', 'in.txt', '-o', '3', '-5', '--', '--name', 'x']);
  expect([lookup.positionals(schema), lookup.rest]).toEqual([
    ['build', 'in.txt', '-5'],
    ['--name', 'x'],
  ]);
});

const messagesOf = ({ issues }) => issues.map(({ severity, message }) => `${severity}: ${message}`);

describe('a word after a switch', () => {
  const paint = defineType({
    name: 'paint',
    expected: 'always or never',
    bare: 'always',
    parser: (raw) => ({ always: 1, never: 0 })[raw],
  });
  const switches = {
    debug: b.boolean('debug', { keys: { argv: 'd' }, aliases: { disabled: false } }),
    own: b.boolean('own', { parser: (raw) => raw === 'true' }),
    paint: paint('paint'),
    jobs: records('jobs', { dry: b.boolean('dry') }),
  };

  test.each([
    ...['no', 'off', '0', 'NO', 'Off', 'disabled'].map((word) => ['--debug', word]),
    ['-d', 'no'],
    ['--own', 'off'],
    ['--paint', 'never'],
    ['--jobs.0.dry', 'no'],
  ])('%s %s is a warning, and the word stays a positional', (flag, word) => {
    const lookup = argvLookup([flag, word]);
    expect(messagesOf(explain(lookup, switches))).toEqual([
      `warning: ${flag} does not take the word after it: to give it a value, write ${flag}=VALUE.`,
    ]);
    expect(lookup.positionals(switches)).toEqual([word]);
  });

  test('--no-debug false is one too', () => {
    expect(messagesOf(explain(from.argv('--no-debug false'), switches))).toEqual([
      'warning: --no-debug does not take the word after it.',
    ]);
  });

  test.each(['--debug yes', '--debug 1', '--debug notes.txt', '--debug=no 0', '--debug -- no', '--own a', '--paint a'])(
    '%s is none',
    (text) => expect(explain(from.argv(text), switches).issues).toEqual([]),
  );
});

describe('no- before a setting', () => {
  const lists = {
    tags: b.list('tags', { defaultValue: ['old'] }),
    lines: b.list('lines', { separator: null, defaultValue: ['old'] }),
    either: b.or(b.number('either', { defaultValue: 1 }), b.list('either')),
    jobs: records('jobs', { steps: b.list('steps', { defaultValue: ['old'] }) }, { defaultValue: [{}] }),
    port: b.number('port'),
  };

  test.each([
    ['--no-tags', { tags: [] }],
    ['--tags a --no-tags', { tags: [] }],
    ['--tags a --no-tags --tags b --tags c', { tags: ['b', 'c'] }],
    ['--no-lines', { lines: [] }],
    ['--no-lines --lines a,b', { lines: ['a,b'] }],
    ['--no-either', { either: [] }],
    ['--no-jobs', { jobs: [] }],
    ['--no-jobs.0.steps', { jobs: [{ steps: [] }] }],
  ])('%s', (text, values) => {
    expect(explain(from.argv(text), lists)).toMatchObject({ config: values, issues: [] });
  });

  test.each([
    ['--no-tags=a', 'error: --no-tags could not be read: it takes no value.'],
    ['--port 80 --no-port', 'warning: --no-port is ignored, as only a switch or a list can be turned off.'],
  ])('%s is explained', (text, message) => {
    expect(messagesOf(explain(from.argv(text), lists))).toEqual([expect.stringContaining(message)]);
  });

  test('leaves the list alone where it is the name of another setting', () => {
    const { config } = explain(from.argv('--no-tags'), { ...lists, none: b.boolean('no_tags') });
    expect(config).toMatchObject({ none: true, tags: ['old'] });
  });
});

describe('a value that is joined to its letter', () => {
  const short = {
    user: b.string('user', { keys: { argv: 'u' } }),
    verbose: b.boolean('verbose', { keys: { argv: 'v' } }),
    tags: b.list('t'),
    port: b.number('port', { keys: { argv: 'p' } }),
    token: b.string('token', { secret: true }),
  };
  async function start(text, schema = short) {
    const exit = vi.spyOn(process, 'exit').mockImplementation(() => {
      throw new Error('help');
    });
    const write = vi.spyOn(process.stdout, 'write').mockImplementation((_, done) => done());
    const issues = [];
    try {
      const options = { dir: folder(), prefix: 'SHOP', argv: text.split(' '), onIssue: (issue) => issues.push(issue) };
      return { config: await loadConfig(schema, options), issues };
    } finally {
      exit.mockRestore();
      write.mockRestore();
    }
  }

  test.each([
    ['-ujohn', { user: 'john' }],
    ['-vujohn', { user: 'john', verbose: true }],
    ['-uh', { user: 'h' }],
    ['-uvp80', { user: 'vp80' }],
    ['-u=john', { user: 'john' }],
    ['-ua=b -tx,y -tz', { user: 'a=b', tags: ['x', 'y', 'z'] }],
    ['-uZoë', { user: 'Zoë' }],
    ['-vu john', { user: 'john', verbose: true }],
    ['-xvp80', { verbose: true, port: 80 }],
    ['-xjohn', {}],
    ['--no-help', {}],
  ])('%s', async (text, config) => {
    expect(await start(text)).toEqual({ config, issues: [] });
  });

  test('takes no positional', () => {
    expect(argvLookup(['-ujohn', 'in.txt', '-vu', 'ann']).positionals(short)).toEqual(['in.txt']);
  });

  test('is a warning where its flag is unknown and one of its letters is a switch', async () => {
    expect(messagesOf(await start('-xdave'))).toEqual([expect.stringMatching(/^warning: -v is read from a group/)]);
  });

  test.each(['-h', '-vh', '-hv', '-xh', '-ujohn --help'])('%s still asks for help', async (text) => {
    await expect(start(text)).rejects.toThrow(/^help$/);
  });

  test('may belong to a -h of the schema', async () => {
    const { config } = await start('-hlocalhost', { host: b.string('host', { keys: { argv: 'h' } }) });
    expect(config).toEqual({ host: 'localhost' });
  });

  test.each(['-p4ssw0rd', '-hunter2'])('is not looked for in the secret %s', async (secret) => {
    const { issues } = await start(`--token ${secret} -v`).catch((error) => error);
    expect(issues).toMatchObject([{ key: '--token', severity: 'error' }]);
  });
});

test.each([
  ['--name hush', '--name … is not a setting, so it is ignored. Did you mean --name?'],
  ['--name:hush', '--name:… is not a setting, so it is ignored. Did you mean --name?'],
  ['--jobs.0.token:hush', '--jobs.0.token:… is not a setting'],
])('the one argument "%s" is a warning that leaves out the value', (argument, message) => {
  const jobs = records('jobs', { token: b.string('token', { secret: true }) });
  const { issues } = explain(argvLookup([argument]), { ...schema, jobs });
  expect(messagesOf({ issues })).toEqual([expect.stringContaining(message)]);
  expect(JSON.stringify(issues)).not.toContain('hush');
});
