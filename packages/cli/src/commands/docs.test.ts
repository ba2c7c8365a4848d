import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project, SMALL } from '../../test/project.js';

const START = '<!-- unmarshal:start -->';
const END = '<!-- unmarshal:end -->';
const TABLE = '\n\n| name |\n| --- |\n| `size` |\n\n';
const INJECT = ['docs', 'a.js', '--columns', 'name', '--inject', 'README.md'];

test.each([
  ['a BOM and CRLF', '\xef\xbb\xbf', '\r\n', '\r\n'],
  ['Latin-1 and no last line break', 'caf\xe9 \x85\xa0\n', '\n', '\n\xff'],
  ['mixed line breaks', 'a\r\nb\n', '\r', '\nc\r\n'],
  ['quoted markers', `\`${START}\`\n\`\`\`\`md\n\`\`\`\n${START}\n${END}\n\`\`\`\`\n`, '\n', '\n'],
])('keeps %s', (_, before, newline, after) => {
  const file = (inside: string) =>
    Buffer.from(before + START + inside.replaceAll('\n', newline) + END + after, 'latin1');
  const { at, run } = project({ 'a.js': SMALL, 'README.md': file('\nold\n') });
  expect(run(...INJECT, '--check').status).toBe(1);
  expect(readFileSync(at('README.md'))).toEqual(file('\nold\n'));
  expect(run(...INJECT).status).toBe(0);
  expect(readFileSync(at('README.md'))).toEqual(file(TABLE));
  expect(run(...INJECT, '--check').status).toBe(0);
});

test.skipIf(process.platform === 'win32')('keeps a symlink and the mode', () => {
  const { at, run } = project({ 'a.js': SMALL, 'docs/real.md': `${START}\n${END}` });
  chmodSync(at('docs/real.md'), 0o662);
  symlinkSync('docs/real.md', at('README.md'));
  run(...INJECT);
  expect(readFileSync(at('docs/real.md'), 'utf8')).toBe(START + TABLE + END);
  expect(lstatSync(at('README.md')).isSymbolicLink()).toBe(true);
  expect(statSync(at('docs/real.md')).mode & 0o777).toBe(0o662);
  expect(readdirSync(at('docs'))).toEqual(['real.md']);
});

test('replaces only the named table, also between MDX comments', () => {
  const file = (inside: string) => `${START}\nold\n${END}\n{/* unmarshal:start b */}${inside}{/* unmarshal:end b */}`;
  const { at, run } = project({ 'a.js': SMALL, 'README.md': file('\n') });
  run(...INJECT, '--marker', 'b');
  expect(readFileSync(at('README.md'), 'utf8')).toBe(file(TABLE));
});

test.each([
  ['needs the lines', '# Title'],
  ['README.md:2 has', `${END}\n${START}\ntext`],
  ['README.md:1 has', `${START}\ntext\n<!-- unmarshal:start b -->\n${END}`],
  ['README.md:3 repeats', `${START}\n${END}\n${START}\n${END}`],
  ['is UTF-16', Buffer.from(`\uFEFF${START}\n${END}`, 'utf16le')],
])('says "%s" and changes nothing', (message, content) => {
  const { at, run } = project({ 'a.js': SMALL, 'README.md': content });
  expect(run(...INJECT)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readFileSync(at('README.md'))).toEqual(Buffer.from(content));
});
