import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHART, EVERY_KIND, project } from '../../test/project.js';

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

test('namespaces, shared keys and members have the names that are read', () => {
  const { run, at } = project({ 'a.ts': CHART });
  const { stdout } = run('env-example', 'a.ts', '--prefix', 'APP');
  expect(stdout).toContain('# APP_CHART_KIND=line\n');
  expect(stdout).toContain('# APP_CHART_GRID=\n');
  expect(stdout).not.toContain('hunter');
  const filled = stdout.replaceAll('# APP_', 'APP_').replace(/(HEAD__SIZE|SERIES__0__POINTS__0__X)=/g, '$&7');
  writeFileSync(at('.env'), filled);
  expect(JSON.parse(run('explain', 'a.ts', '--file', '.env', '--prefix', 'APP', '--json').stdout)).toMatchObject({
    values: { 'head.size': 7, 'foot.size': null, series: [{ name: 'Sales', points: [{ x: 7 }] }] },
    issues: [],
  });
});
