// A write as plain data. Nothing here has an effect, so a render may ask what a write would become.
import { isSameAddress, isSamePage } from './compare.js';
import type { UrlOptions } from './url-lookup.js';

export type Change = (href: string) => string;

/** What the UI shows while the address lags behind. */
export interface PendingWrite {
  /** The address that it leads to. */
  readonly href: string;
  /** The address when it was last seen. */
  readonly from: string;
  /** The addresses that a router was sent to, and may still pass through. */
  readonly sent: readonly string[];
  /** The changes that are not sent yet. */
  readonly waiting: readonly Change[];
  /** Whether one of those asks for a history entry. */
  readonly push: boolean;
  readonly options: UrlOptions;
}

export function emptyWrite(href: string): PendingWrite {
  return { href, from: href, sent: [], waiting: [], push: false, options: {} };
}

export function withChange(write: PendingWrite, change: Change, push: boolean, options: UrlOptions): PendingWrite {
  return { ...write, href: change(write.href), waiting: [...write.waiting, change], push: push || write.push, options };
}

/** The write once its waiting changes are on their way. */
export function asSent(write: PendingWrite): PendingWrite {
  return { ...write, sent: [...write.sent, write.href], waiting: [], push: false };
}

/** Whether the write itself accounts for this address. Any other is the work of other code, or of the user. */
export function isOwn({ from, sent }: PendingWrite, href: string): boolean {
  return [from, ...sent].some((own) => isSameAddress(own, href));
}

/** What is left of a write once the address is `href`. `replaced` says that no new history entry led there. */
export function carriedTo(write: PendingWrite, href: string, replaced: boolean): PendingWrite | undefined {
  const { waiting, sent, options } = write;
  if (isOwn(write, href)) {
    const hasLanded = waiting.length === 0 && isSameAddress(sent.at(-1) ?? write.href, href);
    return hasLanded ? undefined : { ...write, from: href };
  }
  const isEdit = replaced && isSamePage(write.from, href, options);
  if (!isEdit || waiting.length === 0) return undefined;
  return { ...write, href: waiting.reduce((next, change) => change(next), href), from: href, sent: [] };
}
