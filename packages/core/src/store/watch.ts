import type { LookupObject } from '../lookups/lookup.js';
import { notify } from '../notify.js';
import { getOrCreate } from '../plain-data.js';
import { sharedInternal } from '../shared.js';

/** The single subscription to a lookup, which all its listeners share. */
interface Channel {
  listeners: Set<() => void>;
  /** Increases whenever the lookup may have changed. */
  version: number;
  stop?: (() => void) | undefined;
  /** What the lookup's `subscribe` threw. */
  failure?: { error: unknown } | undefined;
}

/** Shared, because a component may read through a provider from another copy of this package. */
const watched = /* @__PURE__ */ sharedInternal('watched', {
  channels: /* @__PURE__ */ new WeakMap<LookupObject, Channel>(),
  changes: 0,
});

export const getChannel = (lookup: LookupObject): Channel | undefined => watched.channels.get(lookup);

/** Increases whenever any lookup may have changed. While it stays the same, all cached values are current. */
export const changeCount = (): number => watched.changes;

function invalidate(channel: Channel): void {
  channel.version++;
  watched.changes++;
}

function watchLookup(lookup: LookupObject, listener: () => void): () => void {
  const channel = getOrCreate(watched.channels, lookup, () => ({ listeners: new Set<() => void>(), version: 0 }));
  const { listeners } = channel;
  listeners.add(listener);
  if (listeners.size === 1) {
    // Changes are missed while there is no listener, so the cached values may be stale.
    invalidate(channel);
    channel.stop = undefined;
    channel.failure = undefined;
    try {
      channel.stop = lookup.subscribe?.(() => {
        invalidate(channel);
        notify(listeners);
      });
    } catch (error) {
      channel.failure = { error };
    }
  }
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) {
      invalidate(channel);
      channel.stop?.();
    }
  };
}

/** Calls the listener when any of the lookups may have changed, until the returned function is called. */
export function watch(lookups: readonly LookupObject[], listener: () => void): () => void {
  const stops = lookups.filter((lookup) => lookup.subscribe).map((lookup) => watchLookup(lookup, () => listener()));
  return () => {
    for (const stop of stops) stop();
  };
}
