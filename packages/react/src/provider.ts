'use client';
import type { Issue, Lookup } from '@unmarshal/core';
import { createResolver, notify, toLookups } from '@unmarshal/core/bindings';
import { createElement, type ReactElement, type ReactNode, useContext, useMemo, useState } from 'react';
import { createHub, HubContext, type Settings, SettingsContext } from './context.js';
import { isNew } from './report.js';
import { useBeforePaint, useWatch } from './use-watch.js';

export interface ConfigProviderProps {
  /** Used where a component's own lookup has no value. */
  lookup?: Lookup | undefined;
  /** Wins over a component's own lookup. */
  overrides?: Lookup | undefined;
  /** Under `hero`, each lookup tries the key `hero.title` before `title`. Nested scopes join with dots. */
  scope?: string | undefined;
  /** Hears each issue in the subtree once. Without it, development builds warn on the console. */
  onIssue?: ((issue: Issue) => void) | undefined;
  children?: ReactNode;
}

/** Gives lookups to a subtree. Among nested providers, the nearest comes first. */
export function ConfigProvider({ lookup, overrides, scope, onIssue, children }: ConfigProviderProps): ReactElement {
  const parent = useContext(SettingsContext);
  const [seen] = useState(() => new Set<string>());
  const above = parent?.prefixes;
  const scoped = useMemo(() => {
    const outer = above ?? [''];
    const prefixes = scope ? [`${outer[0]}${scope}.`, ...outer] : outer;
    return { prefixes, resolve: createResolver(prefixes) };
  }, [above, scope]);
  const high = useMemo(() => toLookups(overrides ?? []), [overrides]);
  const low = useMemo(() => toLookups(lookup ?? []), [lookup]);

  const [settings, watched] = useMemo(() => {
    const settings: Settings = {
      ...scoped,
      warned: parent?.warned ?? seen,
      overrides: high.concat(parent?.overrides ?? []),
      lookups: low.concat(parent?.lookups ?? []),
      report: onIssue
        ? (issue) => {
            if (isNew(issue, seen)) onIssue(issue);
            parent?.report?.(issue);
          }
        : parent?.report,
    };
    return [settings, settings.overrides.concat(settings.lookups)];
  }, [parent, scoped, high, low, onIssue, seen]);

  const [hub] = useState(() => createHub(settings));
  const [, settle] = useState(settings);
  useWatch(watched, hub.listeners);
  useBeforePaint(() => {
    if (hub.settings === settings) return;
    hub.settings = settings;
    notify(hub.listeners);
    // Hooks that mounted in this very render are not listening yet. An update makes React run their effects now.
    settle(settings);
  }, [settings]);

  return createElement(
    SettingsContext.Provider,
    { value: settings },
    createElement(HubContext.Provider, { value: hub }, children),
  );
}
