import { statSync } from 'node:fs';
import type { LookupObject } from '@unmarshal/core';
import { defineLookup, type LookupDefinition } from '@unmarshal/core/internal';
import { codeOf } from './problem.js';

const POLL_MS = 100;

/** What was loaded from some paths. */
export interface Loaded<T> {
  current(): T;
  /** Loads again if a path changed while nobody listened. */
  catchUp?(): void;
  subscribe?(listener: () => void): () => void;
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch (error) {
    return `${codeOf(error)}`;
  }
}

/**
 * Loads again when one of the paths changes. It polls, which unlike the system's events also follows swapped links,
 * network mounts and directories that do not exist yet.
 */
function watched<T>(paths: readonly string[], load: (last?: T) => T): Loaded<T> {
  const stamp = () => paths.map(stampOf).join();
  const listeners = new Set<{ listener: () => void }>();
  let loaded = stamp();
  let seen = loaded;
  let contents = load();
  let timer: NodeJS.Timeout | undefined;

  function refresh(now: string): boolean {
    if (now === loaded) return false;
    loaded = now;
    contents = load(contents);
    return true;
  }

  function poll(): void {
    const before = seen;
    seen = stamp();
    // A file that changed since the last look may still be being written.
    if (seen !== before) return;
    const hasChanged = refresh(seen);
    if (hasChanged) for (const { listener } of [...listeners]) listener();
  }

  return {
    current: () => contents,
    catchUp() {
      if (listeners.size === 0) refresh(stamp());
    },
    subscribe(listener) {
      const subscription = { listener };
      listeners.add(subscription);
      if (listeners.size === 1) {
        refresh(stamp());
        timer = setInterval(poll, POLL_MS).unref();
      }
      return () => {
        listeners.delete(subscription);
        if (listeners.size === 0) clearInterval(timer);
      };
    },
  };
}

/** Loads now and, with `watch`, whenever a path changes. `load` then gets what it gave before. */
export function loadFrom<T>(paths: readonly string[], watch: boolean | undefined, load: (last?: T) => T): Loaded<T> {
  if (watch) return watched(paths, load);
  const contents = load();
  return { current: () => contents };
}

/** Defines a lookup that announces the changes of the files that it reads. */
export function following(definition: LookupDefinition, ...sources: (Loaded<unknown> | undefined)[]): LookupObject {
  const live = sources.filter((source) => source?.subscribe);
  if (live.length === 0) return defineLookup(definition);
  const lookup = defineLookup({
    ...definition,
    open(view) {
      // Nothing else notices an edit while nobody listens.
      for (const source of live) source?.catchUp?.();
      return definition.open(view);
    },
  });
  return {
    ...lookup,
    subscribe(listener) {
      const stops = live.map((source) => source?.subscribe?.(listener));
      return () => {
        for (const stop of stops) stop?.();
      };
    },
  };
}
