import { expect, test } from 'vitest';
import { project, withDefault } from '../test/project.ts';

const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });
const PATHS = { paths: { '@/*': ['./lib/*'] } };
const LIBRARY = { 'lib/name.ts': `export const name = 'found';` };
const USES_PATHS = `import { name } from '@/name'; ${withDefault('name')}`;
const REFERENCES = { files: [], references: [{ path: './tsconfig.app.json' }] };
const JSX_SCHEMA = 'export default <unmarshaller><string name="a" defaultValue="found" /></unmarshaller>;';
const JSX_SOURCE = { jsxImportSource: '@unmarshal/core' };

test.each<[string, Record<string, string | Buffer>, string?]>([
  [
    "a referenced tsconfig's paths",
    { 'a.ts': USES_PATHS, ...LIBRARY, 'tsconfig.json': tsconfig({}, REFERENCES), 'tsconfig.app.json': tsconfig(PATHS) },
  ],
  [
    'paths beside the references',
    { 'a.ts': USES_PATHS, ...LIBRARY, 'tsconfig.json': tsconfig(PATHS, REFERENCES), 'tsconfig.app.json': '{}' },
  ],
  [
    'paths in a file that the tsconfig does not include',
    { 'a.js': USES_PATHS, ...LIBRARY, 'tsconfig.json': tsconfig(PATHS) },
  ],
  [
    'paths in a tsconfig that extends a missing one',
    { 'a.ts': USES_PATHS, ...LIBRARY, 'tsconfig.json': tsconfig(PATHS, { extends: 'missing' }) },
  ],
  [
    "a referenced tsconfig's JSX source",
    { 'a.tsx': JSX_SCHEMA, 'tsconfig.json': tsconfig({}, REFERENCES), 'tsconfig.app.json': tsconfig(JSX_SOURCE) },
  ],
  ["a tsconfig's JSX source in a .js file", { 'a.js': JSX_SCHEMA, 'tsconfig.json': tsconfig(JSX_SOURCE) }],
  ["a jsconfig's JSX source", { 'a.jsx': JSX_SCHEMA, 'jsconfig.json': tsconfig(JSX_SOURCE) }],
  [
    'a classic JSX factory',
    {
      'a.tsx': `const h = () => 'found'; ${withDefault('<p />')}`,
      'tsconfig.json': tsconfig({ jsx: 'react', jsxFactory: 'h' }),
    },
  ],
  [
    'a standard decorator',
    { 'a.ts': `const set = () => () => 'found';\nclass A {\n  @set value = '';\n}\n${withDefault('new A().value')}` },
  ],
  [
    'a .cts file',
    {
      'a.cts': `const name: string = require('node:path').basename(__filename); export = { a: { name: 'a', type: 'string', defaultValue: name } };`,
    },
    'a.cts',
  ],
  ['the whole of import.meta', { 'a.mts': `const { url } = import.meta; ${withDefault('url.slice(-5)')}` }, 'a.mts'],
  [
    'a computed require, and an optional one',
    {
      'a.ts': `try { require('missing'); } catch {} ${withDefault("require(['./b', 'json'].join('.')).name")}`,
      'b.json': '{ "name": "found" }',
    },
  ],
  [
    'its own require',
    {
      'a.mjs': `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);
        ${withDefault("require('./b.json').name")}`,
      'b.json': '{ "name": "found" }',
    },
  ],
  [
    'a lazy import that needs a browser',
    {
      'a.ts': `export const load = () => import('./b'); ${withDefault("'found'")}`,
      'b.ts': 'export default window.name;',
    },
  ],
  [
    'style sheets that it does not compile',
    {
      'a.ts': `import './a.css'; import 'slider/css'; import styles from './a.module.scss'; ${withDefault('styles.found')}`,
      'a.css': '@import "tailwindcss"; p { background: url(/paper.svg) }',
      'a.module.scss': '$a: 1;',
      'postcss.config.js': 'throw new Error("loaded");',
      'node_modules/slider/package.json': '{ "exports": { "./css": "./a.css" } }',
      'node_modules/slider/a.css': '@import "missing";',
    },
  ],
  [
    'text with ?raw',
    {
      'a.ts': `import a from './a.md?raw'; import b from './a.svg?raw'; import c from './a.css?raw'; ${withDefault('a + b + c')}`,
      'a.md': 'fo',
      'a.svg': 'un',
      'a.css': 'd',
    },
  ],
  [
    'a public image',
    { 'a.ts': `import paper from '/paper.svg'; ${withDefault('paper')}`, 'public/paper.svg': '<svg/>' },
    'paper.svg',
  ],
  [
    'files of other types',
    {
      'a.ts': `import a from './a.glb'; import b from './a.html'; ${withDefault('a.slice(-5) + b.slice(-6)')}`,
      'a.glb': Buffer.from([255, 254, 0]),
      'a.html': '<script src="missing.js"></script>',
    },
    'a.glba.html',
  ],
  [
    'the default export of a package that is laid out as styled-components is',
    {
      'a.ts': `import styled from 'styled'; ${withDefault('styled.div')}`,
      'package.json': '{ "type": "module" }',
      'node_modules/styled/package.json': '{ "main": "cjs.js", "module": "esm.js" }',
      'node_modules/styled/cjs.js': `exports.__esModule = true; exports.default = { div: 'found' };`,
      'node_modules/styled/esm.js': `export default { div: 'found' };`,
    },
  ],
])('loads a module with %s', (_, files, expected = 'found') => {
  const result = project(files).run('docs', Object.keys(files)[0], '--columns', 'default');
  expect(result).toEqual({ status: 0, stdout: `| default value |\n| --- |\n| \`${expected}\` |\n`, stderr: '' });
});

test.each([
  [`type A = 1;\n\nimport 'missing';`, 'a.ts:3: Could not resolve "missing"'],
  [`type A = 1;\n\nimport './missing.css';`, 'a.ts:3: Could not resolve "./missing.css"'],
  [`type A = 1;\n\nexport { size } from './empty';`, 'a.ts:3: "size" is not exported by "empty.ts".'],
  [`import './lib/syntax.js';`, 'lib/syntax.js:2: Unexpected token'],
  [`import './broken.json';`, 'broken.json:2: Expected property name'],
])('names the file and line of the error in %j', (source, message) => {
  const { run } = project({
    'a.ts': source,
    'empty.ts': 'export {};',
    'lib/syntax.js': 'const a = <p></p>;\nconst = 1;',
    'broken.json': '{\n,',
  });
  const { status, stderr } = run('docs', 'a.ts');
  expect([status, ...stderr.split('\n')]).toEqual([2, expect.stringContaining(`Could not load a.ts: ${message}`), '']);
});
