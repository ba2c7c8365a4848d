import { getOrCreate, same } from '../../plain-data.js';
import { throwTypeError } from '../../type-error.js';
import type { LookupObject, Status } from '../lookup.js';
import { failureIssues } from './failure.js';

/** Any SDK that has its values at hand. */
export interface Sdk {
  /** The raw value for a key, or `undefined`. */
  get(key: string): unknown;
  /** Calls the listener when values or status may have changed, until the returned function is called. */
  subscribe?(listener: () => void): () => void;
  /** Whether its values have arrived. Without it, the SDK counts as ready. */
  status?(): Status;
}

/** One lookup for each client, so that a call written inside a render neither subscribes nor evaluates again. */
const made = /* @__PURE__ */ new WeakMap<Sdk, LookupObject>();
const inline = /* @__PURE__ */ new WeakMap<Sdk['get'], Sdk>();

function create(sdk: Sdk): LookupObject {
  function status(): Status {
    try {
      // A class may have a `status` of its own that is no method.
      return typeof sdk.status === 'function' ? sdk.status() : 'ready';
    } catch {
      return 'error';
    }
  }

  return {
    source: 'sdk',
    read: (key) => sdk.get(key),
    subscribe(listener) {
      const stop = sdk.subscribe?.(listener);
      return () => {
        if (typeof stop === 'function') stop();
      };
    },
    status,
    issues: () => failureIssues(status() === 'error' && 'the SDK reports a failure'),
  };
}

/** Values from any SDK with a synchronous `get`. The same object, or the same functions, always give the same lookup. */
export function sdkLookup(sdk: Sdk): LookupObject {
  if (typeof sdk?.get !== 'function') throwTypeError('sdkLookup: get', 'a function', sdk?.get);
  // An object written inline stands for an earlier one that holds the same functions.
  const earlier = inline.get(sdk.get);
  if (earlier && same(earlier, sdk)) return getOrCreate(made, earlier, create);
  if (Object.hasOwn(sdk, 'get')) inline.set(sdk.get, sdk);
  return getOrCreate(made, sdk, create);
}
