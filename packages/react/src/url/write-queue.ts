import { notify } from '@unmarshal/core/internal';
import type { Address, AddressQueue } from './address.js';
import { isSameAddress, isSamePage } from './compare.js';
import { type RejectedCall, watchForRejectedCall, writeToHistory } from './history-calls.js';
import {
  type Change,
  emptyWrite,
  isExpectedHref,
  markSent,
  type PendingWrite,
  rebaseWrite,
  withChange,
} from './pending-write.js';
import { getNavigateRouter, type Router } from './router.js';
import { createThrottle, INTERVAL_MS } from './throttle.js';
import type { UrlOptions } from './url-options.js';

/** Enough retries to outlast Safari's 30 s limit, in case other code has used it up. */
const MAX_RETRIES = 100;
/** How many ticks a router gets to complete a write before the UI falls back to the real URL. */
const ROUTER_TIMEOUT_TICKS = 10_000 / INTERVAL_MS;

/**
 * Queues the writes to one address. The UI shows them at once, and they are sent as fast as the browser's limit allows.
 */
export class WriteQueue implements AddressQueue {
  private readonly address: Address;
  private readonly throttle = createThrottle(() => this.tick());
  private write: PendingWrite | undefined;
  private rejectedCall: RejectedCall | undefined;
  /** The number of ticks since a change was last queued or sent. */
  private ticks = 0;

  constructor(address: Address) {
    this.address = address;
  }

  add(change: Change, push: boolean, options: UrlOptions): void {
    this.syncWithAddress();
    this.setWrite(withChange(this.write ?? emptyWrite(this.address.href()), change, push, options));
    this.ticks = 0;
    this.throttle.schedule();
    notify(this.address.listeners);
  }

  shownAt(href: string, replaced = false): string {
    const { write } = this;
    if (!write) return href;
    return href === write.from ? write.href : (rebaseWrite(write, href, replaced)?.href ?? href);
  }

  moved(replaced: boolean): void {
    if (this.write) this.setWrite(rebaseWrite(this.write, this.address.href(), replaced));
  }

  release(): void {
    if (this.address.listeners.size === 0 && !this.getRouter()) this.flush();
  }

  private getRouter(): Router | undefined {
    return this.address.router ?? (this.write && getNavigateRouter(this.write.options));
  }

  private setWrite(write: PendingWrite | undefined): void {
    this.write = write;
    const method = write ? 'addEventListener' : 'removeEventListener';
    // Back and forward can reach an entry with the same URL. A memory router may run without window events.
    globalThis.window?.[method]?.('popstate', this.abandon);
    globalThis.window?.[method]?.('click', this.flushBeforeLinkClick, true);
  }

  private readonly abandon = (): void => {
    this.setWrite(undefined);
    notify(this.address.listeners);
  };

  /**
   * A router changes the URL only after a link's page has loaded, and a write in between would cancel the navigation.
   */
  private readonly flushBeforeLinkClick = ({ target }: Event): void => {
    if (this.getRouter() && (target as Element).closest?.('a[href]')) this.flush();
  };

  /** Handles a URL change that fired no event. It counts as a navigation, because it is not known to be a replace. */
  private syncWithAddress(): void {
    if (!this.write || this.write.from === this.address.href()) return;
    this.moved(false);
    notify(this.address.listeners);
  }

  /** Runs once per interval while there is something to send or to wait for. */
  private tick(): void {
    if (this.rejectedCall?.isSuperseded() || this.ticks > MAX_RETRIES) this.rejectedCall = undefined;
    if (!this.write && !this.rejectedCall) return;
    // If the URL can never change, as in a `srcdoc` frame, the UI keeps showing the write.
    if (this.ticks > MAX_RETRIES && !this.getRouter()) return;
    this.ticks++;
    if (this.rejectedCall) this.replay(this.rejectedCall);
    else if (this.hasRouterGivenUp()) this.abandon();
    else this.flush();
    if (this.write || this.rejectedCall) this.throttle.restartInterval();
  }

  private hasRouterGivenUp(): boolean {
    const { write } = this;
    const router = this.getRouter();
    if (!write || !router) return false;
    const destination = write.waiting.length === 0 ? router.heading?.() : undefined;
    return this.ticks > ROUTER_TIMEOUT_TICKS || (destination !== undefined && isSameAddress(destination, write.from));
  }

  private flush(): void {
    this.syncWithAddress();
    const { write } = this;
    if (!write?.waiting.length || this.rejectedCall) return;
    const router = this.getRouter();
    const destination = router?.heading?.();
    if (destination !== undefined && !isExpectedHref(write, destination)) {
      // Sending now would cancel that navigation. Keep the changes only if it stays on this page, as it may be a
      // replace.
      if (!isSamePage(destination, write.from)) this.setWrite({ ...write, waiting: [], push: false });
      return;
    }
    this.throttle.restartInterval();
    // A write that changes nothing needs no history entry, unless an earlier write is still in flight.
    if (write.sent.length === 0 && isSameAddress(write.href, write.from)) this.setWrite(undefined);
    else if (router) this.sendToRouter(write, router);
    else this.writeDirectly(write);
  }

  private writeDirectly(write: PendingWrite): void {
    // Mark the write as sent first, or the queue would mistake its own history call for a navigation.
    this.setWrite(markSent(write));
    if (writeToHistory(write.href, write.push)) this.moved(false);
    else this.setWrite(write);
  }

  private sendToRouter(write: PendingWrite, router: Router): void {
    this.ticks = 0;
    this.setWrite(markSent(write));
    watchForRejectedCall(router.linkTo(write.href), (call) => {
      this.rejectedCall = call;
      this.throttle.restartInterval();
    });
    const before = router.heading?.();
    router.go(write.href, write.push);
    // A router may add parameters of its own, such as a route's defaults.
    const after = router.heading?.();
    if (this.write && after !== undefined && after !== before) {
      this.setWrite({ ...this.write, sent: [...this.write.sent, after] });
    }
    this.moved(false);
  }

  private replay(call: RejectedCall): void {
    const { write } = this;
    if (!call.replay()) return;
    this.rejectedCall = undefined;
    this.ticks = 0;
    this.throttle.restartInterval();
    // A router that reads the URL back after its call has not navigated, so send the write again.
    if (write) this.setWrite({ ...write, waiting: [...write.waiting, (href) => href] });
  }
}
