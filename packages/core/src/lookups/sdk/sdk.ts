import { getOrCreate, same } from '../../plain-data.js';
import { throwTypeError } from '../../type-error.js';
import type { LookupObject, Status } from '../lookup.js';
import { failureIssues } from './failure.js';

/** Any SDK whose values can be read synchronously. */
export interface Sdk {
  /** Returns the raw value for a key, or `undefined`. */
  get(key: string): unknown;
  /** Calls the listener whenever the values or the status may have changed. Returns a function that unsubscribes. */
  subscribe?(listener: () => void): () => void;
  /** Returns whether the values have loaded. If omitted, the SDK is always considered ready. */
  status?(): Status;
}

/** Caches one lookup per SDK, so that calling `sdkLookup` during render does not resubscribe or re-evaluate. */
const lookupCache = /* @__PURE__ */ new WeakMap<Sdk, LookupObject>();
const sdkByGetter = /* @__PURE__ */ new WeakMap<Sdk['get'], Sdk>();

function createLookup(sdk: Sdk): LookupObject {
  function status(): Status {
    try {
      // A class instance may have an unrelated `status` property that is not a method.
      return typeof sdk.status === 'function' ? sdk.status() : 'ready';
    } catch {
      return 'error';
    }
  }

  return {
    source: 'sdk',
    read: (key) => sdk.get(key),
    subscribe(listener) {
      const unsubscribe = sdk.subscribe?.(listener);
      return () => {
        if (typeof unsubscribe === 'function') unsubscribe();
      };
    },
    status,
    issues: () => failureIssues(status() === 'error' && 'the SDK reports a failure'),
  };
}

/**
 * Reads values from any SDK with a synchronous `get`. Returns the same lookup for the same object or the same
 * functions.
 */
export function sdkLookup(sdk: Sdk): LookupObject {
  if (typeof sdk?.get !== 'function') throwTypeError('sdkLookup: get', 'a function', sdk?.get);
  // An inline object is new on every render, so reuse the lookup of an earlier object that has the same functions.
  const earlier = sdkByGetter.get(sdk.get);
  if (earlier && same(earlier, sdk)) return getOrCreate(lookupCache, earlier, createLookup);
  if (Object.hasOwn(sdk, 'get')) sdkByGetter.set(sdk.get, sdk);
  return getOrCreate(lookupCache, sdk, createLookup);
}
