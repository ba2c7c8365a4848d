// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the files under test hold ${VAR}
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builder as b, explain, records } from '@unmarshal/core';
import { configLookups, dotenvLookup, formatConfig } from '@unmarshal/node';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';

const settings = { seed: 12, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
if (process.env.FUZZ_RUNS) vi.setConfig({ testTimeout: 0 });

const dir = mkdtempSync(join(tmpdir(), 'unmarshal-'));
mkdirSync(join(dir, 'config'));
afterAll(() => rmSync(dir, { recursive: true }));

const schema = {
  note: b.string('note'),
  size: b.number('size'),
  tint: b.color('tint'),
  tags: b.list('tags'),
  extra: b.object('extra'),
  pass: b.string('pass', { secret: true }),
  jobs: records('jobs', { name: b.string('name') }),
};

const textOf = (part: fc.Arbitrary<string>, maxLength: number, separator = '') =>
  fc.array(part, { maxLength }).map((parts) => parts.join(separator));
const joined = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

const name = fc.constantFrom(
  'NOTE',
  'SIZE',
  'TINT',
  'TAGS',
  'EXTRA',
  'JOBS__0',
  'JOBS__0__NAME',
  'V1',
  'V2',
  '__proto__',
);
const mark = fc.constantFrom(...'"\'`#$\\{}[]:=-+?, \t\n\ra1é😀\u2028\ufeff', '${', '#fff', 'export ', '\\n');
const operator = fc.constantFrom('', ':', ':-', '-', ':+', '+', ':=', '=', ':?', '?');
const variable = fc.oneof(name, fc.constant('PASS'));
const { template } = fc.letrec<{ template: string; part: string }>((tie) => ({
  template: textOf(tie('part'), 3),
  part: fc.oneof(
    { maxDepth: 3 },
    mark,
    joined('$', variable),
    joined('${', variable, '}'),
    joined('${', variable, operator, tie('template'), '}'),
  ),
}));
const line = fc.oneof(joined(name, '=', template), joined(name, '="', template, '"'), joined(name, textOf(mark, 8)));

test('no .env file and no variable throws, or shows a secret', () => {
  const inLine = template.filter((text) => !/[\r\n]/.test(text));
  const password = joined(inLine, fc.constantFrom('', '$', '${', '${V1:-', '${V1:?'), 'hunter2', inLine);
  const json = fc.dictionary(fc.constantFrom('note', 'size', 'tags', 'extra', 'jobs', 'jobs.0.name'), template);
  fc.assert(
    fc.property(textOf(line, 6, '\n'), password, json, fc.boolean(), (text, pass, data, expand) => {
      writeFileSync(join(dir, '.env'), text);
      writeFileSync(join(dir, '.env.local'), `PASS=${pass}`);
      writeFileSync(join(dir, 'config/default.json'), JSON.stringify(data));
      const explanation = explain(configLookups({ dir, argv: [], expand }), schema);
      const shown = JSON.stringify([explanation.origins, explanation.issues]) + formatConfig(schema, explanation);
      expect(shown).not.toContain('hunter2');
      // This is how what a reader threw would be reported.
      expect(shown).not.toMatch(/could not be read \(|Could not read|undefined/);
    }),
    settings,
  );
});

test('a value in quotes is read as dotenv reads it', () => {
  const quoted = fc
    .tuple(fc.constantFrom(...'"\'`'), textOf(mark, 10))
    .map(
      ([quote, text]) => `${quote}<${text.replace(/[\r\u2028\ufeff]/g, '').replaceAll(quote, `\\${quote}`)}>${quote}`,
    );
  rmSync(join(dir, '.env.local'), { force: true });
  fc.assert(
    fc.property(joined('NOTE', fc.constantFrom('=', ' = '), quoted, fc.constantFrom('', ' # a', '\nV1=1')), (text) => {
      writeFileSync(join(dir, '.env'), text);
      const { config, issues } = explain(dotenvLookup({ dir }), schema);
      expect([config.note, issues]).toEqual([parse(text).NOTE, []]);
    }),
    settings,
  );
});
