import { notify } from '../../notify.js';
import { isRecord, same } from '../../plain-data.js';
import { throwTypeError } from '../../type-error.js';
import { defineLookup } from '../define-lookup.js';
import type { LookupObject, Status } from '../lookup.js';
import { createObjectFormat, openObject } from '../object.js';
import type { Open } from '../open-lookup.js';
import { failureIssues, loadingFailure } from './failure.js';

export interface RemoteOptions {
  /** Raw values by key. They are used until a load succeeds, as well as on a server and during hydration. */
  initial?: object | undefined;
  /**
   * The time between loads while the lookup has subscribers. By default, a successful load is not repeated on a timer.
   */
  refreshMs?: number | undefined;
  /** How long a load may take. The default is 10 seconds. */
  timeoutMs?: number | undefined;
}

/** A lookup that loads in the background. */
export interface RemoteLookup extends LookupObject {
  /** Resolves when the first load has succeeded, failed or been aborted. Never rejects. */
  readonly ready: Promise<void>;
  /** Loads now, and resolves when that load has finished. Never rejects: a failure is reported as an issue. */
  refresh(): Promise<void>;
}

/** A load that has started. */
interface Attempt {
  finished: Promise<void>;
  deadline: Timer;
  end(abort: boolean): void;
}

type Timer = ReturnType<typeof setTimeout> & { ref?(): void; unref?(): void };

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 300_000;

/** A timer that does not keep Node running. The delay is capped, since a timer of 2^31 ms fires at once. */
function startTimer(run: () => void, ms: number): Timer {
  const timer: Timer = setTimeout(run, Math.min(ms, 2 ** 31 - 1));
  timer.unref?.();
  return timer;
}

/** Doubles with each failure. The jitter keeps many clients from retrying at the same moment. */
function retryDelay(failures: number, refreshMs = FIRST_RETRY_MS): number {
  const doubled = Math.min(refreshMs, FIRST_RETRY_MS) * 2 ** failures;
  return Math.min(doubled, Math.max(refreshMs, LAST_RETRY_MS)) * (1 - Math.random() / 4);
}

/** Keeps a Node process running until the load has finished, so that a caller's `await` always resumes. */
function waitFor({ deadline, finished }: Attempt): Promise<void> {
  deadline.ref?.();
  return finished;
}

/**
 * Returns a lookup that loads raw values, by key or nested by path, from any asynchronous source. The first load starts
 * at once, and the last good values are kept if a load fails. The lookup has state, so create it outside render.
 */
export function remoteLookup(
  load: (context: { signal: AbortSignal }) => object | PromiseLike<object>,
  { initial = {}, refreshMs, timeoutMs = 10_000 }: RemoteOptions = {},
): RemoteLookup {
  if (typeof load !== 'function') throwTypeError('remoteLookup: load', 'a function', load);
  if (!isRecord(initial)) throwTypeError('remoteLookup: initial', 'a record of values by key', initial);
  for (const [name, ms = 1] of Object.entries({ refreshMs, timeoutMs })) {
    if (!(typeof ms === 'number' && ms > 0)) throw new TypeError(`remoteLookup: ${name} must be a number above 0`);
  }

  const listeners = new Set<() => void>();
  /** The loads in progress, oldest first. */
  const running: Attempt[] = [];
  let values: object = initial;
  let status: Status = 'loading';
  let failure: string | undefined;
  let failures = 0;
  let dueAt = Infinity;
  let timer: Timer | undefined;

  function schedule(): void {
    clearTimeout(timer);
    if (listeners.size > 0 && running.length === 0 && dueAt < Infinity)
      timer = startTimer(start, Math.max(0, dueAt - Date.now()));
  }

  function finish(attempt: Attempt, next: object, cause?: string): void {
    // This also drops the older loads, whose replies would now be out of date.
    const ended = running.splice(0, running.indexOf(attempt) + 1);
    if (ended.length === 0) return;
    const changed = status === 'loading' || cause !== failure || !same(values, next);
    if (changed) values = next;
    status = cause ? 'error' : 'ready';
    failure = cause;
    failures = cause ? failures + 1 : 0;
    dueAt = Date.now() + (cause ? retryDelay(failures, refreshMs) : (refreshMs ?? Infinity));
    for (const other of ended) other.end(other !== attempt || !!cause);
    schedule();
    if (changed) notify(listeners);
  }

  function start(): Attempt {
    clearTimeout(timer);
    const controller = new AbortController();
    const fail = (cause: string) => finish(attempt, values, cause);
    const deadline = startTimer(() => fail(`no reply came in ${timeoutMs} ms`), timeoutMs);
    let resolve: () => void;
    const attempt: Attempt = {
      deadline,
      finished: new Promise((done) => {
        resolve = done;
      }),
      end(abort) {
        clearTimeout(deadline);
        if (abort) controller.abort();
        resolve();
      },
    };
    running.push(attempt);
    new Promise((done) => done(load({ signal: controller.signal }))).then(
      (reply) => (isRecord(reply) ? finish(attempt, { ...reply }) : fail('the reply is not a record of values by key')),
      (error) => fail(loadingFailure(error)),
    );
    return attempt;
  }

  function pauseIfUnused(): void {
    if (listeners.size > 0) return;
    clearTimeout(timer);
    for (const attempt of running.splice(0)) attempt.end(true);
    // Changes are missed from now on, so the next listener triggers a load, unless a retry delay is still running.
    if (failures === 0) dueAt = 0;
  }

  const first = start();
  const format = createObjectFormat('sdk');
  const lookup = defineLookup({
    source: 'sdk',
    hasIssues: true,
    version: () => values,
    open(view) {
      const opened = openObject(values, view, format);
      return { ...opened, issues: () => [...failureIssues(failure), ...(opened.issues?.() ?? [])] };
    },
  });
  const openInitial: Open = (view) => openObject(initial, view, format);
  return {
    ...lookup,
    subscribe(listener) {
      // A new function, so that subscribing twice with one listener gives two subscriptions.
      const subscription = () => listener();
      listeners.add(subscription);
      if (listeners.size === 1) schedule();
      return () => {
        // The check is deferred because StrictMode unsubscribes and at once subscribes again.
        if (listeners.delete(subscription)) queueMicrotask(pauseIfUnused);
      };
    },
    status: () => status,
    server: { ...defineLookup({ source: 'sdk', hasIssues: true, open: openInitial }), status: () => 'loading' },
    get ready() {
      return waitFor(first);
    },
    refresh: () => waitFor(start()),
  };
}
