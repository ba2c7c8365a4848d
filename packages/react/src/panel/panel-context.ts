'use client';
import { type ComponentType, type Context, createContext, useContext } from 'react';
import type { ControlProps } from './inputs/control-props.js';
import type { PanelMessages } from './messages.js';
import type { Editor } from './use-editor.js';

export type Controls = Readonly<Record<string, ComponentType<ControlProps>>>;

/** What all rows share. Every row renders again when it changes, so no value belongs here. */
export interface Panel {
  words: PanelMessages;
  controls: Controls;
  editor: Editor;
  /** The panel's scope, with its dot. */
  prefix: string;
  /** The folds and modes that were chosen, for `useKept`. */
  kept: Map<string, unknown>;
}

export const PanelContext: Context<Panel | undefined> = /* @__PURE__ */ createContext<Panel | undefined>(undefined);

export const usePanel = (): Panel => useContext(PanelContext) as Panel;
