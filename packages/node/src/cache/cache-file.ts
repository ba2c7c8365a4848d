import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isRecord } from '@unmarshal/core/internal';
import { codeOf } from '../files/problem.js';
import type { Values } from './reply.js';

/** What a cache file holds. */
export interface Saved {
  savedAt: Date;
  values: Values;
  /** The replies before that one, the newest first. */
  earlier: Values[];
}

const FORMAT_VERSION = 1;
const LONGEST_WRITE_MS = 60_000;
const MAX_TRIES = 3;
/** What follows the file's name in a draft's. The first release left out the writer's process id. */
const DRAFT = /^\.(?:([1-9]\d*)\.)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

/** The cache, or why it is not used. No reason quotes the file, which may hold secrets. */
export function readCache(file: string, maxAgeMs: number): { saved?: Saved; problem?: string } {
  try {
    const { version, savedAt, values, earlier } = JSON.parse(readFileSync(file, 'utf8'));
    if (typeof version === 'number' && version !== FORMAT_VERSION)
      return { problem: `has the unknown version ${version}` };
    const age = Date.now() - Date.parse(savedAt);
    if (!version || Number.isNaN(age) || !isRecord(values)) return { problem: 'is damaged' };
    if (age > maxAgeMs) return { problem: 'is too old' };
    return { saved: { savedAt: new Date(savedAt), values, earlier: [earlier].flat().filter(isRecord) } };
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT') return {};
    return { problem: code ? `cannot be read (${code})` : 'is damaged' };
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function isAbandoned(draft: string, pid: number | undefined): boolean {
  const age = Date.now() - statSync(draft).mtimeMs;
  if (age > LONGEST_WRITE_MS) return true;
  // A container that starts again gives its process the same id.
  if (pid === process.pid) return age > process.uptime() * 1000;
  return pid !== undefined && !isRunning(pid);
}

/** Removes what killed writers left, which may hold secrets. */
function removeDrafts(file: string): void {
  const [dir, base] = [dirname(file), basename(file)];
  for (const name of readdirSync(dir)) {
    const match = name.startsWith(base) && DRAFT.exec(name.slice(base.length));
    if (!match) continue;
    try {
      if (isAbandoned(join(dir, name), match[1] ? Number(match[1]) : undefined)) rmSync(join(dir, name));
    } catch {
      // It has just been renamed, or is another user's.
    }
  }
}

function replaceFile(file: string, text: string, tries: number): void {
  const draft = `${file}.${process.pid}.${randomUUID()}`;
  try {
    writeFileSync(draft, text, { flag: 'wx', mode: 0o600, flush: true });
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    // A writer in another container cannot see this process, and may have taken its draft for abandoned.
    if (codeOf(error) !== 'ENOENT' || tries === 1) throw error;
    replaceFile(file, text, tries - 1);
  }
}

export function writeCache(file: string, { savedAt, values, earlier }: Saved): void {
  const text = JSON.stringify({ version: FORMAT_VERSION, savedAt, values, ...(earlier.length > 0 && { earlier }) });
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  removeDrafts(file);
  replaceFile(file, text, MAX_TRIES);
}
