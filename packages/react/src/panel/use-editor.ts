'use client';
import type { SettingInfo } from '@unmarshal/core';
import { isWithin, same, valueAt } from '@unmarshal/core/internal';
import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';
import { removal } from '../url/edit-address.js';
import { useUrlEdit } from '../url/use-url-edit.js';
import { type Drafts, reordered, without } from './drafts.js';
import { editFor, type Shown } from './link-edits.js';
import type { RowModel } from './row-model.js';

/** A box's text, and the value that it gives the row. Refused text has no `result`. */
interface Typed {
  text: string;
  result: { value: unknown } | undefined;
}

/** The panel's changes. `path` names the input: the row's own, unless it is that of a list's item. */
export interface Editor {
  /** A discrete change, with its own history entry. */
  choose(row: RowModel, value: unknown, path?: string): void;
  /** One step of a drag. The steps of a burst share a history entry. */
  slide(row: RowModel, value: unknown, path?: string): void;
  /** One step of a burst of typing. */
  enter(row: RowModel, typed: Typed, path?: string): void;
  /** Removes, repeats or moves items. `order` has each new place's old index. */
  rearrange(list: SettingInfo, order: readonly number[]): void;
  /** Adds a record at its defaults. */
  append(list: SettingInfo, index: number): void;
  /** Forgets what was typed, and leaves the link alone. */
  discard(path: string): void;
  /** The pointer goes down in the panel, which ends the burst. */
  press(): void;
  release(): void;
  /** A box is left. If its text is refused, the link does not keep a beginning of it that happened to be valid. */
  leave(): void;
  /** After back or forward: ends the burst, and lets valid drafts give way to the values in use. */
  settle(): void;
  resetAll(paths: string[]): void;
}

/** What the link holds for a row. A refused value counts as `null`, so that a blank still removes it. */
function inLinkOf({ inLink, resettable, value }: RowModel): unknown {
  if (inLink) return value;
  return resettable ? null : undefined;
}

/** A stable editor that writes to the URL, and the drafts. */
export function useEditor(shown: Shown): [Editor, Drafts] {
  const edit = useUrlEdit(shown.schema, shown.lookup);
  const [drafts, setDrafts] = useState<Drafts>(new Map());
  const latest = useRef(shown);
  useInsertionEffect(() => {
    latest.current = shown;
  });

  const editor = useMemo((): Editor => {
    /** The input whose changes share the current history entry. */
    let burst: string | undefined;
    /** Puts back what the link held before the typing began, should the text end up refused. */
    let undo: (() => void) | undefined;
    let isRefused = false;
    let isPressed = false;
    const discard = (outer: string) => setDrafts((old) => without(old, (path) => isWithin(path, outer)));
    const write = (info: SettingInfo, value: unknown, path: string) =>
      edit(editFor(info, value, latest.current), burst !== path);

    function endBurst() {
      if (isRefused) undo?.();
      burst = undefined;
      undo = undefined;
      isRefused = false;
    }
    function step(row: RowModel, value: unknown, path: string) {
      // A write that changes nothing makes no history entry, so it must not count as the burst's first.
      if (same(value, inLinkOf(row))) return;
      write(row.info, value, path);
      burst = path;
    }
    function leave() {
      // A press moves a slider before it moves the focus, so by now the burst may be the drag's.
      if (!isPressed) endBurst();
      setDrafts((old) => without(old, (_, { valid }) => valid));
    }
    return {
      discard,
      leave,
      press() {
        endBurst();
        isPressed = true;
      },
      release() {
        isPressed = false;
      },
      settle() {
        undo = undefined;
        isPressed = false;
        leave();
      },
      slide(row, value, path = row.info.path) {
        discard(path);
        step(row, value, path);
      },
      choose(row, value, path = row.info.path) {
        endBurst();
        discard(path);
        write(row.info, value, path);
      },
      enter(row, { text, result }, path = row.info.path) {
        setDrafts((old) => new Map(old).set(path, { text, valid: result !== undefined }));
        isRefused = !result;
        // The panel hears no release that happens outside it, or over a menu.
        isPressed = false;
        if (!result) return;
        if (burst !== path) undo = () => write(row.info, inLinkOf(row) ?? undefined, path);
        step(row, result.value, path);
      },
      rearrange(list, order) {
        endBurst();
        // Not the row's value, which lacks the internal members.
        const items = valueAt(latest.current.explanation.config, list.segments) as unknown[];
        setDrafts((old) => reordered(old, list.path, order));
        const next = order.map((index) => items[index]);
        write(list, next, list.path);
      },
      append(list, index) {
        endBurst();
        edit({ member: { segments: [...list.segments, `${index}`] } }, true);
      },
      resetAll(paths) {
        endBurst();
        setDrafts(new Map());
        edit(removal(paths), true);
      },
    };
  }, [edit]);

  useEffect(() => {
    window.addEventListener('popstate', editor.settle);
    return () => window.removeEventListener('popstate', editor.settle);
  }, [editor]);

  return [editor, drafts];
}
