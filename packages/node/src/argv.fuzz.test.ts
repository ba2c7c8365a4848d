import { builder as b, defineSchema, defineType, duration, explain, records } from '@unmarshal/core';
import { argvLookup, formatConfig } from '@unmarshal/node';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const numRuns = Number(process.env.FUZZ_RUNS ?? 400);

const schema = {
  user: b.string('user', { keys: { argv: 'u' } }),
  port: b.number('port', { keys: { argv: 'p' } }),
  verbose: b.boolean('verbose', { keys: { argv: 'v' } }),
  tags: b.list('tags', { keys: { argv: 't' } }),
  wait: duration('wait'),
  size: b.or(b.boolean('size'), b.number('size')),
  db: b.holder({ port: b.number('port'), pin: b.number('db_pin', { secret: true, keys: { argv: 'k' } }) }),
  token: b.string('token', { secret: true }),
  jobs: records('jobs', {
    dry: b.boolean('dry'),
    key: b.string('key', { secret: true }),
    steps: records('steps', { n: b.number('n') }),
  }),
  ...defineSchema({ kind: b.string('kind', { of: ['bar'] }) }, { namespace: 'chart' }),
};

const NAMES =
  'user port verbose tags wait size db.port jobs jobs.0 jobs.0.dry jobs[1][steps][0][n] chart-kind __proto__';
const PARTS = [...'-=.[]{}",:_ \n\0uvpthx019é😀\ud800', '--', 'no-', 'true', 'off', '1e999', '[{}]', 'constructor'];
const name = fc.constantFrom(...NAMES.split(' '));
const scraps = fc.array(fc.oneof(fc.constantFrom(...PARTS), name), { maxLength: 6 }).map((parts) => parts.join(''));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const argument = fc.oneof(
  scraps,
  joined(fc.constantFrom('--', '--no-'), name, fc.oneof(fc.constant(''), scraps)),
  joined(fc.constant('-'), scraps),
  fc.string({ unit: 'binary' }),
);

const SECRET = 'QZQZ';
const secret = joined(fc.constantFrom('', '-', '-p', '-vp1', '-u', '{"', '['), fc.constant(SECRET), scraps);
const secretArguments = fc
  .tuple(fc.constantFrom('--token', '--db-pin', '--jobs.0.key', '--jobs[0][key]'), secret)
  .chain(([flag, text]) =>
    fc.constantFrom(
      [flag, text],
      ...['=', ':', ' '].map((mark) => [flag + mark + text]),
      [`--no-${flag.slice(2)}=${text}`],
      [`${flag}x=${text}`],
      [`-k${text}`],
      [`-vk${text}`],
      ['-vk', text],
      ['--jobs', `[{"key":"${text}"}]`],
      ['--jobs.0', `{"key":"${text}"}`],
    ),
  );

test('no command line throws or shows a secret', { timeout: 0 }, () => {
  const some = fc.array(argument, { maxLength: 6 });
  fc.assert(
    fc.property(some, secretArguments, some, (before, hidden, after) => {
      const argv = [...before, ...hidden, ...after];
      const lookup = argvLookup(argv);
      const explanation = explain(lookup, schema);
      const { issues, origins } = explanation;
      // Core turns what a lookup throws into an issue with this code.
      expect(issues.filter(({ code }) => code === 'lookup')).toEqual([]);
      expect(JSON.stringify([issues, origins]) + formatConfig(schema, explanation)).not.toContain(SECRET);
      expect(argv).toEqual(expect.arrayContaining(lookup.positionals(schema)));
    }),
    { seed: 12, numRuns },
  );
});

test('a value arrives as it was given, in each way to write it', { timeout: 0 }, () => {
  fc.assert(
    fc.property(argument, (text) => {
      const ways = [[`--user=${text}`], [`-u=${text}`]];
      if (/^[^=]/.test(text)) ways.push([`-u${text}`], [`-vu${text}`]);
      if (!text.startsWith('-')) ways.push(['--user', text], ['-vu', text]);
      for (const argv of ways)
        expect(explain(argvLookup(argv), schema)).toMatchObject({ config: { user: text }, issues: [] });
    }),
    { seed: 12, numRuns },
  );
});

test('the work on a repeated flag does not grow with the misspelt flags beside it', () => {
  const repeated = vi.fn((texts) => `${texts.length}`);
  const sum = defineType({ name: 'sum', expected: 'a sum', parser: Number, repeated });
  const spellings = Array.from({ length: 200 }, (_, at) => `--s${'_'.repeat(at + 1)}um`);
  const { config } = explain(argvLookup([...spellings, '--sum=1', '--sum=1']), { sum: sum('sum') });
  expect(config.sum).toBe(2);
  expect(repeated).toHaveBeenCalledOnce();
});
