import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project } from './project.ts';
import { react, typescript } from './versions.ts';

const CARD = `import './card.css';
import emotion from '@emotion/styled';
import Button from '@mui/material/Button';
import styled from 'styled-components';
import Icon from '@/icon.svg?react';
import icon from '~/icon.svg';
import notes from '~/notes.md?raw';

const Outer = styled.div\`color: red;\`;
const Inner = emotion.div\`color: blue;\`;
export const schema = {
  icon: { name: 'icon', type: 'string', defaultValue: icon },
  notes: { name: 'notes', type: 'string', defaultValue: notes },
};
export default function Card() {
  return <Outer className="p-4"><Inner><Button><Icon /></Button></Inner></Outer>;
}`;

const EMOTION = { '@emotion/react': '11.14.0', '@emotion/styled': '11.14.1' };
const REACT = `(await import('@vitejs/plugin-react')).default()`;
const TAILWIND = `(await import('@tailwindcss/vite')).default()`;

describe.each([
  {
    vite: '8.4.4',
    css: '@import "tailwindcss";',
    versions: {
      ...react[19],
      ...typescript,
      '@mui/material': '9.6.0',
      '@react-router/dev': '7.18.7',
      '@tailwindcss/vite': '4.3.5',
      '@tanstack/react-start': '1.131.50',
      '@vitejs/plugin-legacy': '8.2.4',
      '@vitejs/plugin-react': '6.4.0',
      'react-router': '7.18.7',
      'styled-components': '6.7.0',
      tailwindcss: '4.3.5',
      'vite-plugin-checker': '0.14.5',
      'vite-plugin-css-injected-by-js': '5.0.3',
      'vite-plugin-dts': '5.1.2',
      'vite-plugin-pwa': '2.0.0',
      'vite-plugin-singlefile': '2.3.4',
      'vite-plugin-svgr': '5.2.0',
    },
    configs: {
      'React Router': [TAILWIND, `(await import('@react-router/dev/vite')).reactRouter()`],
      'TanStack Start': [
        TAILWIND,
        `(await import('@tanstack/react-start/plugin/vite')).tanstackStart({ customViteReactPlugin: true })`,
        REACT,
      ],
      'output plugins': [
        TAILWIND,
        REACT,
        `(await import('@vitejs/plugin-legacy')).default()`,
        `(await import('vite-plugin-checker')).default({ typescript: true })`,
        `(await import('vite-plugin-css-injected-by-js')).default()`,
        `(await import('vite-plugin-dts')).default()`,
        `(await import('vite-plugin-pwa')).VitePWA()`,
        `(await import('vite-plugin-singlefile')).viteSingleFile()`,
      ],
    },
  },
  {
    vite: '5.4.21',
    css: '.p-4 { padding: 1rem }',
    versions: {
      ...react[18],
      '@mui/material': '5.18.0',
      '@vitejs/plugin-react': '4.7.0',
      '@vitejs/plugin-react-swc': '3.11.0',
      'react-is': '18.3.1',
      'styled-components': '5.3.11',
      'vite-plugin-svgr': '4.5.0',
    },
    configs: { Babel: [REACT], SWC: [`(await import('@vitejs/plugin-react-swc')).default()`] },
  },
])('a project with Vite $vite', ({ vite, css, versions, configs }) => {
  let project: Project;
  const listFiles = () => Promise.all(['.', 'src', 'node_modules'].map((name) => readdir(join(project.folder, name))));

  beforeAll(async () => {
    project = await Project.create();
    // TanStack Start's peer range ends before Vite 8.
    await project.write('.npmrc', 'legacy-peer-deps=true');
    await project.install(['core', 'react', 'cli', 'markdown', 'node'], { vite, ...EMOTION, ...versions });
    await project.write('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
    await project.write('public/paper.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
    await project.write('src/icon.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
    await project.write('src/notes.md', 'Some notes');
    await project.write('src/card.css', `${css} div { background: url(/paper.svg) }`);
    await project.write('src/Card.tsx', CARD);
  });
  afterAll(() => project.remove());

  test.each(Object.entries(configs))('gives a table and a site with %s', async (_, plugins) => {
    await project.write(
      'vite.config.ts',
      `import { resolve } from 'node:path';
      import svgr from 'vite-plugin-svgr';
      export default { base: '/app/', resolve: { alias: { '~': resolve('src') } }, plugins: [svgr(), ${plugins}] };`,
    );
    const before = await listFiles();
    const table = await project.run('unmarshal', ['docs', 'src/Card.tsx', '--columns', 'default']);
    expect(table).toContain('| `icon.svg` |\n| `Some notes` |');
    await project.run('unmarshal', ['site', 'src/Card.tsx', '--out', 'out']);
    expect(await readFile(join(project.folder, 'out/embed.css'), 'utf8')).toContain('.p-4');
    await rm(join(project.folder, 'out'), { recursive: true });
    expect(await listFiles()).toEqual(before);
  });
});
