// A list is saved as one value, or with one order, so a stale copy of it would undo someone else's work.
import type { RemoteLookup } from '@unmarshal/core';
import { getStoreLayers, type SettingState, same } from '@unmarshal/core/internal';
import type { Tracker } from './tracker.js';

/** A store that is slow to load must not hold up the save. */
const MAX_WAIT_MS = 2000;

/** Loads the stores again if a list is about to be saved. Returns `undefined` if there is nothing to wait for. */
export function refreshLists(trackers: readonly Tracker[]): Promise<unknown> | undefined {
  const stores = trackers
    .filter((tracker) => tracker.getChanges().some(([{ outline }]) => outline))
    .flatMap(({ view }) => getStoreLayers(view).map(({ lookup }) => lookup.original as Partial<RemoteLookup>))
    .filter((store) => typeof store.refresh === 'function');
  if (stores.length === 0) return undefined;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MAX_WAIT_MS);
    Promise.allSettled([...new Set(stores)].map(async (store) => store.refresh?.()))
      .then(resolve)
      .finally(() => clearTimeout(timer));
  });
}

/** Whether the link names records by index, and those indices now belong to other records. */
export function hasMovedBeneath(before: SettingState, after: SettingState): boolean {
  if (!same(before.params, after.params) || !before.namesByIndex) return false;
  const [old = [], fresh = []] = [before, after].map(({ valueBelow }) => Object.values(valueBelow)[0] as unknown[]);
  const hasMoved = (record: unknown, at: number) => !same(record, fresh[at]) && fresh.some((one) => same(one, record));
  return old.length !== fresh.length || old.some(hasMoved);
}
