// A pending write as immutable data. These functions are pure, so a render may call them.
import { isSameAddress, isSamePage } from './compare.js';
import type { UrlOptions } from './url-options.js';

export type Change = (href: string) => string;

/** Changes that the UI already shows, but that have not reached the address yet. */
export interface PendingWrite {
  /** The URL with all the changes applied. */
  readonly href: string;
  /** The last known URL of the address. */
  readonly from: string;
  /** The URLs that were sent to a router, which may still pass through them. */
  readonly sent: readonly string[];
  /** The changes that are not sent yet. */
  readonly waiting: readonly Change[];
  /** Whether any waiting change adds a history entry. */
  readonly push: boolean;
  readonly options: UrlOptions;
}

export function emptyWrite(href: string): PendingWrite {
  return { href, from: href, sent: [], waiting: [], push: false, options: {} };
}

export function withChange(write: PendingWrite, change: Change, push: boolean, options: UrlOptions): PendingWrite {
  return { ...write, href: change(write.href), waiting: [...write.waiting, change], push: push || write.push, options };
}

/** Returns the write with its waiting changes marked as sent. */
export function markSent(write: PendingWrite): PendingWrite {
  return { ...write, sent: [...write.sent, write.href], waiting: [], push: false };
}

/** Whether the write explains this URL. Any other URL comes from a navigation by the user or by other code. */
export function isExpectedHref({ from, sent }: PendingWrite, href: string): boolean {
  return [from, ...sent].some((own) => isSameAddress(own, href));
}

/**
 * Returns what remains of a write after the address changes to `href`. `replaced` means that the change added no
 * history entry.
 */
export function rebaseWrite(write: PendingWrite, href: string, replaced: boolean): PendingWrite | undefined {
  const { waiting, sent, options } = write;
  if (isExpectedHref(write, href)) {
    const isComplete = waiting.length === 0 && isSameAddress(sent.at(-1) ?? write.href, href);
    return isComplete ? undefined : { ...write, from: href };
  }
  const isEdit = replaced && isSamePage(write.from, href, options);
  if (!isEdit || waiting.length === 0) return undefined;
  return { ...write, href: waiting.reduce((next, change) => change(next), href), from: href, sent: [] };
}
