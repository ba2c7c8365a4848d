import { builder as b, explain } from '@unmarshal/core';
import { argvLookup } from '@unmarshal/node';
import { expect, test } from 'vitest';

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
