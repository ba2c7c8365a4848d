import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Issue, type RemoteLookup, type RemoteOptions, remoteLookup } from '@unmarshal/core';
import { toIssue } from '@unmarshal/core/bindings';
import { codeOf } from './files/problem.js';

export interface CacheOptions extends RemoteOptions {
  /** Where the last good values are kept. */
  file: string;
  /** An older cache is not used at start. A week unless given. */
  maxAgeMs?: number | undefined;
}

const FORMAT_VERSION = 1;
const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/** The cached values, or why they are not used. No reason quotes the file, which may hold secrets. */
function readCache(file: string, maxAgeMs: number): { values?: object; problem?: string } {
  try {
    const { version, savedAt, values } = JSON.parse(readFileSync(file, 'utf8'));
    if (typeof version === 'number' && version !== FORMAT_VERSION)
      return { problem: `has the unknown version ${version}` };
    const age = Date.now() - Date.parse(savedAt);
    if (!version || Number.isNaN(age) || typeof values !== 'object' || !values || Array.isArray(values))
      return { problem: 'is damaged' };
    return age > maxAgeMs ? { problem: 'is too old' } : { values };
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT') return {};
    return { problem: code ? `cannot be read (${code})` : 'is damaged' };
  }
}

function writeCache(file: string, values: object): void {
  const text = JSON.stringify({ version: FORMAT_VERSION, savedAt: new Date(), values });
  const draft = `${file}.${randomUUID()}`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(draft, text, { flag: 'wx', mode: 0o600, flush: true });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** With values to fall back on, a failure must not stop `loadConfig`. */
function asWarning(issue: Issue): Issue {
  if (issue.reason?.kind !== 'lookup') return issue;
  const text = `${issue.reason.text} Using the last good values.`;
  return toIssue({ ...issue, severity: 'warning', reason: { kind: 'lookup', text } });
}

/** It is about no key, so its remark is a whole sentence. */
const cacheIssue = (location: string, text: string): Issue => ({
  severity: 'warning',
  code: 'cache',
  source: 'sdk',
  key: '',
  location,
  reason: { kind: 'remark', text },
  message: `${text}.`,
});

/** A `remoteLookup` that keeps its last good values on disk, so that a service starts while the remote source is down. */
export function cachedRemoteLookup(
  load: Parameters<typeof remoteLookup>[0],
  { file, maxAgeMs = WEEK_MS, ...options }: CacheOptions,
): RemoteLookup {
  if (typeof file !== 'string' || !file) throw new TypeError('cachedRemoteLookup: file must be a path');
  if (!(maxAgeMs > 0)) throw new TypeError('cachedRemoteLookup: maxAgeMs must be a number above 0');
  const cache = readCache(file, maxAgeMs);
  let problem = cache.problem && `The cache ${cache.problem}, so it was not used`;
  let hasValues = cache.values !== undefined;

  async function loadAndSave(context: { signal: AbortSignal }): Promise<object> {
    const values = await load(context);
    // An aborted load was overtaken or timed out, and `remoteLookup` refuses what is no record.
    if (context.signal.aborted || Object.prototype.toString.call(values) !== '[object Object]') return values;
    hasValues = true;
    try {
      writeCache(file, values);
    } catch (error) {
      problem = `The cache could not be written (${codeOf(error) ?? 'the values are not JSON'})`;
    }
    return values;
  }

  const remote = remoteLookup(loadAndSave, { ...options, initial: cache.values ?? options.initial });
  const remoteIssues = remote.issues;
  remote.issues = () => {
    const issues = (remoteIssues?.() ?? []).map((issue) => (hasValues ? asWarning(issue) : issue));
    if (problem) issues.push(cacheIssue(file, problem));
    return issues;
  };
  return remote;
}
