import { notify } from '../../notify.js';
import { getOrCreate, isObject } from '../../plain-data.js';
import { throwTypeError } from '../../type-error.js';
import type { LookupObject, Status } from '../lookup.js';
import { rejectPromise } from '../promise.js';
import { failureIssues } from './failure.js';

/** The methods needed from a client of `launchdarkly-js-client-sdk` 3 or `@launchdarkly/js-client-sdk` 4. */
export interface LaunchDarklyClient {
  variation(key: string, placeholder?: undefined): unknown;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
  waitForInitialization(timeout?: never): Promise<unknown>;
}

/** Optional methods that are used if the client has them. */
interface Client extends LaunchDarklyClient {
  allFlags?(): object;
  addHook?(hook: object): void;
}

const WAIT_SECONDS = 5;

const isVersion3 = (client: Client): boolean => 'waitUntilReady' in client;

/** Version 3 takes seconds and rejects on failure; version 4 takes options and resolves with a status. */
async function hasStarted(client: LaunchDarklyClient): Promise<boolean> {
  try {
    const timeout = isVersion3(client) ? WAIT_SECONDS : { timeout: WAIT_SECONDS };
    const result = await client.waitForInitialization(timeout as never);
    return !isObject(result) || result.status === 'complete';
  } catch {
    return false;
  }
}

/**
 * Calls `callback` after each successful `identify`. Listening for `change` instead would make the client start
 * streaming.
 */
function onIdentified(client: Client, callback: () => void): void {
  client.addHook?.({
    getMetadata: () => ({ name: 'unmarshal' }),
    afterIdentify(_context: unknown, data: unknown, result: { status: string }) {
      if (result.status === 'completed') callback();
      return data;
    },
  });
}

function createLookup(client: Client): LookupObject {
  const listeners = new Set<() => void>();
  let status: Status = 'loading';
  let hasReturnedFlag = false;
  let cachedFlags: object | undefined;

  /**
   * Returns all flags of a version 4 client, cached for one read of the schema. Version 3 would count them all as
   * evaluated.
   */
  function listFlags(): object | undefined {
    if (!cachedFlags && !isVersion3(client)) {
      cachedFlags = client.allFlags?.();
      queueMicrotask(() => {
        cachedFlags = undefined;
      });
    }
    return cachedFlags;
  }

  function evaluate(key: string): unknown {
    const flags = listFlags();
    // Version 4 logs a warning when an unknown flag is evaluated.
    return flags && !Object.hasOwn(flags, key) ? undefined : client.variation(key, undefined);
  }

  function setStatus(next: Status): void {
    if (status === next || status === 'ready') return;
    status = next;
    if (next === 'error') onIdentified(client, () => setStatus('ready'));
    notify(listeners);
  }

  // Neither version has a synchronous way to check whether the client has started.
  async function checkStart(): Promise<void> {
    if (status === 'ready') return;
    // A client keeps reporting a failed start, even after a later `identify` has loaded its flags.
    const hasFlags = (await hasStarted(client)) || hasReturnedFlag || Object.keys(listFlags() ?? {}).length > 0;
    setStatus(hasFlags ? 'ready' : 'error');
  }
  checkStart();

  return {
    source: 'sdk',
    read(key) {
      const raw = rejectPromise(evaluate(key));
      if (raw != null && !hasReturnedFlag) {
        hasReturnedFlag = true;
        if (status === 'error') checkStart();
      }
      return raw;
    },
    subscribe(listener) {
      const ownListener = () => listener();
      function onChange(): void {
        // Flags are arriving, so the client has recovered from its failed start.
        if (status === 'error') status = 'ready';
        listener();
      }
      function onReady(): void {
        checkStart();
        listener();
      }
      listeners.add(ownListener);
      client.on('change', onChange);
      client.on('ready', onReady);
      if (status === 'error') checkStart();
      return () => {
        listeners.delete(ownListener);
        client.off('change', onChange);
        client.off('ready', onReady);
      };
    },
    status() {
      // The resolver calls `status` before it reads any flags, so this is where the cache is cleared.
      cachedFlags = undefined;
      return status;
    },
    issues: () => failureIssues(status === 'error' && 'the LaunchDarkly client has not been able to start'),
  };
}

/**
 * Caches one lookup per client, so that calling `launchDarklyLookup` during render does not resubscribe or re-evaluate.
 */
const lookupCache = /* @__PURE__ */ new WeakMap<LaunchDarklyClient, LookupObject>();

const NO_CLIENT_YET: LookupObject = { source: 'sdk', read: () => undefined, status: () => 'loading' };

/**
 * Reads live flags from a LaunchDarkly browser client, version 3 or 4. Only the schema's keys are evaluated. While
 * there is no client, as when `useLDClient()` first returns `undefined`, the status is `loading`.
 */
export function launchDarklyLookup(client: LaunchDarklyClient | null | undefined): LookupObject {
  if (client == null) return NO_CLIENT_YET;
  if (typeof client.variation !== 'function')
    throwTypeError('launchDarklyLookup: client', 'a LaunchDarkly client', client);
  return getOrCreate(lookupCache, client, createLookup);
}
