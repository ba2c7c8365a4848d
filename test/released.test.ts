import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject, node, tsc } from './project.ts';

const released = join(import.meta.dirname, 'released');

const RELEASES = [
  { commit: '94e5cdf', folder: released, inputs: ['files', 'links'] },
  { commit: '594871a', folder: join(released, '594871a'), inputs: ['files', 'links', 'saved'] },
];
const PARTS_WITH_DOM = ['element', 'panel', 'react', 'routers'];

function resultsIn(output: string): [label: string, result: unknown][] {
  const results = output.trimEnd().split('\n');
  return results.map((line) => JSON.parse(line));
}

describe.each(RELEASES)('the program of $commit', ({ commit, folder, inputs }) => {
  const parts = readdirSync(join(folder, 'output')).map((file) => parse(file).name);
  let project: string;
  let compiled: Awaited<ReturnType<typeof tsc>>;

  beforeAll(async () => {
    project = createProject();
    for (const name of ['tsconfig.json', 'program', ...inputs]) {
      cpSync(join(folder, name), join(project, name), { recursive: true });
    }
    cpSync(join(released, 'dom.js'), join(project, 'dom.js'));
    compiled = await tsc(project);
  });
  afterAll(() => rmSync(project, { recursive: true }));

  test('compiles', () => {
    expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.concurrent.each(parts)('its part "%s" prints what it printed then', async (part) => {
    const page = PARTS_WITH_DOM.includes(part) ? ['--import', './dom.js'] : [];
    const { status, stdout, stderr } = await node(project, ...page, `out/${part}.js`);
    expect(status, stderr).toBe(0);

    const results = resultsIn(stdout);
    if (commit === '94e5cdf') {
      // Issues have gained a `reason`, which shows where one is printed whole.
      const printed = results.find(([label]) => label === 'formatConfig as JSON');
      for (const issue of printed?.[1].issues ?? []) delete issue.reason;
    }

    expect(results).toEqual(resultsIn(readFileSync(join(folder, 'output', `${part}.jsonl`), 'utf8')));
  });
});
