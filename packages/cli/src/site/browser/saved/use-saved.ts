import { type LookupObject, objectLookup } from '@unmarshal/core';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { ComponentStore } from './component-store.js';
import type { LoadResult, Values } from './loader.js';
import { isValidName } from './names.js';

/** A component's saved configuration. */
export interface Saved extends LoadResult {
  /** `''` if no configuration is named, or if the name is not valid. */
  name: string;
  lookup: LookupObject;
}

const NOTHING: LoadResult = { values: {} };
const NO_LOADER = { subscribe: () => () => {}, getResult: () => NOTHING };

export const createSavedLookup = (values: Values): LookupObject => ({ ...objectLookup(values), source: 'sdk' });

/**
 * Returns the configuration that is saved under a name, or `undefined` while the first one loads. When the name changes,
 * the previous configuration stays until the next has loaded, so the component keeps its state and shows no defaults.
 */
export function useSaved(store: ComponentStore | undefined, givenName: string): Saved | undefined {
  const name = store && isValidName(givenName) ? givenName : '';
  const { subscribe, getResult } = store && name ? store.getLoader(name) : NO_LOADER;
  const result = useSyncExternalStore(subscribe, getResult);
  const saved = useMemo(() => {
    if (!result) return undefined;
    const values = store?.fromStored(result.values) ?? {};
    return { ...result, name, values, lookup: createSavedLookup(values) };
  }, [store, name, result]);
  const [previous, setPrevious] = useState(saved);
  if (saved && saved !== previous) setPrevious(saved);

  useEffect(() => {
    if (!store || givenName === name) return;
    console.warn(`[unmarshal] The saved name "${givenName}" is ignored. A name has only letters, digits, - and _.`);
  }, [store, givenName, name]);
  return saved ?? previous;
}
