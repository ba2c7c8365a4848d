import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { LookupObject } from '@unmarshal/core';
import { argvLookup, dotenvLookup, envLookup, fileLookup } from '@unmarshal/node';
import { onTestFinished, vi } from 'vitest';

/** Writes a file as editors do: under another name, which is then changed. */
export function save(dir: string, name: string, text: string): void {
  mkdirSync(dirname(join(dir, name)), { recursive: true });
  writeFileSync(join(dir, 'draft'), text);
  renameSync(join(dir, 'draft'), join(dir, name));
}

/** A temporary folder with these files. */
export function folder(files: Record<string, string> = {}): string {
  const dir = mkdtempSync(join(tmpdir(), 'unmarshal-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries(files)) save(dir, name, text);
  return dir;
}

const file = (name: string, text: string) => fileLookup(join(folder({ [name]: text }), name), { prefix: 'SHOP' });

/** Each Node lookup over a text. Arguments and variables are separated by spaces. */
export const from = {
  argv: (text: string): LookupObject => argvLookup(text.split(' ')),
  env(text: string, prefix = 'SHOP'): LookupObject {
    for (const [, name = '', value] of text.matchAll(/([^ =]+)=(\S*)/g)) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    return envLookup({ prefix });
  },
  dotenv: (text: string): LookupObject =>
    dotenvLookup({ dir: folder({ '.env': text.replaceAll(' ', '\n') }), prefix: 'SHOP' }),
  envFile: (text: string): LookupObject => file('a.env', text.replaceAll(' ', '\n')),
  yaml: (text: string): LookupObject => file('a.yaml', text),
  json: (text: string): LookupObject => file('a.json', text),
  js: (text: string): LookupObject => file('a.cjs', `module.exports = ${text}`),
};

/** One case for each lookup of variables. */
export const variables = (text: string): string[][] => ['env', 'dotenv', 'envFile'].map((kind) => [kind, text]);
