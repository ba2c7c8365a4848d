import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, root } from '../scripts/packages.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');
const modulesIn = (folder) => readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));

let tarballs: Map<string, Uint8Array>;

beforeAll(() => {
  const destination = mkdtempSync(join(tmpdir(), 'unmarshal-pack-'));
  // pnpm packs the releases too.
  const command = `npm run -s pnpm -- --filter="./packages/*" pack --json --pack-destination "${destination}"`;
  const printed = execSync(command, { cwd: root, encoding: 'utf8' });
  tarballs = new Map(JSON.parse(printed).map(({ name, filename }) => [name, new Uint8Array(readFileSync(filename))]));
  rmSync(destination, { recursive: true });
});

describe.each(packages)('$name', ({ folder, manifest }) => {
  test('passes publint', async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: tarballs.get(manifest.name).buffer },
      level: 'warning',
    });
    expect(pkg.name).toBe(manifest.name);
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('has the right types for each way to import it', async () => {
    const packed = createPackageFromTarballData(tarballs.get(manifest.name));
    // Storybook alone loads this one, and it exports nothing.
    const { types, problems } = await checkPackage(packed, { excludeEntrypoints: ['./manager'] });
    expect(types).toEqual({ kind: 'included' });
    // A package with no `main` is for ES modules only.
    const unsupported = manifest.main ? [] : ['node10', 'node16-cjs'];
    expect(problems.filter(({ resolutionKind }) => !unsupported.includes(resolutionKind))).toEqual([]);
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
