// Follows one schema under one scope: what has been sent for each setting, and which keys can leave the link.
import {
  createOutlineEdit,
  createResolver,
  createSaveView,
  getOrCreate,
  getSettingStates,
  type Resolver,
  rebaseOutline,
  type SaveView,
  type SettingState,
  same,
  type UrlEdit,
} from '@unmarshal/core/internal';
import { createRemoveEdit } from '../../url/edit-address.js';
import { getAllLookups } from '../../url/find-url-view.js';
import { ListHistory } from './list-history.js';
import { removeNote, wasSavedBeforeReload, writeNote } from './reload-notes.js';
import { type Arrival, findArrival, getChanges, type SaveCall, type Sent } from './sent.js';
import { getPrefix, readLink, type SaveTarget } from './target-link.js';

/** An edit that takes saved keys out of the link. */
export interface Cleanup {
  edit: UrlEdit;
  /** The edit is skipped if it would change the page, as it does if props win over the store. */
  mustKeepPage?: boolean;
  /** Why the edit changes the page, if it does. */
  cause?: 'cleared' | 'overwritten' | undefined;
  onApplied?(): void;
}

/** What outlasts a target. It contains no props, so it keeps no unmounted component alive. */
export class Memory {
  /** By path, oldest first: the saves that the store has not returned yet, or whose keys are still in the link. */
  readonly sent: Map<string, Sent[]> = new Map();
  readonly histories: Map<string, ListHistory> = new Map();
}

export class Tracker {
  target: SaveTarget;
  view: SaveView;
  states: SettingState[] = [];
  private href = '';
  private readonly resolve: Resolver;
  private readonly sent: Memory['sent'];
  private readonly histories: Memory['histories'];

  constructor(target: SaveTarget, { sent, histories }: Memory) {
    this.target = target;
    this.sent = sent;
    this.histories = histories;
    this.resolve = createResolver(target.stack?.prefixes);
    this.view = this.read(undefined);
  }

  /** Reads the lookups again. */
  update(target: SaveTarget): void {
    this.target = target;
    this.view = this.read(this.view);
  }

  private read(last: SaveView | undefined): SaveView {
    const { schema, stack, lookup } = this.target;
    const { href, url } = readLink(this.target);
    const page = this.resolve(getAllLookups(stack, lookup), schema, last?.page);
    if (page === last?.page && href === this.href) return last;
    const view = createSaveView(page, getPrefix(this.target), url);
    this.href = href;
    this.states = getSettingStates(view);
    return view;
  }

  private getSent({ path }: SettingState): Sent[] {
    return this.sent.get(path) ?? [];
  }

  private getNotePath({ path }: SettingState): string {
    return this.view.prefix + (this.view.infos.find((info) => info.path === path)?.key ?? path);
  }

  /** Returns the unsaved changes of each setting that has any, by key with the scope. */
  getChanges(): [SettingState, [key: string, raw: unknown][]][] {
    return this.states.flatMap((state) => {
      const changes = getChanges(state, this.getSent(state));
      return changes.length > 0 ? [[state, changes.map(([key, raw]) => [this.view.prefix + key, raw])]] : [];
    });
  }

  /** Returns the paths that have a saved value, including one that the store has not returned yet. */
  getClearable(): string[] {
    const isSent = (state: SettingState) => Object.keys(this.getSent(state).at(-1)?.wanted ?? {}).length > 0;
    return this.states.flatMap((state) =>
      state.clearable.length === 0 && isSent(state) ? state.path : state.clearable,
    );
  }

  isListAwaited(): boolean {
    return [...this.sent.values()].flat().some(({ outline }) => outline);
  }

  /** Notes everything that the link sets as sent, even what the store already has, so that those keys leave the link too. */
  markSent(call: SaveCall): void {
    for (const state of this.states) {
      const { path, wanted, stored, value, outline, params, cleared } = state;
      if (!wanted) continue;
      const sent = { call, wanted, stored, value, outline, params, isCleared: cleared.includes(path) };
      this.sent.set(path, [...this.getSent(state), sent]);
      if (outline) writeNote(this.getNotePath(state), state);
    }
  }

  /** Notes what the keys of each list mean at the current address. */
  noteAddress(): void {
    for (const { path, outline } of this.states) this.histories.get(path)?.visit(this.href, outline);
  }

  /** Returns the edits that are due. `backHref` is the address that Back or Forward last led to. */
  findCleanups(backHref: string | undefined): Cleanup[] {
    const isBack = !!backHref && new URL(this.href, backHref).href === backHref;
    return this.states.flatMap((state) => {
      const history = getOrCreate(this.histories, state.path, () => new ListHistory());
      const arrival = findArrival(state, this.getSent(state));
      const saved = arrival && this.getSent(state)[arrival.index];
      const isRebased = !!saved?.outline && !state.isOutranked && !same(saved.stored, state.stored);
      const cleanup = arrival && this.acceptArrival(state, arrival, isRebased);
      if (saved?.outline && isRebased) history.rebase(saved.outline);
      // A list that the link now replaces or clears means the same over any list.
      if (!state.outline) return isRebased ? [] : (cleanup ?? []);

      const outline = isRebased || isBack ? history.getOutdated(this.href) : undefined;
      if (outline && state.params.length > 0) {
        history.leave(this.href);
        return { edit: createOutlineEdit(this.view, state.path, outline), cause: cleanup?.cause };
      }
      history.visit(this.href, state.outline);
      if (isRebased) return { edit: {}, cause: cleanup?.cause };
      if (state.params.length === 0 || this.getSent(state).length > 0) return cleanup ?? [];
      if (!wasSavedBeforeReload(this.getNotePath(state), state)) return cleanup ?? [];
      return { edit: createRemoveEdit([state.path]), onApplied: () => removeNote(this.getNotePath(state)) };
    });
  }

  /** Forgets the saves that the store has returned. Returns the edit that removes the setting's keys, if they are saved. */
  private acceptArrival(
    state: SettingState,
    { index, isOverwritten }: Arrival,
    isRebased: boolean,
  ): Cleanup | undefined {
    const { path, stored } = state;
    const [saved, ...newer] = this.getSent(state).slice(index) as [Sent, ...Sent[]];
    const later = newer.map(({ outline, ...rest }) => ({
      ...rest,
      stored,
      outline: isRebased && outline && saved.outline ? rebaseOutline(outline, saved.outline) : outline,
    }));
    this.sent.set(path, later);
    if (later.length === 0 && saved.outline) removeNote(this.getNotePath(state));
    const edit = createRemoveEdit([path]);
    const cause = isOverwritten ? 'overwritten' : 'cleared';
    if (isRebased) return { edit, cause };
    if (later.length > 0 || !same(saved.params, state.params)) return undefined;
    if (saved.isCleared || (isOverwritten && !state.isOutranked)) return { edit, cause };
    // While the keys stay in the link, they must not be sent again.
    this.sent.set(path, [{ ...saved, stored, call: { hasSucceeded: true } }]);
    if (isOverwritten) return { edit: {}, cause };
    return state.hasLeftovers ? undefined : { edit, mustKeepPage: true, onApplied: () => this.sent.delete(path) };
  }
}
