import { statSync } from 'node:fs';
import type { LookupObject } from '@unmarshal/core';
import { type Contents, contentsLookup, hasError } from './contents.js';
import { codeOf, fileIssue, Problem } from './problem.js';

const POLL_MS = 100;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch (error) {
    return `${codeOf(error)}`;
  }
}

/** Editors empty a file before they write it, so an empty one is taken for half-written. */
function keepLastGood(last: Contents, next: Contents, label: string): Contents {
  if (typeof last.values === 'string') return next;
  if (hasError(next)) return { values: last.values, issues: next.issues };
  if (next.values !== 'empty') return next;
  const emptied = new Problem('is empty, so its last values are kept', undefined, 'warning');
  return { values: last.values, issues: [fileIssue(emptied, label, 'file')] };
}

/**
 * A lookup that loads again when one of the paths changes. It polls, which unlike the system's events also follows
 * swapped links, network mounts and directories that do not exist yet.
 */
export function watchedLookup(paths: readonly string[], label: string, load: () => Contents): LookupObject {
  const stamp = () => paths.map(stampOf).join();
  const listeners = new Set<{ listener: () => void }>();
  let loaded = stamp();
  let seen = loaded;
  let contents = load();
  let timer: NodeJS.Timeout | undefined;

  function refresh(now: string): boolean {
    if (now === loaded) return false;
    loaded = now;
    contents = keepLastGood(contents, load(), label);
    return true;
  }

  function poll(): void {
    const before = seen;
    seen = stamp();
    // A file that changed since the last look may still be being written.
    if (seen === before && refresh(seen)) for (const { listener } of [...listeners]) listener();
  }

  const lookup = contentsLookup(() => contents);
  return {
    ...lookup,
    keys(leaves) {
      // Every resolution starts here, and nothing else notices an edit while nobody listens.
      if (listeners.size === 0) refresh(stamp());
      return lookup.keys?.(leaves) ?? [];
    },
    subscribe(listener) {
      const subscription = { listener };
      if (listeners.add(subscription).size === 1) {
        refresh(stamp());
        timer = setInterval(poll, POLL_MS).unref();
      }
      return () => {
        if (listeners.delete(subscription) && listeners.size === 0) clearInterval(timer);
      };
    },
  };
}
