'use client';
import type { SettingInfo } from '@unmarshal/core';
import { createOrderEdit, isWithin, same, valueAt } from '@unmarshal/core/internal';
import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';
import { createRemoveEdit } from '../url/edit-address.js';
import { useUrlEdit } from '../url/use-url-edit.js';
import { type Drafts, omitDrafts, reorderDrafts } from './drafts.js';
import { createEdit, type PanelSnapshot } from './link-edits.js';
import type { RowModel } from './row-model.js';

/** An input's text and its parsed value. Rejected text has no `result`. */
interface TypedText {
  text: string;
  result: { value: unknown } | undefined;
}

/**
 * The panel's actions. `path` identifies the input: it is the row's path, or the path of a list item. A gesture is one
 * drag or one run of typing, and all its changes share a history entry.
 */
export interface Editor {
  /** A discrete change, with its own history entry. */
  choose(row: RowModel, value: unknown, path?: string): void;
  /** One step of a drag. */
  slide(row: RowModel, value: unknown, path?: string): void;
  /** One keystroke. */
  enter(row: RowModel, typed: TypedText, path?: string): void;
  /** Removes, duplicates or moves items. `order[newIndex]` is the item's old index, or the length of the list for a new record. */
  rearrange(list: SettingInfo, order: readonly number[]): void;
  /** Discards the draft without changing the link. */
  discard(path: string): void;
  /** Handles `pointerdown` in the panel, which ends the gesture. */
  press(): void;
  release(): void;
  /** Handles blur. If the text is rejected, this also undoes any valid prefix of it that was written to the link. */
  leave(): void;
  /** Handles back and forward: ends the gesture, and replaces valid drafts with the current values. */
  afterHistoryChange(): void;
  resetAll(paths: string[]): void;
}

/** Returns a row's value in the link. A rejected value counts as `null`, so a blank input still removes it. */
function getLinkValue({ inLink, resettable, value }: RowModel): unknown {
  if (inLink) return value;
  return resettable ? null : undefined;
}

/** Returns a stable editor that writes to the URL, and the drafts. */
export function useEditor(snapshot: PanelSnapshot): [Editor, Drafts] {
  const edit = useUrlEdit(snapshot.schema, snapshot.lookup);
  const [drafts, setDrafts] = useState<Drafts>(new Map());
  const latest = useRef(snapshot);
  useInsertionEffect(() => {
    latest.current = snapshot;
  });

  const editor = useMemo((): Editor => {
    /** The input whose changes share the current history entry. */
    let gesturePath: string | undefined;
    /** Restores the value that the link had before the typing began. It is called if the final text is rejected. */
    let undo: (() => void) | undefined;
    let isRejected = false;
    let isPressed = false;
    const discard = (outer: string) => setDrafts((old) => omitDrafts(old, (path) => isWithin(path, outer)));

    function write(info: SettingInfo, value: unknown, path: string) {
      edit(createEdit(info, value, latest.current), gesturePath !== path);
    }
    function endGesture() {
      if (isRejected) undo?.();
      gesturePath = undefined;
      undo = undefined;
      isRejected = false;
    }
    function step(row: RowModel, value: unknown, path: string) {
      // A write that changes nothing adds no history entry, so it must not start the gesture.
      if (same(value, getLinkValue(row))) return;
      write(row.info, value, path);
      gesturePath = path;
    }
    function leave() {
      // Pressing a slider moves it before the focus moves, so the current gesture may already be the drag.
      if (!isPressed) endGesture();
      setDrafts((old) => omitDrafts(old, (_, { valid }) => valid));
    }
    return {
      discard,
      leave,
      press() {
        endGesture();
        isPressed = true;
      },
      release() {
        isPressed = false;
      },
      afterHistoryChange() {
        undo = undefined;
        isPressed = false;
        leave();
      },
      slide(row, value, path = row.info.path) {
        discard(path);
        step(row, value, path);
      },
      choose(row, value, path = row.info.path) {
        endGesture();
        discard(path);
        write(row.info, value, path);
      },
      enter(row, { text, result }, path = row.info.path) {
        setDrafts((old) => new Map(old).set(path, { text, valid: result !== undefined }));
        isRejected = !result;
        // The panel gets no `pointerup` if the pointer is released outside it or over a menu.
        isPressed = false;
        if (!result) return;
        if (gesturePath !== path) undo = () => write(row.info, getLinkValue(row) ?? undefined, path);
        step(row, result.value, path);
      },
      rearrange(list, order) {
        endGesture();
        const { schema, lists, explanation } = latest.current;
        setDrafts((old) => reorderDrafts(old, list.path, order));
        if (list.members) {
          edit(createOrderEdit(schema, lists, list.segments, order), true);
          return;
        }
        const items = valueAt(explanation.config, list.segments) as unknown[];
        const next = order.map((index) => items[index]);
        write(list, next, list.path);
      },
      resetAll(paths) {
        endGesture();
        setDrafts(new Map());
        edit(createRemoveEdit(paths), true);
      },
    };
  }, [edit]);

  useEffect(() => {
    window.addEventListener('popstate', editor.afterHistoryChange);
    return () => window.removeEventListener('popstate', editor.afterHistoryChange);
  }, [editor]);

  return [editor, drafts];
}
