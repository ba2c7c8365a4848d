'use client';
import type { Schema } from '@unmarshal/core';
import { type Context, createContext, type ReactElement, type ReactNode, useContext } from 'react';
import type { SavedRows, SaverState } from './saver.js';

const NOTHING_SAVED: SavedRows = { clearable: [], cleared: [], isListAwaited: false };

/** Lets a panel without its own Save button, such as the inspector's, use the one around it. */
export const SavingContext: Context<SaverState['rows'] | undefined> = /* @__PURE__ */ createContext<
  SaverState['rows'] | undefined
>(undefined);

const SavedRowsContext = /* @__PURE__ */ createContext(NOTHING_SAVED);

interface SavedRowsProviderProps {
  /** From the panel's own `useSave`, if it has a Save button. */
  rows: SaverState['rows'] | undefined;
  schema: Schema;
  prefix: string;
  children: ReactNode;
}

export function SavedRowsProvider({ rows, schema, prefix, children }: SavedRowsProviderProps): ReactElement {
  const outer = useContext(SavingContext);
  const own = (rows ?? outer)?.find((one) => one.schema === schema && one.prefix === prefix);
  return <SavedRowsContext.Provider value={own?.saved ?? NOTHING_SAVED}>{children}</SavedRowsContext.Provider>;
}

export const useSavedRows = (): SavedRows => useContext(SavedRowsContext);
