// Separate copies of the packages, which share only React and the router with the test that loads them.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as React from 'react';
import * as router from 'react-router';

const root = join(import.meta.dirname, '../../..');

/** Bundles `source`, and returns a function that evaluates a new copy of it at each call. */
function bundle(source: string) {
  // esbuild's JavaScript API does not run under jsdom.
  const esbuild = createRequire(join(root, 'package.json')).resolve('esbuild/bin/esbuild');
  const code = execFileSync(
    esbuild,
    ['--bundle', '--format=cjs', '--conditions=', '--external:react', '--external:react-router'],
    { input: source, cwd: join(root, 'packages/react'), encoding: 'utf8', maxBuffer: 1e8 },
  );
  const externals = {
    react: React,
    'react-router': router,
    'react/jsx-runtime': createRequire(import.meta.filename)('react/jsx-runtime'),
  };
  const evaluate = new Function('module', 'require', code);
  function load() {
    const module = { exports: {} };
    evaluate(module, (name) => externals[name]);
    return module.exports;
  }
  return { code, load };
}

/** The CommonJS builds of the current packages. */
export function bundleCurrent() {
  const entries = ['core', 'react', 'react/panel', 'react/react-router'];
  return bundle(`module.exports = { ${entries.map((name) => `...require('@unmarshal/${name}')`)} }`);
}

export const bundleReleased = () => bundle("export * from '../../test/released/594871a/bundle/unmarshal.min.js'");
