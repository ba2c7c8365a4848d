import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node, root, withReact } from '../test/project.ts';

const START = `import { builder as b } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import { Badge } from './badge.js';
const settings = { size: b.number('size', { defaultValue: 12 }) };`;
const wrap = (namespace) => `configurable(Badge, settings, { namespace: '${namespace}' })`;

const projectWith = (exports) =>
  withReact({
    'badge.tsx': `import './badge.css'; export const Badge = (props: { size?: number }) => <p>{props.size}</p>;`,
    'badge.css': 'p { color: red }',
    'wrapped.tsx': `${START}\n${exports}`,
  });

test.each([
  [['docs'], '`a.size`'],
  [['types'], 'readonly size: number;'],
  [['json-schema'], '"a.size"'],
  [['explain', '?a.size=3'], 'a.size  url     3'],
  [['env-example'], '# A_SIZE=12'],
  [['site', '--out', 'out'], 'Wrote index.html'],
])('%s takes a module that exports only a configurable component', ([command, ...args], output) => {
  const result = projectWith(`export const Tag = ${wrap('a')};`).run(command, 'wrapped.tsx', ...args);
  expect(result).toEqual({ status: 0, stdout: expect.stringContaining(output), stderr: '' });
});

const SEVERAL = `export const A = ${wrap('a')}, B = ${wrap('b')};`;

test.each([
  [`export default ${wrap('a')};`, [], 'a.size'],
  [`export default ${wrap('a')}; export const B = ${wrap('b')};`, [], 'a.size'],
  [`export const A = ${wrap('a')}; export { A as Alias, Badge as default };`, [], 'a.size'],
  [`export const A = ${wrap('a')}; export { settings as schema };`, [], 'a.size'],
  [`export const A = ${wrap('a')}; export { settings as schema };`, ['--export', 'schema'], 'size'],
  [SEVERAL, ['--export', 'B'], 'b.size'],
])('chooses among the exports of %s %j', (exports, args, key) => {
  expect(projectWith(exports).run('docs', 'wrapped.tsx', ...args).stdout).toContain(`| \`${key}\` | \`size\` |`);
});

test.each([
  [SEVERAL, ['docs'], 'wrapped.tsx exports several configurable components. --export can name: A, B.'],
  [`export default Badge;`, ['docs'], 'wrapped.tsx exports default, which is not a schema: it is a function.'],
  [
    `export const A = ${wrap('a')}; export { Badge };`,
    ['site', '--component', 'Badge', '--out', 'out'],
    'Badge is not configurable. Name its schema with --export, or leave out --component.',
  ],
])('says what is wrong with %s', (exports, [command, ...args], message) => {
  const result = projectWith(exports).run(command, 'wrapped.tsx', ...args);
  expect(result).toEqual({ status: 2, stdout: '', stderr: `unmarshal: ${message}\n` });
});

test.each(['--export', '--component'])('site %s chooses the component with its schema', (option) => {
  const { run, at } = projectWith(SEVERAL);
  expect(run('site', 'wrapped.tsx', option, 'B', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(at('out/element.js'), 'utf8')).toMatch(/[`"]b-widget[`"]/);
});

test("types asks the compiler about a component's schema", () => {
  const { dir, at, run } = projectWith(
    `export const Tag = configurable(Badge, { size: b.number('size', { parser: (raw): 1 | 2 => (raw ? 1 : 2) }) });`,
  );
  symlinkSync(join(root, 'packages/cli/node_modules/@types'), at('node_modules/@types'), 'junction');
  expect(run('types', 'wrapped.tsx', '--out', 'config.ts')).toMatchObject({ status: 0, stderr: '' });
  writeFileSync(at('css.d.ts'), "declare module '*.css';");
  writeFileSync(
    at('use.ts'),
    "import type { Config } from './config.js'; export const size = (config: Config): 1 | 2 | undefined => config.size;",
  );
  const options = '--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target es2022'.split(' ');
  expect(node(dir, join(root, 'node_modules/typescript/bin/tsc'), ...options, 'use.ts', 'css.d.ts')).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('loads a published component with its style sheet', () => {
  const { run, at } = withReact({
    'calendar.tsx': `import { builder as b } from '@unmarshal/core';
      import { configurable } from '@unmarshal/react';
      import { DayPicker } from 'react-day-picker';
      import 'react-day-picker/style.css';
      export const Calendar = configurable(DayPicker, { numberOfMonths: b.number('months') });`,
  });
  symlinkSync(
    join(root, 'apps/library/node_modules/react-day-picker'),
    at('node_modules/react-day-picker'),
    'junction',
  );
  expect(run('docs', 'calendar.tsx')).toEqual({ status: 0, stdout: expect.stringContaining('`months`'), stderr: '' });
});
