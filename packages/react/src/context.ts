'use client';
import type { Issue } from '@unmarshal/core';
import { type Snapshot, type Stack, shared } from '@unmarshal/core/internal';
import { type Context, createContext } from 'react';
import type { View } from './view.js';

/** A provider's lookups and scope, joined with those of the providers around it. */
export type Settings = Stack;

export interface Listener {
  /** Called when a lookup or the settings may have changed. */
  check(): void;
}

/** What a provider shares with its hooks. It never changes identity, so this context renders nobody. */
export interface Hub {
  /** As of the provider's last commit. */
  settings: Settings;
  /** As of its last render, which may yet be thrown away. */
  rendering: Settings;
  listeners: Set<Listener>;
  parent: Hub | undefined;
  /** The provider's `onIssue`, which is given each issue once. */
  hear: ((issue: Issue) => void) | undefined;
  /** Whether the provider is rendering with new props, and they change what a view gives. */
  affects(view: View): boolean;
  /** Whether this provider, or one around it, has an `onIssue`. */
  isHeard(): boolean;
  /** Passes on the issues of what a component has read. The provider brings it, so a hook holds no wording. */
  report(snapshot: Snapshot, stack: Stack): void;
  /** The issues that `onIssue` has had, and those that the console has. */
  heard: Set<string>;
  warned: Set<string>;
  reported: WeakSet<Snapshot>;
}

/** Copies of this package share their contexts, unless they use different copies of React. */
const sharedContext = <T>(name: string) => shared(name, createContext<T | undefined>(undefined), createContext);

export const HubContext: Context<Hub | undefined> = /* @__PURE__ */ sharedContext<Hub>('hub');

/** The settings of the render in progress. Whoever reads this renders again whenever they change. */
export const SettingsContext: Context<Settings | undefined> = /* @__PURE__ */ sharedContext<Settings>('settings');
