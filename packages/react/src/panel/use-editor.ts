'use client';
import {
  createFixEdit,
  createOrderEdit,
  isWithin,
  type LinkFix,
  same,
  valueAt,
  withoutStrayParts,
} from '@unmarshal/core/internal';
import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';
import { createRemoveEdit } from '../url/edit-address.js';
import { findUrlView } from '../url/find-url-view.js';
import { useUrlEdit } from '../url/use-url-edit.js';
import { useAfterPress } from './clicks.js';
import { type Drafts, omitDrafts, reorderDrafts } from './drafts.js';
import { createGestures } from './gestures.js';
import { CLEAR_SAVED, createEdit, explainAfter, type PanelSnapshot } from './link-edits.js';
import { isIgnoredBlank } from './read-text.js';
import { getItems, type RowModel } from './row-model.js';

/** An input's text and its parsed value. Rejected text has no `result`. */
interface TypedText {
  text: string;
  result: { value: unknown } | undefined;
}

/** The panel's actions. `id` identifies the input: it is the row's id, followed by an index for a list item. */
export interface Editor {
  /** A discrete change, with its own history entry. */
  choose(row: RowModel, value: unknown, id?: string): void;
  /** One step of a drag. */
  slide(row: RowModel, value: unknown, id?: string): void;
  /** One keystroke. */
  enter(row: RowModel, typed: TypedText, id?: string): void;
  /** Removes, duplicates or moves items. `order[newIndex]` is the item's old index, or the length of the list for a new record. */
  rearrange(list: RowModel, order: readonly number[], isExplicit?: boolean): void;
  /** Fixes a mistake in how the link is written. */
  fixLink(fix: LinkFix): void;
  /** Discards the draft without changing the link. */
  discard(id: string): void;
  /** Handles `pointerdown` in the panel, which ends the previous drag. */
  press(): void;
  /** Handles blur. If the text is rejected, this also undoes any valid prefix of it that was written to the link. */
  leave(): void;
  /** Handles back and forward, after which every input shows the link's value again. */
  afterHistoryChange(): void;
  resetAll(paths: string[]): void;
}

/** A run of typing in one input. */
interface Typing {
  id: string;
  /** The row before the typing began. */
  row: RowModel;
  hasWritten: boolean;
  isRejected: boolean;
}

/** Returns a row's value in the link. Text that is not valid counts as `null`, so a blank input still removes it. */
function getLinkValue({ inLink, resettable, rejected, value }: RowModel): unknown {
  if (inLink) return value;
  return rejected?.value ?? (resettable ? null : undefined);
}

/** Whether an emptied `or` would get a value from elsewhere, so that its input would fill again. */
function wouldRefill({ info }: RowModel, text: string, snapshot: PanelSnapshot): boolean {
  if (!isIgnoredBlank(info, text)) return false;
  const after = explainAfter(createEdit(info, undefined, snapshot), snapshot);
  return (valueAt(after?.config, info.segments) ?? '') !== '';
}

/** Returns a stable editor that writes to the URL, and the drafts. */
export function useEditor(snapshot: PanelSnapshot): [Editor, Drafts] {
  const edit = useUrlEdit(snapshot.schema, snapshot.lookup);
  const afterPress = useAfterPress();
  const [drafts, setDrafts] = useState<Drafts>(new Map());
  const latest = useRef(snapshot);
  useInsertionEffect(() => {
    latest.current = snapshot;
  });

  const editor = useMemo((): Editor => {
    const gestures = createGestures(edit, () => findUrlView(latest.current.stack, latest.current.lookup));
    let typing: Typing | undefined;
    const discard = (outer: string) => setDrafts((old) => omitDrafts(old, (id) => isWithin(id, outer)));

    function write({ info }: RowModel, value: unknown, id?: string) {
      const { schema, explanation } = latest.current;
      const change = createEdit(info, value, latest.current);
      gestures.write(withoutStrayParts(change, schema, explanation.issues, info.path), id);
    }
    function endGesture() {
      if (typing?.isRejected && typing.hasWritten) write(typing.row, getLinkValue(typing.row) ?? undefined, typing.id);
      typing = undefined;
      gestures.end();
    }
    /** A write that changes nothing adds no history entry, so it must not start a gesture. */
    const isChange = (row: RowModel, value: unknown) => !same(value, getLinkValue(row));

    return {
      discard,
      press() {
        if (!typing) gestures.end();
      },
      leave() {
        // This may remove a message or a row, which would move whatever the user is about to click.
        afterPress(() => {
          endGesture();
          setDrafts((old) => omitDrafts(old, (_, { valid }) => valid));
        });
      },
      afterHistoryChange() {
        typing = undefined;
        gestures.forget();
        setDrafts((old) => omitDrafts(old, () => true));
      },
      slide(row, value, id = row.id) {
        if (typing) endGesture();
        discard(id);
        if (isChange(row, value)) write(row, value, id);
      },
      choose(row, value, id = row.id) {
        endGesture();
        discard(id);
        write(row, value);
      },
      enter(row, typed, id = row.id) {
        const { text } = typed;
        const isCleared = typed.result?.value === CLEAR_SAVED;
        const result = id === row.id && !isCleared && wouldRefill(row, text, latest.current) ? undefined : typed.result;
        setDrafts((old) => new Map(old).set(id, { text, valid: result !== undefined }));
        if (typing?.id !== id) endGesture();
        typing ??= { id, row, hasWritten: false, isRejected: false };
        typing.isRejected = !result;
        if (!result || !isChange(row, result.value)) return;
        typing.hasWritten = true;
        write(row, result.value, id);
      },
      rearrange(list, order, isExplicit) {
        endGesture();
        const { schema, lists } = latest.current;
        if (list.info.members) {
          gestures.write(createOrderEdit(schema, lists, list.info.segments, order, isExplicit));
          return;
        }
        setDrafts((old) => reorderDrafts(old, list.id, order));
        const items = getItems(list);
        const next = order.map((index) => items[index]);
        write(list, next);
      },
      fixLink(fix) {
        endGesture();
        gestures.write(createFixEdit(latest.current.schema, fix));
      },
      resetAll(paths) {
        endGesture();
        setDrafts(new Map());
        const { schema, explanation } = latest.current;
        gestures.write(withoutStrayParts(createRemoveEdit(paths), schema, explanation.issues));
      },
    };
  }, [edit, afterPress]);

  useEffect(() => {
    window.addEventListener('popstate', editor.afterHistoryChange);
    return () => window.removeEventListener('popstate', editor.afterHistoryChange);
  }, [editor]);

  return [editor, drafts];
}
