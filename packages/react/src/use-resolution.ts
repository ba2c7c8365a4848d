'use client';
import type { Lookup, Schema } from '@unmarshal/core';
import { type Resolution, toLookups } from '@unmarshal/core/bindings';
import { useContext, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createHub, type Hub, HubContext } from './context.js';
import { report } from './report.js';
import { useWatch } from './use-watch.js';

/** What one component keeps between renders. */
interface Memory {
  hub: Hub;
  listeners: Set<() => void>;
  subscribe(listener: () => void): () => void;
  last?: Resolution;
  /** Once true it stays so: going back to the shared resolution would change the config's identity. */
  hasOwnLookup?: boolean;
}

function createMemory(hub = createHub()): Memory {
  const listeners = new Set<() => void>();
  function subscribe(listener: () => void) {
    hub.listeners.add(listener);
    listeners.add(listener);
    return () => {
      hub.listeners.delete(listener);
      listeners.delete(listener);
    };
  }
  return { hub, listeners, subscribe };
}

/** Follows a schema's resolution, and renders again when what `select` takes from it changes. */
export function useResolution<T>(schema: Schema, lookup: Lookup | undefined, select: (from: Resolution) => T): T {
  const provided = useContext(HubContext);
  const [memory] = useState(() => createMemory(provided));
  const own = useMemo(() => toLookups(lookup ?? []), [lookup]);

  const read = useMemo(() => {
    const { hub } = memory;
    let { last } = memory;
    memory.hasOwnLookup ||= own.length > 0;
    return (onServer?: boolean) => {
      const { overrides, lookups, resolve } = hub.settings;
      const stack = [...overrides, ...own, ...lookups];
      if (onServer)
        last = resolve(
          stack.map((one) => one.server ?? one),
          schema,
          last,
        );
      else if (memory.hasOwnLookup) last = resolve(stack, schema, last);
      else {
        last = resolve(stack, schema, hub.shared.get(schema) ?? last);
        hub.shared.set(schema, last);
      }
      memory.last = last;
      return last;
    };
  }, [memory, schema, own]);

  useWatch(own, memory.listeners);
  useEffect(() => {
    const check = () => report(memory.hub, read());
    check();
    return memory.subscribe(check);
  }, [memory, read]);

  return useSyncExternalStore(
    memory.subscribe,
    () => select(read()),
    () => select(read(true)),
  );
}
