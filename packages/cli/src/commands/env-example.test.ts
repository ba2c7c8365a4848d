import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EVERY_KIND, project } from '../../test/project.js';

test('names every variable, with no secret or internal one', () => {
  const { stdout } = project({ 'a.ts': EVERY_KIND }).run('env-example', 'a.ts', '--prefix', 'APP');
  expect(stdout).toContain('# Type: number. From 0 to 9. A whole number.\n# APP_SIZE=0\n');
  expect(stdout).toMatch(/^APP_LINK=$/m);
  expect(stdout).toMatch(/^# APP_TOKEN=$/m);
  expect(stdout).not.toMatch(/hunter|DEBUG/);
});

test('the file, uncommented, gives the defaults back', () => {
  const defaults = { a: "it's #1", b: 'two\nlines', c: ' $HOME "x" ', d: '#fff' };
  const schema = Object.fromEntries(
    Object.entries(defaults).map(([name, defaultValue]) => [name, { name, type: 'string', defaultValue }]),
  );
  const { run, at } = project({ 'a.mjs': `export default ${JSON.stringify(schema)}` });
  run('env-example', 'a.mjs', '--prefix', 'APP', '--out', '.env.example');
  writeFileSync(at('.env'), readFileSync(at('.env.example'), 'utf8').replaceAll('# APP_', 'APP_'));
  const { values, origins } = JSON.parse(run('explain', 'a.mjs', '--file', '.env', '--prefix', 'APP', '--json').stdout);
  expect(values).toEqual(defaults);
  expect(Object.values(origins).map(({ source }) => source)).toEqual(['file', 'file', 'file', 'file']);
});
