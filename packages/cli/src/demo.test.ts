import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, unmarshalIn } from '../test/project.js';

// The demo's README has the commands that bring these up to date.
const demo = join(root, 'apps/demo');

test.each([
  ['card', ['src/card/schema.tsx']],
  ['chart', ['src/chart/schema/index.ts', '--sections']],
])("the %s's table in the demo's README is current", (marker, args) => {
  expect(unmarshalIn(demo, 'docs', ...args, '--inject', 'README.md', '--marker', marker, '--check')).toEqual({
    status: 0,
    stdout: `README.md (${marker}) is current.\n`,
    stderr: '',
  });
});

test("the card's type is current", () => {
  const { stdout } = unmarshalIn(demo, 'types', 'src/card/schema.tsx', '--name', 'CardConfig');
  expect(readFileSync(join(demo, 'src/card/config.ts'), 'utf8').replaceAll('\r\n', '\n')).toBe(stdout);
});
