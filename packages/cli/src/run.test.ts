import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { project, SMALL } from '../test/project.js';

const JSX = '<unmarshaller><number name="size" /></unmarshaller>';
const PRAGMA = '/** @jsxImportSource @unmarshal/core */';
const REQUIRE = `const { builder } = require('@unmarshal/core');`;

test.each<[string, string, Record<string, string>?]>([
  ['a.ts', `enum Key { size = 'size' } export const schema = { size: { name: Key.size, type: 'number' } };`],
  ['a.tsx', `${PRAGMA} export const unmarshaller = ${JSX};`, { 'package.json': '{"type":"commonjs"}' }],
  ['a.jsx', `${PRAGMA} export default ${JSX};`, { 'package.json': '{"type":"module"}' }],
  ['a.js', `${PRAGMA} export default ${JSX};`],
  ['a.js', `${REQUIRE} exports.schema = { size: builder.number('size') };`],
  ['a.cjs', `${REQUIRE} require('node:fs').statSync(__filename); module.exports = { size: builder.number('size') };`],
  ['a.mjs', `#!/usr/bin/env node\nawait 0; console.log('noise'); setInterval(() => {}, 1000); ${SMALL}`],
  [
    'a.tsx',
    `import { name } from '@/name.js'; export default <unmarshaller><number name={name} /></unmarshaller>;`,
    {
      'tsconfig.json':
        '{"compilerOptions":{"jsx":"preserve","jsxImportSource":"@unmarshal/core","paths":{"@/*":["./lib/*"]}}}',
      'lib/name.ts': `import { readFileSync } from 'node:fs';
        export const name = readFileSync(new URL('name.txt', import.meta.url), 'utf8');`,
      'lib/name.txt': 'size',
    },
  ],
  [
    'Card.tsx',
    `import './a.scss'; import styles from './a.module.css'; import logo from './a.png?url';
      export const schema = { size: { name: 'size', type: 'number' } };
      export default () => <img className={styles.logo} src={logo} alt={import.meta.env.ALT} />;`,
    { 'a.scss': '$a: 1;', 'a.module.css': '', 'a.png': '\0', 'node_modules/react/jsx-runtime.js': 'exports.jsx = 1' },
  ],
])('loads %s (%#) and leaves no file', (file, source, others) => {
  const { dir, run } = project({ [file]: source, ...others });
  const list = () => [readdirSync(dir), readdirSync(`${dir}/node_modules`)];
  const before = list();
  expect(run('docs', file, '--columns', 'name,type')).toMatchObject({
    status: 0,
    stdout: '| name | type |\n| --- | --- |\n| `size` | number |\n',
  });
  expect(list()).toEqual(before);
});

test('--tsconfig names another file', () => {
  const { run } = project({
    'a.tsx': `export default ${JSX}`,
    'app.json': '{"compilerOptions":{"jsxImportSource":"@unmarshal/core"}}',
  });
  expect(run('docs', 'a.tsx', '--tsconfig', 'app.json').stdout).toContain('`size`');
});

test('long piped output arrives whole', () => {
  const { run } = project({
    'a.js': `export default { a: { name: 'a', type: 'string', description: 'x'.repeat(900_000) } };`,
  });
  expect(run('docs', 'a.js').stdout.endsWith(`${'x'.repeat(900_000)} |\n`)).toBe(true);
});

test('--help and --version', () => {
  const { run } = project({});
  expect(run('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  expect(run('--help').stdout).toMatch(/docs MODULE.*types MODULE.*json-schema MODULE.*explain MODULE/s);
  expect(run('types', '-h').stdout).toContain('--name NAME');
});

test.each([
  ['doc a.js', '"doc" is not a command'],
  ['explain a.js', "Give a 'LINK', --file or --env"],
  ['explain a.js one two', "Expected unmarshal explain MODULE ['LINK']"],
  ['docs a.js --jsn', "Unknown option '--jsn'"],
  ['docs a.js --check', '--check needs --inject'],
  ['docs a.js --columns nme', 'columns must be some of'],
  ['docs a.js --inject no.md', 'no.md does not exist'],
  ['types a.js --name a-b', '--name expects'],
  ['docs no.ts', 'no.ts does not exist'],
  ['docs a.js --export card', 'has no export named card. --export can name: default.'],
  ['docs card.js', 'or schema. --export can name: settings.'],
  ['docs syntax.ts', 'syntax.ts:2: '],
  ['docs throws.js', 'Could not load throws.js: Error: one two'],
  ['docs bad.js', 'size: a value cannot be cast into nmber'],
])('%s fails in one line', (line, message) => {
  const { run } = project({
    'a.js': SMALL,
    'card.js': `export const Card = () => null, settings = { size: { name: 'size', type: 'number' } };`,
    'syntax.ts': '\nconst = 1',
    'throws.js': `throw new Error('one\\ntwo')`,
    'bad.js': SMALL.replace('number', 'nmber'),
  });
  const result = run(...line.split(' '));
  expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^unmarshal: .*\n$/) });
  expect(result.stderr).toContain(message);
});
