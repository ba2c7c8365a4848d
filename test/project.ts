import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const root = join(import.meta.dirname, '..');

/** What a user's code imports, and the workspace package that has it installed. */
const INSTALLED = {
  '@babel/core': 'packages/babel-plugin',
  '@openfeature/web-sdk': 'packages/core',
  '@rollup/plugin-babel': 'apps/demo',
  '@storybook/react': 'packages/storybook',
  '@storybook/react-vite': 'apps/demo',
  '@tanstack/react-router': 'packages/react',
  '@testing-library/react': 'packages/react',
  '@types/babel__core': 'packages/babel-plugin',
  '@types/node': '.',
  '@types/react': 'packages/react',
  '@types/react-dom': 'packages/react',
  jsdom: '.',
  'launchdarkly-react-client-sdk': 'packages/react',
  react: 'packages/react',
  'react-dom': 'packages/react',
  'react-router': 'packages/react',
  storybook: 'packages/storybook',
  zod: 'packages/core',
};

export function write(folder: string, file: string, text: string): void {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), text);
}

/** A temporary folder that imports the built packages as a user's project does. `links` adds folders of the workspace. */
export function createProject(links: Record<string, string> = {}): string {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'unmarshal-')));
  const targets = [
    ...readdirSync(join(root, 'packages')).map((name) => [`@unmarshal/${name}`, join('packages', name)]),
    ...Object.entries(INSTALLED).map(([name, owner]) => [name, join(owner, 'node_modules', name)]),
    ...Object.entries(links),
  ];
  for (const [name, target] of targets) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(join(root, target), join(project, 'node_modules', name), 'junction');
  }
  write(project, 'package.json', '{ "type": "module" }');
  return project;
}

/** Runs Node with none of this machine's variables, in a zone where midnight in UTC is the day before. */
export function node(
  cwd: string,
  ...args: string[]
): Promise<{ status: number | null; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { cwd, env: { TZ: 'America/New_York' } }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}

export const tsc = (cwd: string, ...args: string[]) =>
  node(cwd, join(root, 'node_modules/typescript/bin/tsc'), ...args);
