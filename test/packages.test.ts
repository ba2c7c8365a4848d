import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describe, expect, test } from 'vitest';
import { packages, root } from '../scripts/packages.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');
const modulesIn = (folder) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));

describe.each(packages)('$name', ({ folder, manifest }) => {
  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: folder, pack: 'npm', level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('has the right types for each way to import it', () => {
    const attw = join(
      dirname(createRequire(import.meta.url).resolve('@arethetypeswrong/cli/package.json')),
      'dist/index.js',
    );
    const profile = manifest.main ? 'strict' : 'esm-only';
    const args = [attw, '--pack', folder, '--profile', profile, '--no-definitely-typed', '--format', 'ascii'];
    // Storybook alone loads this one, and it exports nothing.
    const { status, stdout } = spawnSync(process.execPath, [...args, '--exclude-entrypoints', './manager'], {
      encoding: 'utf8',
    });
    expect(status, stdout).toBe(0);
  });

  test('names its exports and side effects', () => {
    expect(Object.keys(manifest.exports).join()).not.toContain('*');
    expect(manifest.sideEffects === false || Array.isArray(manifest.sideEffects)).toBe(true);
  });

  test('has a README and the licence', () => {
    expect(read(folder, 'README.md')).toContain(`# ${manifest.name}`);
    expect(read(folder, 'LICENSE')).toBe(read(root, 'LICENSE'));
  });

  test('has a source map, with its source, for each module', () => {
    const modules = modulesIn(join(folder, 'dist'));
    expect(modules).not.toEqual([]);
    for (const file of modules) {
      const { sources, sourcesContent } = JSON.parse(read(folder, 'dist', `${file}.map`));
      expect(sourcesContent, file).toEqual(sources.map(() => expect.any(String)));
    }
  });
});

describe("'use client'", () => {
  const dist = join(root, 'packages/react/dist');
  const isClient = (file) => /^['"]use client['"]/.test(read(dist, file));

  test('starts each module that uses what a Server Component lacks', () => {
    const clientOnly = /import [^;]*\b(createContext|use(?!Id|Memo|Callback)[A-Z]\w*)\b[^;]* from ['"]react['"]/;
    const modules = modulesIn(dist).filter((file) => clientOnly.test(read(dist, file)));
    expect(modules).not.toEqual([]);
    expect(modules.filter((file) => !isClient(file))).toEqual([]);
  });

  test("is not on the main entry, so a Server Component can call core's lookups through it", () => {
    expect(isClient('index.js')).toBe(false);
  });
});
