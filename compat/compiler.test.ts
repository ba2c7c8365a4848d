import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { behaviour } from './behaviour/suite.ts';
import { root } from './project.ts';
import { viteSites } from './vite-sites.ts';

const { site } = viteSites(19, {
  'babel-plugin-react-compiler': '1.0.0',
  '@babel/core': '7.29.21',
  '@rollup/plugin-babel': '6.1.0',
});

const folder = join(root, 'compat/fixtures/app');
const components = readdirSync(folder).flatMap(
  (file) => readFileSync(join(folder, file), 'utf8').match(/(?<=function )[A-Z]\w*/g) ?? [],
);

describe.each([
  ['no router', 'plain', 'none', false],
  ['React Router adapter', 'browser', 'react-router', true],
] as const)('React Compiler, %s', (_, name, router, adapter) => {
  const { base, printed } = site(name, { adapter, config: 'compiler.config.js', production: true });

  test('every component of the app was compiled', () => {
    expect(components).toContain('SideCard');
    expect(printed().match(/(?<=CompileSuccess )\w+/g)).toEqual(expect.arrayContaining(components));
  });

  behaviour({ base, hasActivity: true, router, adapter, rendersPerUpdate: 1 });
});
