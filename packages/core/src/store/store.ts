import { type Lookup, toLookups } from '../lookups/lookup.js';
import type { Resolution } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import type { Config } from '../schema/infer.js';
import { createResolver } from './caching-resolver.js';
import { watch } from './watch.js';

/** A live config. */
export interface Store<C> {
  /**
   * Returns the current config. The config and each of its parts keep their identity while their content is the same.
   */
  get(): C;
  /** Calls the listener when the config changes, until the returned function is called. */
  subscribe(listener: (config: C) => void): () => void;
}

/** Creates a live config for any framework. The store listens to its lookups only while it has subscribers. */
export function createStore<S extends Schema>(lookup: Lookup, schema: S): Store<Config<S>> {
  const lookups = toLookups(lookup);
  const resolve = createResolver();
  let last: Resolution | undefined;
  let subscribers = 0;
  // An invalid schema should throw here, instead of on first use.
  getPlan(schema);

  function get(): Config<S> {
    last = resolve(lookups, schema, last, subscribers === 0);
    return last.config as Config<S>;
  }

  return {
    get,
    subscribe(listener) {
      let seen = get();
      function check(): void {
        const config = get();
        if (config === seen) return;
        seen = config;
        listener(config);
      }
      let active = true;
      subscribers++;
      const stop = watch(lookups, check);
      check();
      return () => {
        if (active) subscribers--;
        active = false;
        stop();
      };
    },
  };
}
