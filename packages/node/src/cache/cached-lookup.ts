import { type Issue, type LookupObject, type RemoteLookup, type RemoteOptions, remoteLookup } from '@unmarshal/core';
import {
  defineLookup,
  getReadableLeaves,
  isRecord,
  type OpenLookup,
  openLookup,
  type SchemaView,
  same,
  toIssue,
} from '@unmarshal/core/internal';
import { codeOf } from '../files/problem.js';
import { readCache, type Saved, writeCache } from './cache-file.js';
import { type Judge, settingsJudge, stackJudge } from './judges.js';
import { mend } from './mend.js';
import { copySettings, replyLookup, type Values } from './reply.js';

/** The options of `remoteLookup`, and where and how long the cache is kept. */
export interface CacheOptions extends RemoteOptions {
  /** Where the last good values are kept. */
  file: string;
  /** An older cache is not used at start. A week unless given. */
  maxAgeMs?: number | undefined;
}

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;
const MAX_EARLIER = 4;

const stackedCaches = new WeakMap<LookupObject, (lookups: readonly LookupObject[]) => LookupObject>();

/** Returns the lookups with each cache aware of the others, so that it can also judge rules and required settings. */
export const withStackedCaches = (lookups: readonly LookupObject[]): LookupObject[] =>
  lookups.map((lookup) => stackedCaches.get(lookup)?.(lookups) ?? lookup);

/** The same for a schema that is made anew, whose judge then takes the place of the last. */
const idOf = ({ view }: Judge): string => view.leaves.map(({ path, key }) => `${path}=${key}`).join();

/** A reply that cannot be written must not keep the later ones off the disk. */
function isJson(reply: Values): boolean {
  try {
    return !!JSON.stringify(reply);
  } catch {
    return false;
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
  const readProblem = cache.problem && `The cache ${cache.problem}, so it was not used`;
  let writeProblem: string | undefined;
  let { saved } = cache;
  /** Until it has loaded, another process may know better what the file should hold. */
  let hasLoaded = false;
  let lastGood = saved && replyLookup(saved.values);
  // A reply may come before any schema has, so each judge is applied when it is first seen, and to every later reply.
  const ofSettings = new Map<string, Judge>();
  const ofStacks = new Map<string, Judge>();
  const seen = new WeakSet<SchemaView>();

  const judges = (): Judge[] => [...ofSettings.values(), ...ofStacks.values()];
  const knowsNoStack = (): boolean => ofStacks.size === 0;

  /** An earlier reply, old secrets and all, stays on disk only for the sake of a key that no schema has judged. */
  function isNeeded(reply: Values, values: Values): boolean {
    const updated = judges().reduce((one, { view }) => copySettings(one, values, getReadableLeaves(view), view), reply);
    return !same(updated, values);
  }

  function keep(next: Saved, by: readonly Judge[]): void {
    try {
      const values = by.reduce((mended, judge) => mend(mended, next.earlier, judge), next.values);
      if (values !== saved?.values) lastGood = replyLookup(values);
      saved = { ...next, values };
      if (!hasLoaded) return;
      writeCache(file, { ...saved, earlier: next.earlier.filter((reply) => isNeeded(reply, values)) });
      writeProblem = undefined;
    } catch (error) {
      writeProblem = `The cache could not be written (${codeOf(error) ?? 'the values are not JSON'})`;
    }
  }

  function addJudge(to: Map<string, Judge>, judge: Judge): void {
    to.set(idOf(judge), judge);
    if (saved?.earlier.length) keep(saved, [judge]);
  }

  async function loadAndSave(context: { signal: AbortSignal }): Promise<object> {
    const reply = await load(context);
    // An aborted load was overtaken or timed out, and `remoteLookup` refuses what is no record.
    if (context.signal.aborted || !isRecord(reply)) return reply;
    const values = { ...reply };
    const before = saved ? [saved.values, ...saved.earlier] : [];
    const earlier = before.filter(
      (one, at) => isJson(one) && ![values, ...before.slice(0, at)].some((other) => same(one, other)),
    );
    hasLoaded = true;
    keep({ savedAt: new Date(), values, earlier: earlier.slice(0, MAX_EARLIER) }, judges());
    return reply;
  }

  const remote = remoteLookup(loadAndSave, { ...options, initial: saved?.values ?? options.initial });
  // A spread would ask for `ready`, which keeps the process alive.
  const live: LookupObject = Object.create(null, Object.getOwnPropertyDescriptors(remote));
  const current = (): LookupObject => (live.status?.() === 'ready' ? live : (lastGood ?? live));

  function open(view: SchemaView): OpenLookup {
    if (!seen.has(view) && view.leaves.length > 0) addJudge(ofSettings, settingsJudge(view, knowsNoStack));
    seen.add(view);
    const isLive = current() === live;
    const opened = openLookup(current(), view);
    function issues(): Issue[] {
      const failures = isLive ? [] : (live.issues?.() ?? []).filter(({ code }) => code === 'lookup');
      const problem = writeProblem ?? readProblem;
      return [
        ...failures.map(asWarning),
        ...(opened.issues?.() ?? []),
        ...(problem ? [cacheIssue(file, problem)] : []),
      ];
    }
    return { ...opened, issues };
  }

  stackedCaches.set(remote, (lookups) => {
    function openStacked(view: SchemaView): OpenLookup {
      addJudge(ofStacks, stackJudge(view, lookups, remote));
      return open(view);
    }
    return { ...live, ...defineLookup({ source: 'sdk', hasIssues: true, open: openStacked }) };
  });
  const version = () => (current() === live ? saved : lastGood);
  return Object.assign(remote, defineLookup({ source: 'sdk', hasIssues: true, open, version }));
}
