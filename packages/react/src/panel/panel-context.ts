'use client';
import { type ComponentType, type Context, createContext, useContext } from 'react';
import type { ControlProps } from './inputs/control-props.js';
import type { PanelMessages } from './messages.js';
import type { Editor } from './use-editor.js';

export type Controls = Readonly<Record<string, ComponentType<ControlProps>>>;

/** Shared by all rows. Every row re-renders when this changes, so it must not contain config values. */
export interface Panel {
  messages: PanelMessages;
  /** The locale of typed numbers. Without one, they are read as in a link. */
  locale: string | undefined;
  controls: Controls;
  editor: Editor;
  /** The panel's scope with a trailing dot, or `''`. */
  prefix: string;
  /** The storage behind `usePanelState`: which sections are open, and which lists are edited as text. */
  savedState: Map<string, unknown>;
  hideLocked: boolean;
}

export const PanelContext: Context<Panel | undefined> = /* @__PURE__ */ createContext<Panel | undefined>(undefined);

export const usePanel = (): Panel => useContext(PanelContext) as Panel;
