// Loads one name from a store, once for all the components on the page.
import { isPlain, textOf } from '@unmarshal/core/internal';

export type Values = Record<string, unknown>;

/** A module's `store` export. */
export interface Store {
  load(name: string): unknown;
  save(name: string, changes: Values): unknown;
}

export interface LoadResult {
  /** The last values that were loaded. */
  values: Values;
  /** Why the last load failed, if it did. */
  failure?: string;
}

export interface Loader {
  /** Returns `undefined` until the first load has succeeded, failed or taken too long. */
  getResult(): LoadResult | undefined;
  /** While there are listeners, the values are loaded again each time that the tab is shown. */
  subscribe(listener: () => void): () => void;
  /** Resolves when the load has succeeded, failed or taken too long. */
  refresh(): Promise<void>;
}

/** How long a component stays blank while it waits for its values. A later reply is still used. */
const WAIT_MS = 3000;

export async function loadValues(store: Store, name: string): Promise<Values> {
  const values = (await store.load(name)) ?? {};
  if (!isPlain(values)) throw new Error('the reply is not an object of values by key');
  // The copy is safe from a store that changes its object later, and can be sent to the preview.
  return JSON.parse(JSON.stringify(values));
}

export function createLoader(store: Store, name: string): Loader {
  const listeners = new Set<() => void>();
  let result: LoadResult | undefined;
  let lastStarted = 0;
  let lastLoaded = 0;

  function setResult(next: LoadResult): void {
    if (JSON.stringify(next) === JSON.stringify(result)) return;
    result = next;
    for (const listener of listeners) listener();
  }

  function refresh(): Promise<void> {
    const number = ++lastStarted;
    // Replies may arrive out of order, and an older one must not undo a newer one.
    function succeed(values: Values): void {
      if (number < lastLoaded) return;
      lastLoaded = number;
      setResult({ values });
    }
    function fail(failure: string): void {
      if (number < lastLoaded) return;
      console.warn(`[unmarshal] Could not load the saved configuration "${name}": ${failure}`);
      setResult({ values: result?.values ?? {}, failure });
    }
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(fail(`no reply came in ${WAIT_MS} ms`)), WAIT_MS);
      loadValues(store, name)
        .then(succeed, (error) => fail(textOf(error)))
        .finally(() => resolve(clearTimeout(timer)));
    });
  }

  function refreshIfVisible(): void {
    if (document.visibilityState === 'visible') refresh();
  }

  return {
    getResult: () => result,
    refresh,
    subscribe(listener) {
      listeners.add(listener);
      if (listeners.size === 1) {
        document.addEventListener('visibilitychange', refreshIfVisible);
        refresh();
      }
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) document.removeEventListener('visibilitychange', refreshIfVisible);
      };
    },
  };
}
