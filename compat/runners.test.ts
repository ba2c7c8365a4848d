// The test runners of a library's users, with no settings.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Project } from './project.ts';
import { jest, next, react, routers } from './versions.ts';

let project: Project;
beforeAll(async () => {
  project = await Project.create('runners');
});
afterAll(() => project?.remove());

const install = (runner: Record<string, string>) =>
  project.install(
    ['core', 'react', 'node', 'markdown'],
    { ...react[19], ...routers, ...next, ...runner },
    { type: 'commonjs' },
  );

test.each([29, 30] as const)('Jest %i loads every runtime entry', { timeout: 600_000 }, async (major) => {
  await install(jest[major]);
  expect(JSON.parse(await project.run('jest', ['--json']))).toMatchObject({ success: true, numPassedTests: 14 });
});

test('so does Vitest, as ES modules', { timeout: 600_000 }, async () => {
  await install({ vitest: '4.1.12', jsdom: '26.1.0' });
  for (const file of readdirSync(join(project.folder, '__tests__'))) {
    const code = readFileSync(join(project.folder, '__tests__', file), 'utf8')
      .replace('@jest-', '@vitest-')
      .replaceAll('require(', 'await import(');
    await project.write(`esm/${file.replace('.js', '.test.mjs')}`, `${code}\nimport { expect, test } from 'vitest';\n`);
  }
  const report = await project.run('vitest', ['run', 'esm/', '--reporter=json']);
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 14 });
});
