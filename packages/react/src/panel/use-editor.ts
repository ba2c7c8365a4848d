'use client';
import type { Lookup, Schema, SettingInfo } from '@unmarshal/core';
import { same } from '@unmarshal/core/bindings';
import { useEffect, useMemo, useState } from 'react';
import { useUrlWriter } from '../url/use-url-writer.js';
import { readText } from './read-text.js';

/** Text as it was typed. A valid draft lasts until its box is left, and a refused one until it is mended or reset. */
export interface Draft {
  text: string;
  valid: boolean;
}

/** The panel's changes. `inLink` is the value that the link holds for the setting now, if any. */
export interface Editor {
  /** A discrete change, with its own history entry. */
  choose(info: SettingInfo, value: unknown): void;
  /** One step of a drag. The steps of a burst share a history entry. */
  slide(info: SettingInfo, value: unknown, inLink: unknown): void;
  /** One step of a burst of typing. */
  enter(info: SettingInfo, text: string, inLink: unknown): void;
  endBurst(): void;
  /** A box is left. If its text is refused, the link does not keep a beginning of it that happened to be valid. */
  leave(): void;
  /** After back or forward: ends the burst, and lets valid drafts give way to the values in use. */
  settle(): void;
  reset(paths: string[]): void;
}

type Drafts = ReadonlyMap<string, Draft>;

const nest = ({ segments }: SettingInfo, value: unknown) =>
  segments.reduceRight((inner, name) => ({ [name]: inner }), value) as Record<string, unknown>;

/** A stable editor that writes to the URL, and the drafts by path. */
export function useEditor(schema: Schema, lookup: Lookup | undefined): [Editor, Drafts] {
  const writer = useUrlWriter(schema, lookup);
  const [drafts, setDrafts] = useState<Drafts>(new Map());

  const editor = useMemo((): Editor => {
    let burst: string | undefined;
    /** Puts back what the link held before the typing began, should the text end up refused. */
    let undo: (() => void) | undefined;
    let isRefused = false;
    function endBurst() {
      if (isRefused) undo?.();
      burst = undo = undefined;
      isRefused = false;
    }
    function dropDrafts(isDone: (path: string, draft: Draft) => boolean) {
      setDrafts((old) => {
        const kept = [...old].filter((entry) => !isDone(...entry));
        return kept.length < old.size ? new Map(kept) : old;
      });
    }
    function write(info: SettingInfo, value: unknown) {
      const options = { history: burst === info.path ? 'replace' : 'push' } as const;
      if (value === undefined) writer.reset([info.path], options);
      else writer.set(nest(info, value), options);
    }
    function step(info: SettingInfo, value: unknown, inLink: unknown) {
      // A write that changes nothing makes no history entry, so it must not count as the burst's first.
      if (same(value, inLink)) return;
      write(info, value);
      burst = info.path;
    }
    function leave() {
      endBurst();
      dropDrafts((_, { valid }) => valid);
    }
    return {
      endBurst,
      leave,
      settle() {
        undo = undefined;
        leave();
      },
      slide(info, value, inLink) {
        dropDrafts((path) => path === info.path);
        step(info, value, inLink);
      },
      choose(info, value) {
        endBurst();
        dropDrafts((path) => path === info.path);
        write(info, value);
      },
      enter(info, text, inLink) {
        const result = readText(info, text);
        setDrafts((old) => new Map(old).set(info.path, { text, valid: result !== undefined }));
        isRefused = !result;
        if (result && burst !== info.path) undo = () => write(info, inLink ?? undefined);
        if (result) step(info, result.value, inLink);
      },
      reset(paths) {
        endBurst();
        dropDrafts((path) => paths.includes(path));
        writer.reset(paths, { history: 'push' });
      },
    };
  }, [writer]);

  useEffect(() => {
    window.addEventListener('popstate', editor.settle);
    return () => window.removeEventListener('popstate', editor.settle);
  }, [editor]);

  return [editor, drafts];
}
