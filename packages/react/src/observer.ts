import { changeCount, type Snapshot, type Stack } from '@unmarshal/core/internal';
import { finishCatchUp, outdatedObservers, requestCatchUp } from './catch-up.js';
import type { ProviderStore, StoreListener } from './provider-store.js';
import { logIssues } from './report-issues.js';
import { type ConfigRequest, readRequest } from './request.js';
import { cleansUpInsertionEffects } from './subscribe.js';
import { warnAboutUndeclaredMembers } from './undeclared-members.js';

declare const process: { env: { NODE_ENV?: string } };

/** The hook's React state. Setting a new array that contains the same observer re-renders the component. */
export type ObserverState = [ConfigObserver];

/** One hook's state between renders. It subscribes to the lookups and re-renders the component when its value changes. */
export class ConfigObserver implements StoreListener {
  committedRequest: ConfigRequest | undefined;
  /** The `subscribe` of `useSyncExternalStore`, which React runs as a passive effect whenever the function is replaced. */
  passiveEffect!: () => () => void;
  setState: ((state: ObserverState) => void) | undefined;

  private store: ProviderStore | undefined;
  private renderedRequest!: ConfigRequest;
  private renderedStack: Stack | undefined;
  /** The value of the last render, which React may still discard. */
  private renderedValue: unknown;
  /** The state that was last passed to `setState`. */
  private scheduledState: ObserverState | undefined;
  /** The last render read a change whose state update is not part of that render. */
  private isAheadOfState = false;
  private isAwaitingCommit = false;
  /** The committed value, or the newer value for which a re-render is scheduled. */
  private latestValue: unknown;
  /** Ends the insertion effect's subscription to the hook's own lookups. */
  private unsubscribe: (() => void) | undefined;
  // The observer listens to the store while either effect is mounted, so it misses nothing between two commits.
  private hasInsertionEffect = false;
  hasPassiveEffect = false;
  private loggedIssues: Set<string> | undefined;

  /** Starts a render. React then calls `getSnapshot` or `getServerSnapshot`, which sets `renderedValue`. */
  startRender(
    state: ObserverState,
    request: ConfigRequest,
    store: ProviderStore | undefined,
    stack: Stack | undefined,
  ): void {
    this.store = store;
    this.isAwaitingCommit = false;
    this.isAheadOfState = state !== (this.scheduledState ?? state);
    const isOwnUpdate = outdatedObservers.delete(this) && !this.isAheadOfState;
    // React checks a snapshot again before the commit only if the passive effect is new.
    const mayTear = outdatedObservers.size > 0 && !isOwnUpdate;
    if (mayTear || this.needsPassiveEffect(request)) this.passiveEffect = () => this.runPassiveEffect();
    this.renderedRequest = request;
    this.renderedStack = stack;
    this.renderedValue = undefined;
  }

  /** Returns the hook's value for this render. */
  finishRender(): unknown {
    this.isAwaitingCommit = true;
    return this.renderedValue;
  }

  /** Returns whether the rendered value is still current. */
  readonly getSnapshot = (): boolean => this.isCurrent(readRequest(this.renderedRequest, this.renderedStack));

  readonly getServerSnapshot = (): boolean =>
    this.isCurrent(readRequest(this.renderedRequest, this.renderedStack, true));

  /** Commits the last render. React never commits an earlier one. */
  readonly insertionEffect = (): (() => void) | undefined => {
    const request = this.renderedRequest;
    // If a lookup changed during a slow render, `onChange` checked only the previous request. The layout effect
    // handles that sooner, but does not run in a hidden tree.
    if (this.committedRequest && request.readAt !== changeCount()) queueMicrotask(() => this.onChange());
    this.committedRequest = request;
    this.latestValue = this.renderedValue;
    this.hasInsertionEffect = true;
    if (!this.hasPassiveEffect) this.store?.listeners.add(this);
    this.unsubscribe = request.own?.subscribe(() => this.onChange());
    const isSubscribed = this.store !== undefined || this.unsubscribe !== undefined;
    return isSubscribed ? this.cleanUpInsertionEffect : undefined;
  };

  /** Before paint, updates the components that a time-sliced render has left with an old value. */
  readonly layoutEffect = (): void => {
    this.isAwaitingCommit = false;
    if (this.hasPassiveEffect && this.renderedRequest.readAt !== changeCount()) {
      this.onChange();
      if (this.latestValue !== this.renderedValue) requestCatchUp();
    }
    finishCatchUp();
  };

  /**
   * Re-renders the component if its value has changed, and reports its issues. Unlike an update from
   * `useSyncExternalStore`, a state update can be part of a transition, and it reaches hidden and suspended components.
   */
  onChange(): void {
    const { store, committedRequest: request } = this;
    if (!request || !this.hasInsertionEffect) return;
    const value = readRequest(request, store?.stack);
    if (value !== this.latestValue) {
      this.latestValue = value;
      outdatedObservers.add(this);
      this.rerender();
    }
    const { props, strategy } = request;
    const snapshot = request.snapshot as Snapshot;
    if (process.env.NODE_ENV !== 'production' && props && !strategy.passesProps)
      warnAboutUndeclaredMembers(props, request.schema);
    if (store) store.reportIssues(snapshot, request.stack as Stack);
    else if (process.env.NODE_ENV !== 'production') {
      this.loggedIssues ??= new Set();
      logIssues(snapshot, this.loggedIssues);
    }
  }

  rerender(): void {
    this.scheduledState = [this];
    this.setState?.(this.scheduledState);
  }

  private isCurrent(value: unknown): boolean {
    if (this.isAwaitingCommit) return this.canCommit(value);
    this.renderedValue ??= value;
    return value === this.renderedValue || value === this.latestValue;
  }

  /** React asks this before it commits a time-sliced render. If the answer is no, it renders again synchronously. */
  private canCommit(value: unknown): boolean {
    requestCatchUp();
    // If the change arrived in the middle of this render, the components before this one have the old value.
    return value === this.renderedValue && !(this.isAheadOfState && outdatedObservers.size > 0);
  }

  /** Re-run the effect only if the request changed, and there are subscriptions to update or issues to report. */
  private needsPassiveEffect(request: ConfigRequest): boolean {
    const previous = this.renderedRequest;
    if (!previous) return true;
    if (request === previous) return false;
    if (request.own || previous.own) return true;
    return process.env.NODE_ENV !== 'production' || (this.store?.hasIssueHandler() ?? false);
  }

  private readonly cleanUpInsertionEffect = (): void => {
    this.hasInsertionEffect = false;
    if (!this.hasPassiveEffect) this.store?.listeners.delete(this);
    outdatedObservers.delete(this);
    this.unsubscribe?.();
  };

  /** Subscribes, picks up any change since the render (or since the server's render), and reports the issues. */
  private runPassiveEffect(): () => void {
    const { store, committedRequest: request } = this;
    this.hasPassiveEffect = true;
    this.isAwaitingCommit = false;
    store?.listeners.add(this);
    const unsubscribe = request?.own?.subscribe(() => this.onChange());
    this.onChange();
    return () => {
      unsubscribe?.();
      this.hasPassiveEffect = false;
      if (cleansUpInsertionEffects && this.hasInsertionEffect) return;
      // React may skip the insertion effect's cleanup, so do its work here.
      store?.listeners.delete(this);
      outdatedObservers.delete(this);
      if (this.committedRequest === request) this.unsubscribe?.();
    };
  }
}
