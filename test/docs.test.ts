import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const inFolder = (folder, file = '') => readdirSync(join(root, folder)).map((name) => join(folder, name, file));
const pages = ['README.md', ...inFolder('docs'), ...inFolder('packages', 'README.md'), ...inFolder('apps', 'README.md')]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }));

/** What the examples import, and where the workspace has it. */
const LINKS = {
  ...Object.fromEntries(inFolder('packages').map((folder) => [folder.replace('packages', '@unmarshal'), folder])),
  'example-ui': 'apps/library',
  zod: 'packages/core/node_modules/zod',
  '@openfeature/web-sdk': 'packages/core/node_modules/@openfeature/web-sdk',
  'firebase/remote-config': 'packages/core/node_modules/@firebase/remote-config',
  'launchdarkly-react-client-sdk': 'packages/react/node_modules/launchdarkly-react-client-sdk',
  '@types/node': 'node_modules/@types/node',
  '@types/react': 'packages/react/node_modules/@types/react',
  'react-router': 'packages/react/node_modules/react-router',
  '@storybook/react': 'packages/storybook/node_modules/@storybook/react',
  '@storybook/react-vite': 'apps/demo/node_modules/@storybook/react-vite',
};

test('every whole example compiles', () => {
  const project = mkdtempSync(join(tmpdir(), 'unmarshal-docs-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const [name, target] of Object.entries(LINKS)) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(join(root, target), join(project, 'node_modules', name), 'junction');
  }

  const files = pages.flatMap(({ page, text }) =>
    [...text.matchAll(/^```(tsx?)\n(.*?)^```/gms)].flatMap(([, extension, code], at) => {
      // An example with no import is a fragment. Nest and the git install are not in the workspace.
      if (!/^import |^\/\/ [\w.-]+\.tsx?$/m.test(code) || /from '(@nestjs|unmarshal-kit)\//.test(code)) return [];
      // This page is a project of its own, which compat/publishing.test.ts builds.
      if (page.endsWith('publishing.md')) return [];
      // One that starts with a file's name can be imported by the others.
      const file = /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, '-')}-${at}.${extension}`;
      writeFileSync(join(project, file), code);
      return file;
    }),
  );
  expect(files.length).toBeGreaterThan(20);

  const flags = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'preserve',
    '--jsx',
    'react-jsx',
    '--types',
    'node',
  ];
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, ...files], { cwd: project, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test.each(pages)('the links in $page lead somewhere', ({ page, text }) => {
  const headingsOf = (markdown) =>
    [...markdown.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].filter(([, path, heading]) => {
    const target = path ? join(root, dirname(page), path) : join(root, page);
    return !existsSync(target) || (heading && !headingsOf(readFileSync(target, 'utf8')).includes(heading));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
