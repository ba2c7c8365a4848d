import type { LookupObject } from '../lookups/lookup.js';
import { notify } from '../notify.js';
import { getOrCreate } from '../plain-data.js';
import { sharedInternal } from '../shared.js';

/** The one subscription to a lookup, shared by all who watch it. */
interface Channel {
  listeners: Set<() => void>;
  /** Grows whenever the lookup may have changed. */
  version: number;
  stop?: (() => void) | undefined;
  /** What its `subscribe` threw. */
  failure?: { error: unknown } | undefined;
}

/** A component may read through a provider from another copy of this package, and has to hear what that one does. */
const watched = /* @__PURE__ */ sharedInternal('watched', {
  channels: /* @__PURE__ */ new WeakMap<LookupObject, Channel>(),
  changes: 0,
});

export const getChannel = (lookup: LookupObject): Channel | undefined => watched.channels.get(lookup);

/** Grows whenever any lookup may have changed. While it stands, nothing that was read is out of date. */
export const changeCount = (): number => watched.changes;

function touch(channel: Channel): void {
  channel.version++;
  watched.changes++;
}

function watchOne(lookup: LookupObject, listener: () => void): () => void {
  const channel = getOrCreate(watched.channels, lookup, () => ({ listeners: new Set<() => void>(), version: 0 }));
  const { listeners } = channel;
  listeners.add(listener);
  if (listeners.size === 1) {
    // Changes go unheard while nobody listens, so what was read before is out of date.
    touch(channel);
    channel.stop = undefined;
    channel.failure = undefined;
    try {
      channel.stop = lookup.subscribe?.(() => {
        touch(channel);
        notify(listeners);
      });
    } catch (error) {
      channel.failure = { error };
    }
  }
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) {
      touch(channel);
      channel.stop?.();
    }
  };
}

/** Calls the listener when any of the lookups may have changed, until the returned function is called. */
export function watch(lookups: readonly LookupObject[], listener: () => void): () => void {
  const stops = lookups.filter((lookup) => lookup.subscribe).map((lookup) => watchOne(lookup, () => listener()));
  return () => {
    for (const stop of stops) stop();
  };
}
