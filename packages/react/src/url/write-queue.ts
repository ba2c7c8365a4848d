import { splitUrl } from '@unmarshal/core/bindings';
import { address, announce, currentHref, followAddress } from './address.js';
import type { UrlOptions } from './url-lookup.js';

/** Safari throws past 100 history writes in 30 s (10 s since Safari 17). */
const INTERVAL_MS = 320;
/** Enough to outlast Safari's window, should other code have used it up. */
const MAX_RETRIES = 100;
/** How long a router has to carry out a write before the UI goes back to the real address. */
const ROUTER_PATIENCE_MS = 10_000;

type Change = (href: string) => string;

/** What the UI shows while the browser's address lags behind. */
interface Write {
  href: string;
  /** The changes that are not sent yet. */
  changes: Change[];
  /** The history's length, which tells a navigation from a replacement. */
  entries: number;
  push: boolean;
  sent: boolean;
  retries: number;
  options: UrlOptions;
  /** The addresses that our own writes lead through. Any other means that the user has moved on. */
  expected: Set<string>;
  /** The address when it was last compared with those. */
  checked?: string | undefined;
  patience?: ReturnType<typeof setTimeout>;
  stopFollowing(): void;
}

let write: Write | undefined;
let waiting = false;

/** Routers encode a query in their own ways, which must not look like a navigation. */
function normal(href: string): string {
  const { pathname, searchParams, hash } = new URL(href);
  const [route, query] = splitUrl(hash.slice(1));
  return `${pathname}?${searchParams}#${route}?${new URLSearchParams(query)}`;
}

function drop(): void {
  clearTimeout(write?.patience);
  write?.stopFollowing();
  write = undefined;
}

function abandon(): void {
  drop();
  announce();
}

/** Whether other code has only edited the address, as when it sets a parameter of its own. */
function isSamePage({ href, entries, options }: Write, now: string): boolean {
  const pageOf = (url: string) => splitUrl(url)[0] + (options.hash ? splitUrl(url)[2].split('?')[0] : '');
  return window.history.length === entries && pageOf(href) === pageOf(now);
}

/** The address to show, once a write that has landed or been overtaken is dropped. */
function pendingHref(): string | undefined {
  const { href } = window.location;
  if (write && write.checked !== href) {
    write.checked = href;
    const here = normal(href);
    if (!write.expected.has(here) && !write.sent && isSamePage(write, href)) {
      write.href = write.changes.reduce((next, change) => change(next), href);
      write.expected = new Set([here]);
    } else if (!write.expected.has(here) || (write.sent && here === normal(write.href))) drop();
  }
  return write?.href;
}

function send(current: Write): void {
  const { href, push, options } = current;
  const { history } = window;
  if (options.navigate) {
    const [, query, fragment] = splitUrl(options.hash ? splitUrl(href)[2].slice(1) : href);
    current.sent = true;
    current.patience = setTimeout(abandon, ROUTER_PATIENCE_MS);
    options.navigate(`?${query}${fragment}`, { replace: !push });
    return;
  }
  try {
    history[push ? 'pushState' : 'replaceState'](history.state, '', href);
    current.sent = true;
  } catch {
    current.retries++;
  }
}

function land(current: Write): void {
  const target = normal(current.href);
  // A write that changes nothing, with no earlier one on its way, needs no history entry.
  if (current.expected.size === 1 && current.expected.has(target)) current.sent = true;
  else {
    current.expected.add(target);
    send(current);
  }
  current.checked = undefined;
  pendingHref();
}

function flush(): void {
  pendingHref();
  waiting = write !== undefined && !write.sent && write.retries < MAX_RETRIES;
  if (!write || !waiting) return;
  setTimeout(flush, INTERVAL_MS);
  land(write);
}

/** A router changes the address only once a link's page has loaded. Handed a write meanwhile, it would turn back. */
function beforeLink({ target }: Event): void {
  pendingHref();
  if (write?.options.navigate && !write.sent && (target as Element).closest?.('a[href]')) land(write);
}

function follow(): () => void {
  const stop = followAddress(pendingHref);
  // Back and forward can reach an entry with the same address.
  window.addEventListener('popstate', abandon);
  window.addEventListener('click', beforeLink, true);
  return () => {
    stop();
    window.removeEventListener('popstate', abandon);
    window.removeEventListener('click', beforeLink, true);
  };
}

/** Shows a change to the address at once, and writes it to the history as soon as the browser's limit allows. */
export function queueWrite(change: Change, push: boolean, options: UrlOptions): void {
  address.pending = pendingHref;
  const href = change(currentHref());
  clearTimeout(write?.patience);
  write = {
    href,
    options,
    changes: write?.sent === false ? [...write.changes, change] : [change],
    entries: window.history.length,
    push: push || (write?.sent === false && write.push),
    sent: false,
    retries: 0,
    expected: write?.expected ?? new Set([normal(window.location.href)]),
    stopFollowing: write?.stopFollowing ?? follow(),
  };
  if (!waiting) queueMicrotask(flush);
  waiting = true;
  announce();
}
