import { notify } from '@unmarshal/core/internal';
import type { Address } from './address.js';
import { isSameAddress, isSamePage } from './compare.js';
import { expectCall, type RefusedCall, writeToHistory } from './history-calls.js';
import { createPacer, INTERVAL_MS } from './pacer.js';
import { asSent, type Change, carriedTo, emptyWrite, isOwn, type PendingWrite, withChange } from './pending-write.js';
import { type Router, routerOf } from './router.js';
import type { UrlOptions } from './url-lookup.js';

/** Enough to outlast Safari's window, should other code have used it up. */
const MAX_RETRIES = 100;
/** How many intervals a router has to carry out a write, before the UI goes back to the real address. */
const ROUTER_PATIENCE = 10_000 / INTERVAL_MS;

/** Takes the writes to one address: shows them at once, and delivers them as fast as the browser's limit allows. */
export class WriteQueue {
  private readonly address: Address;
  private readonly pacer = createPacer(() => this.step());
  private write: PendingWrite | undefined;
  private refused: RefusedCall | undefined;
  /** The steps since the last change or delivery. */
  private steps = 0;

  constructor(address: Address) {
    this.address = address;
  }

  add(change: Change, push: boolean, options: UrlOptions): void {
    this.catchUp();
    this.keep(withChange(this.write ?? emptyWrite(this.address.href()), change, push, options));
    this.steps = 0;
    this.pacer.soon();
    notify(this.address.listeners);
  }

  /** What the UI shows for an address, which a router may be about to commit. It changes nothing. */
  shownAt(href: string, replaced = false): string {
    const { write } = this;
    if (!write) return href;
    return href === write.from ? write.href : (carriedTo(write, href, replaced)?.href ?? href);
  }

  /** Hears that the address may have changed. The caller tells the listeners. */
  moved(replaced: boolean): void {
    if (this.write) this.keep(carriedTo(this.write, this.address.href(), replaced));
  }

  /** With nobody left to show it, a write that needs no router has no reason to wait. */
  release(): void {
    if (this.address.listeners.size === 0 && !this.router()) this.deliver();
  }

  private router(): Router | undefined {
    return this.address.router ?? (this.write && routerOf(this.write.options));
  }

  private keep(write: PendingWrite | undefined): void {
    this.write = write;
    const method = write ? 'addEventListener' : 'removeEventListener';
    // Back and forward can reach an entry with the same address. A router in memory may have no window's events.
    globalThis.window?.[method]?.('popstate', this.abandon);
    globalThis.window?.[method]?.('click', this.beforeLink, true);
  }

  private readonly abandon = (): void => {
    this.keep(undefined);
    notify(this.address.listeners);
  };

  /** A router changes the address only once a link's page has loaded. Handed a write meanwhile, it would turn back. */
  private readonly beforeLink = ({ target }: Event): void => {
    if (this.router() && (target as Element).closest?.('a[href]')) this.deliver();
  };

  /** A change that went unheard is not known to be an edit. */
  private catchUp(): void {
    if (!this.write || this.write.from === this.address.href()) return;
    this.moved(false);
    notify(this.address.listeners);
  }

  /** Runs once an interval, for as long as there is something to deliver or to wait for. */
  private step(): void {
    if (this.refused?.isOvertaken() || this.steps > MAX_RETRIES) this.refused = undefined;
    if (!this.write && !this.refused) return;
    // Where the address can never change, as in a `srcdoc` frame, the UI keeps the write.
    if (this.steps > MAX_RETRIES && !this.router()) return;
    this.steps++;
    if (this.refused) this.replay(this.refused);
    else if (this.hasRouterGivenUp()) this.abandon();
    else this.deliver();
    if (this.write || this.refused) this.pacer.rest();
  }

  private hasRouterGivenUp(): boolean {
    const { write } = this;
    const router = this.router();
    if (!write || !router) return false;
    const heading = write.waiting.length === 0 ? router.heading?.() : undefined;
    return this.steps > ROUTER_PATIENCE || (heading !== undefined && isSameAddress(heading, write.from));
  }

  private deliver(): void {
    this.catchUp();
    const { write } = this;
    if (!write?.waiting.length || this.refused) return;
    const router = this.router();
    const heading = router?.heading?.();
    if (heading !== undefined && !isOwn(write, heading)) {
      // The write would cancel that navigation. On the same page it may yet prove to be an edit.
      if (!isSamePage(heading, write.from)) this.keep({ ...write, waiting: [], push: false });
      return;
    }
    this.pacer.rest();
    // A write that changes nothing, with no earlier one on its way, needs no history entry.
    if (write.sent.length === 0 && isSameAddress(write.href, write.from)) this.keep(undefined);
    else if (router) this.handOver(write, router);
    else this.writeDirectly(write);
  }

  private writeDirectly(write: PendingWrite): void {
    // Or the queue would hear its own call as that of other code.
    this.keep(asSent(write));
    if (writeToHistory(write.href, write.push)) this.moved(false);
    else this.keep(write);
  }

  private handOver(write: PendingWrite, router: Router): void {
    this.steps = 0;
    this.keep(asSent(write));
    expectCall(router.linkTo(write.href), (call) => {
      this.refused = call;
      this.pacer.rest();
    });
    const before = router.heading?.();
    router.go(write.href, write.push);
    // A router may add parameters of its own, such as a route's defaults.
    const after = router.heading?.();
    if (this.write && after !== undefined && after !== before) {
      this.keep({ ...this.write, sent: [...this.write.sent, after] });
    }
    this.moved(false);
  }

  private replay(call: RefusedCall): void {
    const { write } = this;
    if (!call.replay()) return;
    this.refused = undefined;
    this.steps = 0;
    this.pacer.rest();
    // A router that reads the address back after its call has not moved, so it is sent there again.
    if (write) this.keep({ ...write, waiting: [...write.waiting, (href) => href] });
  }
}
