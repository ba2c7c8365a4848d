import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, node, tsc } from './project.ts';

const released = join(import.meta.dirname, 'released');
const parts = readdirSync(join(released, 'output')).map((file) => parse(file).name);

let project: string;
let compiled: Awaited<ReturnType<typeof tsc>>;

beforeAll(async () => {
  project = createProject();
  cpSync(released, project, { recursive: true });
  compiled = await tsc(project);
}, 60_000);
afterAll(() => rmSync(project, { recursive: true }));

function resultsIn(output: string): [label: string, result: unknown][] {
  const results = output.trimEnd().split('\n');
  return results.map((line) => JSON.parse(line));
}

test('the program of 0.1.0 compiles', () => {
  expect(compiled).toEqual({ status: 0, stdout: '', stderr: '' });
});

test.concurrent.each(parts)('its part "%s" prints what it printed then', async (part) => {
  const page = part === 'react' ? ['--import', './dom.js'] : [];
  const { status, stdout, stderr } = await node(project, ...page, `out/${part}.js`);
  expect(status, stderr).toBe(0);

  const results = resultsIn(stdout);
  // Issues have gained a `reason`, which shows where one is printed whole.
  const printed = results.find(([label]) => label === 'formatConfig as JSON');
  for (const issue of printed?.[1].issues ?? []) delete issue.reason;

  expect(results).toEqual(resultsIn(readFileSync(join(released, 'output', `${part}.jsonl`), 'utf8')));
});
