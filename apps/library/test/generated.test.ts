// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test("the README's tables and the prop types match the schemas", () => {
  const cwd = join(import.meta.dirname, '..');
  const { status, stderr } = spawnSync('npm run -s generate -- --check', { cwd, shell: true, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
});
