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
      const shared = memory.hasOwnLookup ? undefined : hub.shared.get(schema);
      // A boundary that hydrates late must not take the others back to the server's values.
      if (onServer)
        last = resolve(
          stack.map((one) => one.server ?? one),
          schema,
          last ?? shared,
        );
      else last = resolve(stack, schema, shared ?? last);
      if (!memory.hasOwnLookup && !(onServer && shared)) hub.shared.set(schema, last);
      return last;
    };
  }, [memory, schema, own]);

  useWatch(own, memory.listeners);
  useEffect(() => {
    function check(): void {
      // Only here, since a render may be thrown away.
      memory.last = read();
      report(memory.hub, memory.last);
    }
    check();
    return memory.subscribe(check);
  }, [memory, read]);

  return useSyncExternalStore(
    memory.subscribe,
    () => select(read()),
    () => select(read(true)),
  );
}
