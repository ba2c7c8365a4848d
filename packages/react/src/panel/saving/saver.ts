// Runs the saves of one Save button, and keeps its status true while the link and the store change.
import type { LookupObject, Schema } from '@unmarshal/core';
import { getOrCreate, getSaveValues, same, sameItems, textOf } from '@unmarshal/core/internal';
import { subscribeToLookups } from '../../subscribe.js';
import { getAllLookups } from '../../url/find-url-view.js';
import { hasMovedBeneath, refreshLists } from './list-refresh.js';
import type { SaveCall } from './sent.js';
import { getPrefix, isUnaffected, replaceInLink, type SaveTarget, type TargetEdit } from './target-link.js';
import { type Cleanup, Memory, Tracker } from './tracker.js';

type Values = Record<string, unknown>;

export type OnSave = (values: Values, changes: Values) => unknown;

/** After this long without an answer, Save can be pressed again. */
const TIMEOUT_MS = 15_000;

export type SaveStatus =
  | { kind: 'idle' | 'saving' | 'saved' | 'nothing' | 'partly' | 'timeout' | 'moved' }
  | { kind: 'failed'; cause: string };

/** What the rows of one target need to know. */
export interface SavedRows {
  clearable: string[];
  cleared: string[];
  /** A list was saved, and the store has not returned it yet. */
  isListAwaited: boolean;
}

export interface SaverState {
  status: SaveStatus;
  /** The number of settings with unsaved changes. */
  unsaved: number;
  rows: { schema: Schema; prefix: string; saved: SavedRows }[];
}

export const IDLE: SaverState = { status: { kind: 'idle' }, unsaved: 0, rows: [] };

interface Attempt extends SaveCall {
  status: SaveStatus;
  changes: Values;
  /** The page's values when the attempt ended. Its status is shown only while they stay the same. */
  values?: Values[] | undefined;
}

export class Saver {
  private readonly onChange: (state: SaverState) => void;
  private readonly memories = new WeakMap<Schema, Map<string, Memory>>();
  private targets: readonly SaveTarget[] = [];
  private trackers: Tracker[] = [];
  /** Former targets whose saved list has yet to arrive. Its order must leave the link even if the inspector is closed. */
  private waiting: Tracker[] = [];
  private lookups: LookupObject[] = [];
  private unsubscribe: (() => void) | undefined;
  private attempt: Attempt | undefined;
  private state = IDLE;
  private isUpdating = false;
  /** The address that Back or Forward last led to. */
  private backHref: string | undefined;

  constructor(onChange: (state: SaverState) => void) {
    this.onChange = onChange;
  }

  /** Follows these targets from now on. */
  setTargets(targets: readonly SaveTarget[]): void {
    this.targets = targets;
    this.update();
  }

  private subscribe(): void {
    const targets = [...this.targets, ...this.waiting.map(({ target }) => target)];
    const all = targets.flatMap(({ stack, lookup }) => getAllLookups(stack, lookup));
    const lookups = [...new Set(all)].filter(({ subscribe }) => subscribe);
    if (sameItems(lookups, this.lookups)) return;
    const previous = this.unsubscribe;
    this.lookups = lookups;
    this.unsubscribe = subscribeToLookups(lookups, () => this.update());
    previous?.();
  }

  stop(): void {
    this.targets = [];
    this.trackers = [];
    this.waiting = [];
    this.subscribe();
  }

  readonly afterHistoryChange = (): void => {
    this.backHref = location.href;
    this.update();
  };

  private read(): void {
    const known = [...this.trackers, ...this.waiting];
    const isFor = (target: SaveTarget, { target: own }: Tracker) =>
      own.schema === target.schema && getPrefix(own) === getPrefix(target);
    this.waiting = known.filter((one) => one.isListAwaited() && !this.targets.some((target) => isFor(target, one)));
    // A lookup's cached values are current only while it has a listener.
    this.subscribe();
    for (const tracker of this.waiting) tracker.update(tracker.target);
    this.trackers = this.targets.map((target) => {
      const byPrefix = getOrCreate(this.memories, target.schema, () => new Map());
      const memory = getOrCreate(byPrefix, getPrefix(target), () => new Memory());
      const tracker = known.find((one) => isFor(target, one)) ?? new Tracker(target, memory);
      tracker.update(target);
      return tracker;
    });
  }

  private update(): void {
    // Editing the link calls this method again.
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      this.read();
      if (this.cleanUpLink()) {
        this.read();
        for (const tracker of this.trackers) tracker.noteAddress();
      }
    } finally {
      this.isUpdating = false;
    }
    this.publish();
  }

  /** Takes the keys that the store now returns out of the link. Returns whether there were any. */
  private cleanUpLink(): boolean {
    const due = [...this.trackers, ...this.waiting].flatMap((tracker) =>
      tracker
        .findCleanups(this.backHref)
        .map((cleanup): [Cleanup, TargetEdit] => [cleanup, [tracker.target, cleanup.edit]]),
    );
    const keepsPage = (some: typeof due) => {
      const edits = some.map(([, edit]) => edit);
      return this.trackers.every(({ target, view }) => isUnaffected(target, view, edits));
    };
    // A rule may need several values to leave together.
    const optional = due.filter(([{ mustKeepPage }]) => mustKeepPage);
    const harmless = optional.length === 0 || keepsPage(optional) ? optional : [];
    if (harmless !== optional) for (const one of optional) if (keepsPage([...harmless, one])) harmless.push(one);

    const applied = due.filter((one) => !one[0].mustKeepPage || harmless.includes(one));
    for (const [{ cause, onApplied }, edit] of applied) {
      replaceInLink(edit);
      onApplied?.();
      this.backHref = undefined;
      if (cause === 'cleared' && this.attempt) this.attempt.values = undefined;
      if (cause === 'overwritten' && this.attempt?.hasSucceeded) this.attempt = undefined;
    }
    return applied.length > 0;
  }

  /** Returns the last attempt's status. Once that is no longer true, the attempt is forgotten. */
  private getStatus(unsaved: number): SaveStatus {
    const { attempt, trackers } = this;
    if (!attempt || attempt.status.kind === 'saving') return attempt?.status ?? IDLE.status;
    const values = trackers.map(({ view }) => getSaveValues(view));
    attempt.values ??= values;
    const isUnchanged = same(values, attempt.values);
    const hasChanges = Object.keys(attempt.changes).length > 0;
    const isTrue = attempt.hasSucceeded ? unsaved === 0 && isUnchanged : unsaved > 0 || (!hasChanges && isUnchanged);
    if (!isTrue) this.attempt = undefined;
    if (!isTrue) return IDLE.status;
    const hasLeftovers = trackers.some(({ states }) => states.some((state) => state.hasLeftovers));
    return attempt.hasSucceeded && hasLeftovers ? { kind: 'partly' } : attempt.status;
  }

  private publish(): void {
    const changes = this.trackers.flatMap((tracker) => tracker.getChanges());
    // Two schemas may read the same key.
    const unsaved = new Set(changes.map(([, [first]]) => first?.[0])).size;
    const rows = this.trackers.map((tracker, index) => {
      const clearable = tracker.getClearable();
      const cleared = tracker.states.flatMap((state) => state.cleared).filter((path) => clearable.includes(path));
      const saved = { clearable, cleared, isListAwaited: tracker.isListAwaited() };
      // Every row renders again when this object changes.
      const last = this.state.rows[index]?.saved;
      return {
        schema: tracker.target.schema,
        prefix: tracker.view.prefix,
        saved: last && same(last, saved) ? last : saved,
      };
    });
    const state = { status: this.getStatus(unsaved), unsaved, rows };
    const schemasOf = (from: SaverState) => from.rows.map(({ schema }) => schema);
    if (sameItems(schemasOf(state), schemasOf(this.state)) && same(state, this.state)) return;
    this.state = state;
    this.onChange(state);
  }

  async save(onSave: OnSave): Promise<void> {
    if (this.attempt?.status.kind === 'saving') return;
    const attempt: Attempt = { status: { kind: 'saving' }, hasSucceeded: false, changes: {} };
    this.attempt = attempt;
    this.update();
    const end = (status: SaveStatus) => {
      attempt.status = status;
      attempt.values = undefined;
      this.update();
    };
    const refreshing = refreshLists(this.trackers);
    if (refreshing && (await this.hasMovedDuring(refreshing))) return end({ kind: 'moved' });

    const { trackers } = this;
    const changes = trackers.flatMap((tracker) => tracker.getChanges()).flatMap(([, entries]) => entries);
    const values = trackers.flatMap(({ view }) => Object.entries(getSaveValues(view)));
    attempt.changes = Object.fromEntries(changes);
    for (const tracker of trackers) tracker.markSent(attempt);
    this.publish();
    const timer = setTimeout(() => end({ kind: 'timeout' }), TIMEOUT_MS);
    try {
      // `onSave` gets a copy, which it may change.
      await onSave(Object.fromEntries(values), JSON.parse(JSON.stringify(attempt.changes)));
      attempt.hasSucceeded = true;
      this.distrustLater(attempt);
      end({ kind: changes.length > 0 ? 'saved' : 'nothing' });
    } catch (error) {
      end({ kind: 'failed', cause: textOf(error) });
    } finally {
      clearTimeout(timer);
    }
  }

  private async hasMovedDuring(refreshing: Promise<unknown>): Promise<boolean> {
    const before = this.trackers.map((tracker) => [tracker, tracker.states] as const);
    await refreshing;
    this.update();
    return before.some(([tracker, states]) =>
      tracker
        .getChanges()
        .some(([after]) => states.some((old) => old.path === after.path && hasMovedBeneath(old, after))),
    );
  }

  /** An answer that comes after a later save's may have overwritten that save. */
  private distrustLater(late: Attempt): void {
    const { attempt } = this;
    if (attempt === late || !attempt?.hasSucceeded) return;
    const isOverwritten = ([key, raw]: [string, unknown]) => key in late.changes && !same(late.changes[key], raw);
    if (!Object.entries(attempt.changes).some(isOverwritten)) return;
    attempt.hasSucceeded = false;
    this.attempt = undefined;
  }
}
