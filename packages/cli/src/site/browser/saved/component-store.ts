import { getOrCreate } from '@unmarshal/core/internal';
import { createLoader, type Loader, loadValues, type Store, type Values } from './loader.js';
import { createStoredKeys, type KeyOwner } from './stored-keys.js';

/** A store as one component sees it, with only that component's values. */
export interface ComponentStore {
  load(name: string): Promise<Values>;
  /** Saves the changes, and then loads the name again for the page. */
  save(name: string, changes: Values): Promise<void>;
  /** The components share this loader, so pass its values through `fromStored`. */
  getLoader(name: string): Loader;
  fromStored(stored: Values): Values;
}

const loadersByStore = new Map<Store, Map<string, Loader>>();

export function createComponentStore(
  store: Store,
  component: KeyOwner,
  components: readonly KeyOwner[],
): ComponentStore {
  const { fromStored, toStored } = createStoredKeys(component, components);
  const loaders = getOrCreate(loadersByStore, store, () => new Map<string, Loader>());
  const getLoader = (name: string) => getOrCreate(loaders, name, () => createLoader(store, name));
  return {
    load: async (name) => fromStored(await loadValues(store, name)),
    async save(name, changes) {
      await store.save(name, toStored(changes));
      await getLoader(name).refresh();
    },
    getLoader,
    fromStored,
  };
}
