import { notify } from '../../notify.js';
import { getOrCreate, isObject } from '../../plain-data.js';
import { throwTypeError } from '../../type-error.js';
import type { LookupObject, Status } from '../lookup.js';
import { rejectPromise } from '../promise.js';
import { failureIssues } from './failure.js';

/** What is used of a client from `launchdarkly-js-client-sdk` 3 or `@launchdarkly/js-client-sdk` 4. */
export interface LaunchDarklyClient {
  variation(key: string, placeholder?: undefined): unknown;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
  waitForInitialization(timeout?: never): Promise<unknown>;
}

/** What is also used where a client has it. */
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

/** Calls back after each `identify` that succeeds. Listening for `change` instead would make the client stream. */
function onIdentified(client: Client, callback: () => void): void {
  client.addHook?.({
    getMetadata: () => ({ name: 'unmarshal' }),
    afterIdentify(_context: unknown, data: unknown, result: { status: string }) {
      if (result.status === 'completed') callback();
      return data;
    },
  });
}

function create(client: Client): LookupObject {
  const listeners = new Set<() => void>();
  let status: Status = 'loading';
  let hasGivenFlag = false;
  let listed: object | undefined;

  /** The flags of version 4, copied once for each reading. Version 3 would count them all as evaluated. */
  function listFlags(): object | undefined {
    if (!listed && !isVersion3(client)) {
      listed = client.allFlags?.();
      queueMicrotask(() => {
        listed = undefined;
      });
    }
    return listed;
  }

  function evaluate(key: string): unknown {
    const flags = listFlags();
    // Version 4 warns on the console when it is asked for a flag that it lacks.
    return flags && !Object.hasOwn(flags, key) ? undefined : client.variation(key, undefined);
  }

  function setStatus(next: Status): void {
    if (status === next || status === 'ready') return;
    status = next;
    if (next === 'error') onIdentified(client, () => setStatus('ready'));
    notify(listeners);
  }

  // Neither version says synchronously whether it has started.
  async function checkStart(): Promise<void> {
    if (status === 'ready') return;
    // A client reports a failed start for ever, even when a later `identify` has brought its flags.
    const hasFlags = (await hasStarted(client)) || hasGivenFlag || Object.keys(listFlags() ?? {}).length > 0;
    setStatus(hasFlags ? 'ready' : 'error');
  }
  checkStart();

  return {
    source: 'sdk',
    read(key) {
      const raw = rejectPromise(evaluate(key));
      if (raw != null && !hasGivenFlag) {
        hasGivenFlag = true;
        if (status === 'error') checkStart();
      }
      return raw;
    },
    subscribe(listener) {
      const tell = () => listener();
      function onChange(): void {
        // Flags are arriving, so a failed start is over.
        if (status === 'error') status = 'ready';
        listener();
      }
      function onReady(): void {
        checkStart();
        listener();
      }
      listeners.add(tell);
      client.on('change', onChange);
      client.on('ready', onReady);
      if (status === 'error') checkStart();
      return () => {
        listeners.delete(tell);
        client.off('change', onChange);
        client.off('ready', onReady);
      };
    },
    status() {
      // Each reading starts here.
      listed = undefined;
      return status;
    },
    issues: () => failureIssues(status === 'error' && 'the LaunchDarkly client has not been able to start'),
  };
}

/** One lookup for each client, so that a call written inside a render neither subscribes nor evaluates again. */
const made = /* @__PURE__ */ new WeakMap<LaunchDarklyClient, LookupObject>();

const NO_CLIENT_YET: LookupObject = { source: 'sdk', read: () => undefined, status: () => 'loading' };

/**
 * Live flags from a LaunchDarkly browser client, version 3 or 4. Only declared keys are evaluated. With no client yet,
 * as `useLDClient()` gives at first, it is loading.
 */
export function launchDarklyLookup(client: LaunchDarklyClient | null | undefined): LookupObject {
  if (client == null) return NO_CLIENT_YET;
  if (typeof client.variation !== 'function')
    throwTypeError('launchDarklyLookup: client', 'a LaunchDarkly client', client);
  return getOrCreate(made, client, create);
}
