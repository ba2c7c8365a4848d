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
  /** Changes when another configuration is opened, since what the panel remembers of its saves is then wrong. */
  panelKey: number;
  /** The new name, if the last save had one. */
  savedAs: string | undefined;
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
  const [text, setText] = useState(openName);
  const [savedAs, setSavedAs] = useState<string>();
  const [panelKey, setPanelKey] = useState(0);
  const [lastName, setLastName] = useState(openName);
  if (lastName !== openName) {
    setLastName(openName);
    setText(openName);
    if (openName !== savedAs) {
      setPanelKey(panelKey + 1);
      setSavedAs(undefined);
    }
  }
  const inputRef = useRef<HTMLInputElement>(null);

  return useMemo(() => {
    if (!store) return undefined;
    const name = text.trim();

    function confirmReplace(): void {
      if (!confirm(messages.confirmReplace(name))) throw new Error(messages.nameTaken(name));
    }

    return {
      text,
      setText,
      inputRef,
      panelKey,
      savedAs,
      open() {
        history.pushState(null, '', `?${nameKey}=${name}`);
        setPanelKey(panelKey + 1);
      },
      async save(_, changes) {
        if (!isValidName(name)) {
          inputRef.current?.focus();
          throw new Error(messages.nameNeeded);
        }
        setSavedAs(name === openName ? undefined : name);
        if (name === openName) return store.save(name, changes);
        const getUrlName = () => readNameFromQuery(schema, location.search);
        const urlName = getUrlName();
        await saveAs(store, { from: openName, to: name, changes, confirmReplace });
        // The user may have opened another configuration while this one was being saved.
        if (getUrlName() === urlName) set({ name });
      },
    };
  }, [store, schema, text, openName, panelKey, savedAs, nameKey, set, messages]);
}
