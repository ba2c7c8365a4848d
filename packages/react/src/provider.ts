'use client';
import type { Issue, Lookup } from '@unmarshal/core';
import { createStack, toLookups } from '@unmarshal/core/internal';
import {
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Hub, HubContext, type Settings, SettingsContext } from './context.js';
import { cleansUpInsertions, follow } from './follow.js';
import { announce, createHub } from './hub.js';
import { once } from './report.js';
import { useBeforePaint } from './use-before-paint.js';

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

const followSettings = (hub: Hub, { overrides, lookups }: Settings): (() => void) =>
  follow([...overrides, ...lookups], () => announce(hub));

/** Gives lookups to a subtree. Among nested providers, the nearest comes first. */
export function ConfigProvider({ lookup, overrides, scope, onIssue, children }: ConfigProviderProps): ReactElement {
  const parent = useContext(HubContext);
  const outer = useContext(SettingsContext);
  const high = useMemo(() => toLookups(overrides ?? []), [overrides]);
  const low = useMemo(() => toLookups(lookup ?? []), [lookup]);
  const prefixes = outer?.prefixes ?? [''];
  const parts = {
    overrides: [...high, ...(outer?.overrides ?? [])],
    lookups: [...low, ...(outer?.lookups ?? [])],
    prefixes: scope ? [`${prefixes[0]}${scope}.`, ...prefixes] : prefixes,
  };
  const [hub] = useState(() => createHub(createStack(parts), parent));
  const settings = createStack(parts, hub.settings);
  // Only a hint that tells a hook when to read `SettingsContext`, so a render that is thrown away does no harm.
  hub.rendering = settings;

  useInsertionEffect(() => {
    hub.hear = onIssue ? once(onIssue, hub.heard) : undefined;
  }, [hub, onIssue]);

  const stopInsertion = useRef<() => void>(undefined);
  useInsertionEffect(() => {
    // In a hidden tree, the layout effect below does not run.
    if (hub.settings !== settings) queueMicrotask(() => announce(hub));
    hub.settings = settings;
    stopInsertion.current = followSettings(hub, settings);
    return stopInsertion.current;
  }, [hub, settings]);

  useEffect(() => {
    const stop = followSettings(hub, settings);
    const stopOther = stopInsertion.current;
    return () => {
      stop();
      if (!cleansUpInsertions) stopOther?.();
    };
  }, [hub, settings]);

  // The components that were not part of this render catch up before paint, and a first `onIssue` hears from them.
  const hasOnIssue = Boolean(onIssue);
  useBeforePaint(() => announce(hub), [hub, settings, hasOnIssue]);

  return createElement(
    SettingsContext.Provider,
    { value: settings },
    createElement(HubContext.Provider, { value: hub }, children),
  );
}
