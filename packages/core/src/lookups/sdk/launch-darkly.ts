import { misuse } from '../../misuse.js';
import { notify } from '../../notify.js';
import { isObject } from '../../plain-data.js';
import type { LookupObject, Status } from '../lookup.js';
import { failureIssues, refusePromise } from './failure.js';
import { sharedLookup } from './shared-lookup.js';

/** What is used of a client from `launchdarkly-js-client-sdk` 3 or `@launchdarkly/js-client-sdk` 4. */
export interface LaunchDarklyClient {
  variation(key: string, placeholder?: undefined): unknown;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
  waitForInitialization(timeout?: never): Promise<unknown>;
}

const WAIT_SECONDS = 5;

/** Version 3 takes seconds and rejects on failure; version 4 takes options and resolves with a status. */
async function hasStarted(client: LaunchDarklyClient): Promise<boolean> {
  try {
    const timeout = 'waitUntilReady' in client ? WAIT_SECONDS : { timeout: WAIT_SECONDS };
    const result = await client.waitForInitialization(timeout as never);
    return !isObject(result) || result.status === 'complete';
  } catch {
    return false;
  }
}

function create(client: LaunchDarklyClient): LookupObject {
  const listeners = new Set<() => void>();
  let status: Status = 'loading';

  // Neither version says synchronously whether it has started.
  async function checkStart(): Promise<void> {
    if (status === 'ready') return;
    const next = (await hasStarted(client)) ? 'ready' : 'error';
    if (status === next || (status as Status) === 'ready') return;
    status = next;
    notify(listeners);
  }
  checkStart();

  return {
    source: 'sdk',
    // `allFlags` would count every flag as evaluated.
    read: (key) => refusePromise(client.variation(key, undefined)),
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
    status: () => status,
    issues: () => failureIssues(status === 'error' && 'the LaunchDarkly client has not been able to start'),
  };
}

const made = /* @__PURE__ */ new WeakMap<LaunchDarklyClient, LookupObject>();

/** Live flags from a LaunchDarkly browser client, version 3 or 4. Only declared keys are evaluated. */
export function launchDarklyLookup(client: LaunchDarklyClient): LookupObject {
  if (typeof client?.variation !== 'function') misuse('launchDarklyLookup: client', 'a LaunchDarkly client', client);
  return sharedLookup(made, client, create);
}
