import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHART, EVERY_KIND, node, project, root } from '../../test/project.js';

/** The written type, once tsc has found it identical to the one that core infers. */
function checkedType(source: string): string {
  const { dir, at, run } = project({
    'a.ts': source,
    'check.ts': `import type { Config } from '@unmarshal/core';
      import type { schema } from './a.js';
      import type { Written } from './written.js';
      type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
      export const same: Same<Written, Config<typeof schema>> = true;`,
  });
  const { stdout } = run('types', 'a.ts', '--name', 'Written');
  writeFileSync(at('written.ts'), stdout);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'preserve'];
  expect(node(dir, join(root, 'node_modules/typescript/bin/tsc'), ...flags, 'check.ts')).toMatchObject({
    status: 0,
    stdout: '',
  });
  return stdout;
}

test('the built-in types are as core infers them', () => {
  const stdout = checkedType(EVERY_KIND);
  expect(stdout).toContain('* Matches **\\/*.ts *\\/ and\n   * more');
  expect(stdout).toContain('@deprecated use volume');
  expect(stdout).toContain('/** @internal */\n  readonly debug:');
  expect(stdout).not.toMatch(/hunter|Backstage/);
});

test("a parser gives unknown, and a secret's allowed values stay hidden", () => {
  const { stdout } = project({ 'a.ts': EVERY_KIND }).run('types', 'a.ts', '--export', 'custom');
  expect(stdout).toContain('readonly pair: unknown;');
  expect(stdout).toContain('readonly pin: string | null;');
});

test('so are records, defined types and worked-out defaults', () => {
  const stdout = checkedType(CHART);
  expect(stdout).toContain('/** Above the plot */\n  readonly head: {');
  expect(stdout).not.toContain('hunter');
});
