import { changeCount, type Snapshot, type Stack } from '@unmarshal/core/internal';
import type { Hub, Listener, Settings } from './context.js';
import { cleansUpInsertions } from './follow.js';
import { warn } from './report.js';
import { read, type View } from './view.js';

declare const process: { env: { NODE_ENV?: string } };

/** What one component keeps from render to render. */
export class Reader implements Listener {
  /** The view that is committed. */
  view: View | undefined;
  /** What the last render read. That render may be thrown away. */
  value: unknown;
  /** Its passive effect, which is made anew only when a commit has work for it. */
  afterCommit!: () => () => void;
  /** The setter of its state. */
  render: ((state: [Reader]) => void) | undefined;
  private hub: Hub | undefined;
  /** The view of the last render. */
  private draft!: View;
  private settings: Settings | undefined;
  /** What the component shows, or has been told to. */
  private expected: unknown;
  /** Ends the commit's subscription to the component's own lookups. */
  private stop: (() => void) | undefined;
  /** Which of its two effects are up. It leaves the hub when neither is, and not between two commits. */
  private isCommitted = false;
  private isSettled = false;
  private warned: Set<string> | undefined;

  /** Starts a render. It is read through `isCurrent` or, on a server and during hydration, `isCurrentOnServer`. */
  begin(view: View, hub: Hub | undefined, settings: Settings | undefined): void {
    this.hub = hub;
    if (this.needsSettling(view)) this.afterCommit = () => this.settle();
    this.draft = view;
    this.settings = settings;
    this.value = undefined;
  }

  readonly isCurrent = (): boolean => this.holds(read(this.draft, this.settings));

  readonly isCurrentOnServer = (): boolean => this.holds(read(this.draft, this.settings, true));

  /** The render that React commits is always the last one. */
  readonly commit = (): (() => void) | undefined => {
    const view = this.draft;
    // A change that came during a slow render was judged by the view from before it.
    if (this.view && view.readAt !== changeCount()) queueMicrotask(() => this.check());
    this.view = view;
    this.expected = this.value;
    this.isCommitted = true;
    if (!this.isSettled) this.hub?.listeners.add(this);
    this.stop = view.own?.follow(() => this.check());
    const isSubscribed = this.hub !== undefined || this.stop !== undefined;
    return isSubscribed ? this.release : undefined;
  };

  /**
   * A change renders through state, which reaches a component that is hidden, wakes one that has suspended on a value
   * that is now gone, and can be part of a transition.
   */
  check(): void {
    const { hub, view } = this;
    if (!view || !this.isCommitted) return;
    const value = read(view, hub?.settings);
    if (value !== this.expected) {
      this.expected = value;
      this.render?.([this]);
    }
    if (hub) hub.report(view.snapshot as Snapshot, view.stack as Stack);
    else if (process.env.NODE_ENV !== 'production') {
      this.warned ??= new Set();
      warn(view.snapshot as Snapshot, this.warned);
    }
  }

  private holds(value: unknown): boolean {
    this.value ??= value;
    return value === this.value || value === this.expected;
  }

  /** After the first render, only a new view does: to change its subscriptions, or for whoever hears its issues. */
  private needsSettling(view: View): boolean {
    const { draft, hub } = this;
    if (!draft) return true;
    if (view === draft) return false;
    if (view.own || draft.own) return true;
    return process.env.NODE_ENV !== 'production' || (hub?.isHeard() ?? false);
  }

  private readonly release = (): void => {
    this.isCommitted = false;
    if (!this.isSettled) this.hub?.listeners.delete(this);
    this.stop?.();
  };

  /** Catches up with what changed before the commit, or since the server rendered, and reports the issues. */
  private settle(): () => void {
    const { hub, view } = this;
    this.isSettled = true;
    hub?.listeners.add(this);
    const stop = view?.own?.follow(() => this.check());
    this.check();
    return () => {
      stop?.();
      this.isSettled = false;
      if (cleansUpInsertions && this.isCommitted) return;
      hub?.listeners.delete(this);
      if (this.view === view) this.stop?.();
    };
  }
}
