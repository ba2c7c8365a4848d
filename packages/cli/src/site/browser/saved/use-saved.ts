import { type LookupObject, objectLookup } from '@unmarshal/core';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { ComponentStore } from './component-store.js';
import type { Loader, LoadResult, Values } from './loader.js';
import { isValidName } from './names.js';

/** A component's saved configuration. */
export interface Saved extends LoadResult {
  /** `''` if no configuration is named, or if the name is not valid. */
  name: string;
  lookup: LookupObject;
}

const NOTHING: LoadResult = { values: {} };
const NO_LOADER: Loader = { subscribe: () => () => {}, getResult: () => NOTHING, refresh: async () => {} };

export const createSavedLookup = (values: Values): LookupObject => ({ ...objectLookup(values), source: 'sdk' });

/**
 * Returns the configuration that is saved under a name, or `undefined` while the first one loads. When the name changes,
 * the previous configuration stays until the next has loaded, so the component keeps its state and shows no defaults.
 */
export function useSaved(store: ComponentStore | undefined, givenName: string): Saved | undefined {
  const name = store && isValidName(givenName) ? givenName : '';
  const { subscribe, getResult, refresh } = store && name ? store.getLoader(name) : NO_LOADER;
  const result = useSyncExternalStore(subscribe, getResult);
  const saved = useMemo(() => {
    if (!result) return undefined;
    const values = store?.fromStored(result.values) ?? {};
    // The panel calls `refresh` before it saves a list, as it does for a `remoteLookup`.
    const lookup = { ...createSavedLookup(values), refresh };
    return { ...result, name, values, lookup };
  }, [store, name, result, refresh]);
  const [previous, setPrevious] = useState(saved);
  if (saved && saved !== previous) setPrevious(saved);

  useEffect(() => {
    if (!store || givenName === name) return;
    console.warn(`[unmarshal] The saved name "${givenName}" is ignored. A name has only letters, digits, - and _.`);
  }, [store, givenName, name]);
  return saved ?? previous;
}
