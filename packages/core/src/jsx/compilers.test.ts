import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync as babel } from '@babel/core';
import { builder as b } from '@unmarshal/core';
import { transformSync as esbuild } from 'esbuild';
import { transformWithOxc } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';

// Inside the package, so that the output finds `@unmarshal/core`.
const scratch = join(import.meta.dirname, '../../.turbo');
mkdirSync(scratch, { recursive: true });
const folder = mkdtempSync(join(scratch, 'jsx-'));
afterAll(() => rmSync(folder, { recursive: true }));

const tree = `console.log(JSON.stringify(
  <unmarshaller>
    <><string name="a" prop="first" description="x &amp; y" /></>
    <holder name="box"><number {...{ name: 'n' }} key="k" /></holder>
  </unmarshaller>
));`;
const headers = {
  automatic: '/** @jsxImportSource @unmarshal/core */\nexport {};',
  classic: `/** @jsxRuntime classic */\n/** @jsx createElement */\n/** @jsxFrag Fragment */
    import { createElement, Fragment } from '@unmarshal/core';`,
};

const compilers = {
  tsc(source, dev) {
    writeFileSync(join(folder, 'schema.tsx'), source);
    const tsc = join(import.meta.dirname, '../../../../node_modules/typescript/bin/tsc');
    const options = ['--ignoreConfig', '--module', 'nodenext', '--jsx', dev ? 'react-jsxdev' : 'react-jsx'];
    execFileSync(process.execPath, [tsc, 'schema.tsx', '--rootDir', '.', ...options], {
      cwd: folder,
      encoding: 'utf8',
    });
    return readFileSync(join(folder, 'schema.js'), 'utf8');
  },
  esbuild: (source, jsxDev) => esbuild(source, { loader: 'tsx', jsx: 'automatic', jsxDev }).code,
  vite: async (source, development) => (await transformWithOxc(source, 'schema.tsx', { jsx: { development } })).code,
  babel: (source, development) =>
    babel(source, {
      cwd: folder,
      filename: 'schema.jsx',
      presets: [['@babel/preset-react', { runtime: 'automatic', development }]],
    }).code,
};

describe.each(Object.keys(compilers))('%s', (name) => {
  test.each([
    ['automatic', false],
    ['automatic', true],
    ['classic', false],
    ['classic', true],
  ])('%s runtime, development: %s', async (runtime, development) => {
    writeFileSync(join(folder, 'out.mjs'), await compilers[name](`${headers[runtime]}\n${tree}`, development));
    expect(JSON.parse(execFileSync(process.execPath, [join(folder, 'out.mjs')], { encoding: 'utf8' }))).toEqual({
      first: b.string('a', { description: 'x & y' }),
      box: b.holder({ n: b.number('n') }),
    });
  });
});
