import { builder } from '@unmarshal/core';
import { urlLookup, useUrlWriter } from '@unmarshal/react';
import { type RefObject, useMemo, useRef, useState } from 'react';
import type { SiteMessages } from '../messages.js';
import type { Values } from '../saved/loader.js';
import { getNameKey, isValidName, readNameFromQuery } from '../saved/names.js';
import { saveAs } from '../saved/save-as.js';
import type { SiteComponent } from '../site.js';

/** The name in the editor's box, and what can be done with it. */
export interface Naming {
  text: string;
  setText(text: string): void;
  inputRef: RefObject<HTMLInputElement | null>;
  /** Increases each time that Open is pressed. */
  opens: number;
  /** Replaces the editor's URL with one that has only this name. */
  open(): void;
  /** The panel's `onSave`. */
  save(values: Values, changes: Values): Promise<void>;
}

/** `openName` is the name in the editor's URL. Returns `undefined` if the component has no store. */
export function useNaming(
  { schema, store }: SiteComponent,
  openName: string,
  messages: SiteMessages,
): Naming | undefined {
  const nameKey = useMemo(() => getNameKey(schema, 'url'), [schema]);
  const nameSchema = useMemo(() => ({ name: builder.string(nameKey) }), [nameKey]);
  const { set } = useUrlWriter(nameSchema, urlLookup());
  const [draft, setDraft] = useState({ openName, text: openName });
  if (draft.openName !== openName) setDraft({ openName, text: openName });
  const [opens, setOpens] = useState(0);
  const inputRef = useRef<HTMLInputElement>(null);
  const { text } = draft;

  return useMemo(() => {
    if (!store) return undefined;
    const name = text.trim();

    function confirmReplace(): void {
      if (!confirm(messages.confirmReplace(name))) throw new Error(messages.nameTaken(name));
    }

    return {
      text,
      setText: (next) => setDraft({ openName, text: next }),
      inputRef,
      opens,
      open() {
        history.pushState(null, '', `?${nameKey}=${name}`);
        setOpens(opens + 1);
      },
      async save(_, changes) {
        if (!isValidName(name)) {
          inputRef.current?.focus();
          throw new Error(messages.nameNeeded);
        }
        if (name === openName) return store.save(name, changes);
        const getUrlName = () => readNameFromQuery(schema, location.search);
        const urlName = getUrlName();
        await saveAs(store, { from: openName, to: name, changes, confirmReplace });
        // The user may have opened another configuration while this one was being saved.
        if (getUrlName() === urlName) set({ name });
      },
    };
  }, [store, schema, text, openName, opens, nameKey, set, messages]);
}
