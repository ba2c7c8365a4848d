'use client';
import type { Issue, LookupObject, Schema } from '@unmarshal/core';
import { createResolver, type Resolution, type Resolver } from '@unmarshal/core/bindings';
import { type Context, createContext } from 'react';

/** A provider's props, joined with those of the providers around it. */
export interface Settings {
  overrides: LookupObject[];
  lookups: LookupObject[];
  /** The scopes to try before a key, the nearest first and `''` last. */
  prefixes: string[];
  resolve: Resolver;
  /** The issues that the console has had. */
  warned: Set<string>;
  report?: ((issue: Issue) => void) | undefined;
}

/** What a provider shares with its hooks. It never changes identity, so context alone renders nobody. */
export interface Hub {
  settings: Settings;
  listeners: Set<() => void>;
  /** The one resolution of each schema, for the components with no lookup of their own. */
  shared: WeakMap<Schema, Resolution>;
  /** The resolutions whose issues are reported. */
  reported: WeakSet<Resolution>;
}

export function createHub(settings?: Settings): Hub {
  return {
    settings: settings ?? { overrides: [], lookups: [], prefixes: [''], resolve: createResolver(), warned: new Set() },
    listeners: new Set(),
    shared: new WeakMap(),
    reported: new WeakSet(),
  };
}

export const HubContext: Context<Hub | undefined> = /* @__PURE__ */ createContext<Hub | undefined>(undefined);

/** Read by nested providers, which have to follow their parents within one render. */
export const SettingsContext: Context<Settings | undefined> = /* @__PURE__ */ createContext<Settings | undefined>(
  undefined,
);
